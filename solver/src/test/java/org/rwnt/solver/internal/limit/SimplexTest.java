package org.rwnt.solver.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SimplexTest {
  private static final int WIDTH = 8;

  private record Row(double[] coefficients, double limit) {}

  /** A feasible point and duals that bound the objective by its value prove each other optimal. */
  @Property(seed = "1", tries = 300)
  void theDualsProveThePointOptimalAfterEachNewRow(@ForAll long seed) {
    Random random = new Random(seed);
    double[] upper = random.ints(WIDTH, 1, 6).asDoubleStream().toArray();
    Simplex lp = new Simplex(upper);
    List<Row> rows = new ArrayList<>();
    while (rows.size() < 40) {
      Row row = new Row(random.ints(WIDTH, -2, 3).asDoubleStream().toArray(), random.nextInt(4));
      rows.add(row);
      lp.addRow(row.coefficients(), row.limit());
      assertThat(lp.solve()).isTrue();
      double[] point = lp.point();
      assertThat(rows).allMatch(each -> dot(each.coefficients(), point) <= each.limit() + 1e-8);
      assertThat(dualBound(rows, upper, lp.duals())).isCloseTo(point[0], within(1e-8));
    }
  }

  private static double dualBound(List<Row> rows, double[] upper, double[] duals) {
    double bound = dot(rows.stream().mapToDouble(Row::limit).toArray(), duals);
    for (int variable = 0; variable < WIDTH; variable++) {
      int at = variable;
      double charged = dot(rows.stream().mapToDouble(r -> r.coefficients()[at]).toArray(), duals);
      bound += upper[variable] * Math.max(0, (variable == 0 ? 1 : 0) - charged);
    }
    return bound;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
