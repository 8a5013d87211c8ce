package org.rwnt.solver.gurobi.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.rwnt.model.Problem;
import org.rwnt.solver.Method;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.backend.Backend;
import org.rwnt.solver.backend.IntegerProgram;
import org.rwnt.solver.backend.IntegerProgram.Ending;
import org.rwnt.solver.backend.LinearProgram;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.internal.Searches;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.backend.Backends.Availability;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;

/**
 * What every backend must do. It runs for each one on the class path, and is skipped for one that
 * is unavailable. It lives in this module because here all backends are in sight.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("names")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BackendContractTest {
  private static final String STAND_IN = "gurobi on a stand-in for its API";
  private static final Backend SIMULATED = Gurobis.simulated();
  private static final List<Availability> AVAILABILITY = Backends.list();
  private static final BooleanSupplier NEVER = () -> false;
  private static final Offset<Double> CLOSELY = within(1e-7);
  private static final int[] NOWHERE = {};
  private static final double[] NOTHING = {};

  @Parameter String name;
  private Backend backend;

  static Stream<String> names() {
    return Stream.concat(Backends.names().stream(), Stream.of(STAND_IN));
  }

  @BeforeEach
  void needsTheBackend() {
    AVAILABILITY.stream()
        .filter(candidate -> candidate.name().equals(name) && !name.equals("ortools"))
        .forEach(candidate -> assumeTrue(candidate.available(), candidate.detail()));
    backend = name.equals(STAND_IN) ? SIMULATED : Backends.get(name);
  }

  @Test
  void hasANameAndAVersion() {
    assertThat(backend.name()).isLowerCase();
    assertThat(backend.version()).containsPattern("\\d+\\.\\d+");
  }

  @Test
  void dualsAreTheRatesOfTheActiveBounds() {
    try (LinearProgram lp = backend.newLinearProgram()) {
      double[] costs = {2, -3, 5, 7, -11, 0};
      Arrays.stream(costs).forEach(cost -> lp.addColumn(cost, -100, 100, NOWHERE, NOTHING));
      double[][] bounds = {
        {4, POSITIVE_INFINITY}, {NEGATIVE_INFINITY, 6}, {-8, -8}, {2, 10}, {2, 10}, {-300, 300}
      };
      for (int i = 0; i < bounds.length; i++) {
        assertThat(lp.addRow(bounds[i][0], bounds[i][1], new int[] {i}, new double[] {2}))
            .isEqualTo(i);
      }
      assertThat(lp.solve(NEVER)).isTrue();
      assertThat(IntStream.range(0, 5).mapToDouble(lp::value).toArray())
          .containsExactly(new double[] {2, 3, -4, 1, 5}, CLOSELY);
      assertThat(IntStream.range(0, 6).mapToDouble(lp::dual).toArray())
          .containsExactly(new double[] {1, -1.5, 2.5, 3.5, -5.5, 0}, CLOSELY);
    }
  }

  @Test
  void aGrowingLpKeepsItsPrimalAndDualEqual() {
    growCoveringLp(1);
  }

  @Test
  void threadsUseTheirOwnProgramsAtOnce() throws InterruptedException {
    int[] done = new int[4];
    List<Thread> threads =
        IntStream.range(0, 4).mapToObj(i -> new Thread(() -> done[i] = growCoveringLp(i))).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(done).containsOnly(40);
  }

  /** Feasible values and duals with the same objective prove each other optimal. */
  private int growCoveringLp(long seed) {
    Random random = new Random(seed);
    int[] rows = IntStream.range(0, 8).toArray();
    double[][] entries = new double[40][];
    double[] costs = random.doubles(entries.length, 1, 100).toArray();
    try (LinearProgram lp = backend.newLinearProgram()) {
      Arrays.stream(rows).forEach(row -> lp.addRow(1, 1000, NOWHERE, NOTHING));
      for (int last = 0; last < entries.length; last++) {
        entries[last] = random.doubles(rows.length, 0.1, 1).toArray();
        assertThat(lp.addColumn(costs[last], 0, POSITIVE_INFINITY, rows, entries[last]))
            .isEqualTo(last);
        assertThat(lp.solve(NEVER)).isTrue();
        double[] duals = Arrays.stream(rows).mapToDouble(lp::dual).toArray();
        double[] values = IntStream.rangeClosed(0, last).mapToDouble(lp::value).toArray();
        double[] covered = new double[rows.length];
        for (int column = 0; column <= last; column++) {
          assertThat(dot(duals, entries[column])).isLessThan(costs[column] + 1e-6);
          for (int row : rows) {
            covered[row] += values[column] * entries[column][row];
          }
        }
        assertThat(Arrays.stream(covered).min().orElseThrow()).isGreaterThan(1 - 1e-7);
        assertThat(dot(values, costs)).isCloseTo(Arrays.stream(duals).sum(), within(1e-6));
      }
    }
    return entries.length;
  }

  @Test
  void anLpWithoutAnOptimumHasNoValuesUntilItGetsOne() {
    try (LinearProgram lp = backend.newLinearProgram()) {
      int first = lp.addColumn(1, 0, 1, NOWHERE, NOTHING);
      int row = lp.addRow(3, 3, new int[] {first}, new double[] {1});
      assertThat(lp.solve(NEVER)).isFalse();
      assertThatIllegalStateException().isThrownBy(() -> lp.value(first));
      int second = lp.addColumn(2, 0, 5, new int[] {row}, new double[] {1});
      assertThat(lp.solve(NEVER)).isTrue();
      assertThat(lp.value(second)).isCloseTo(2, CLOSELY);
      lp.addColumn(-1, 0, POSITIVE_INFINITY, NOWHERE, NOTHING);
      assertThatIllegalStateException().isThrownBy(() -> lp.dual(row));
      assertThat(lp.solve(NEVER)).isFalse();
    }
  }

  @Test
  void aClosedProgramRefusesWork() {
    LinearProgram lp = backend.newLinearProgram();
    lp.close();
    lp.close();
    assertThatIllegalStateException().isThrownBy(() -> lp.solve(NEVER));
    IntegerProgram milp = backend.newIntegerProgram();
    milp.close();
    milp.close();
    assertThatIllegalStateException().isThrownBy(() -> milp.solve(NEVER));
  }

  /** A library's usual gap of 10⁻⁴ would stop at any choice of items here. */
  @Test
  void centsCountBesideAMillion() {
    Random random = new Random(1);
    for (int trial = 0; trial < 5; trial++) {
      double[] sizes = random.ints(14, 100, 1000).asDoubleStream().toArray();
      double[] costs = Arrays.stream(sizes).map(s -> (s + random.nextInt(20)) / 100).toArray();
      double demand = Math.floor(Arrays.stream(sizes).sum() / 2);
      double best =
          IntStream.range(0, 1 << 14)
              .mapToObj(set -> IntStream.range(0, 14).mapToDouble(i -> set >> i & 1).toArray())
              .filter(chosen -> dot(chosen, sizes) >= demand)
              .mapToDouble(chosen -> dot(chosen, costs))
              .min()
              .orElseThrow();
      try (IntegerProgram milp = backend.newIntegerProgram()) {
        int[] items = Arrays.stream(costs).mapToInt(c -> milp.addColumn(c, 0, 1, true)).toArray();
        milp.addColumn(1e6, 1, 2, false);
        milp.addRow(demand, POSITIVE_INFINITY, items, sizes);
        milp.setThreads(2);
        assertThat(milp.solve(NEVER)).isEqualTo(Ending.SOLVED);
        double[] chosen = Arrays.stream(items).mapToDouble(milp::value).toArray();
        assertThat(dot(chosen, costs)).isCloseTo(best, within(1e-4));
        assertThat(milp.bound()).isCloseTo(1e6 + best, within(1e-4));
      }
    }
  }

  @Test
  void realColumnsTakeFractionsAndAnInfeasibleStartIsIgnored() {
    for (boolean integer : List.of(true, false)) {
      try (IntegerProgram milp = backend.newIntegerProgram()) {
        int whole = milp.addColumn(1, 0, 10, integer);
        int part = milp.addColumn(10, 0, POSITIVE_INFINITY, false);
        milp.addRow(7, 7, new int[] {whole, part}, new double[] {3, 7});
        milp.setStart(new double[] {0, 0});
        assertThat(milp.solve(NEVER)).isEqualTo(Ending.SOLVED);
        assertThat(milp.value(part)).isCloseTo(integer ? 1.0 / 7 : 0, CLOSELY);
        assertThat(milp.bound()).isCloseTo(integer ? 2 + 10.0 / 7 : 7.0 / 3, within(1e-6));
      }
    }
  }

  @Test
  void anInfeasibleMilpHasAnInfiniteBound() {
    try (IntegerProgram milp = backend.newIntegerProgram()) {
      int[] columns = {milp.addColumn(1, 0, 9, true), milp.addColumn(1, 0, 9, true)};
      milp.addRow(3, 3, columns, new double[] {2, 4});
      assertThat(milp.solve(NEVER)).isEqualTo(Ending.INFEASIBLE);
      assertThat(milp.hasSolution()).isFalse();
      assertThat(milp.bound()).isEqualTo(POSITIVE_INFINITY);
    }
  }

  @Test
  void aTimeLimitKeepsTheStartAndABound() {
    try (IntegerProgram milp = marketSplit()) {
      milp.setTimeLimit(0.3);
      assertThat(milp.solve(NEVER)).isEqualTo(Ending.STOPPED);
      assertThat(milp.hasSolution()).isTrue();
      assertThat(objective(milp)).isCloseTo(1001, within(1e-4));
      assertThat(milp.bound()).isLessThan(1000.5);
    }
  }

  @Test
  void aMilpStopsWhenAskedBeforeOrDuringTheSolve() {
    for (long nanos : List.of(0L, 200_000_000L)) {
      try (IntegerProgram milp = marketSplit()) {
        long started = System.nanoTime();
        assertThat(milp.solve(() -> System.nanoTime() - started >= nanos))
            .isEqualTo(Ending.STOPPED);
      }
    }
  }

  @Test
  void aGapEndsTheSolveEarly() {
    try (IntegerProgram milp = marketSplit()) {
      milp.setGap(0.01);
      assertThat(milp.solve(NEVER)).isEqualTo(Ending.SOLVED);
      assertThat(milp.bound()).isBetween(0.99 * objective(milp), 1000.5);
    }
  }

  /**
   * Equality knapsacks, on which branch and bound needs days to get from 1000 to the optimum, with
   * a start that costs 1001 and that no heuristic would find.
   */
  private IntegerProgram marketSplit() {
    Random random = new Random(1);
    IntegerProgram milp = backend.newIntegerProgram();
    milp.addColumn(1, 1000, 1001, false);
    IntStream.range(0, 70).forEach(i -> milp.addColumn(0, 0, 1, true));
    double[] start = random.ints(71, 0, 2).asDoubleStream().toArray();
    start[0] = 1001;
    for (int row = 0; row < 9; row++) {
      double[] entries = random.ints(71, 0, 1000).asDoubleStream().toArray();
      entries[0] = row == 0 ? 1 : 0;
      double side = dot(start, entries);
      milp.addRow(side, side, IntStream.range(0, 71).toArray(), entries);
    }
    milp.setStart(start);
    return milp;
  }

  private static double objective(IntegerProgram marketSplit) {
    return marketSplit.value(0);
  }

  @Test
  void everyMethodReachesTheDefaultOptimum() {
    for (int seed = 1; seed <= 3; seed++) {
      Problem problem = Instances.draw(7, 5, 20, seed).toBuilder().budget(1.5).build();
      Instance instance = Instance.of(problem);
      for (Method method : Method.values()) {
        SolveOptions.Builder builder = SolveOptions.builder();
        if (method == Method.MILP) {
          builder.planLimit(2);
        }
        double optimum = Solver.solve(problem, builder.build()).objective().orElseThrow();
        SolveOptions options = builder.method(method).build();
        Outcome outcome =
            Searches.choose(instance, options).run(instance, new Control(options, backend));
        assertThat(outcome.isOptimal()).isTrue();
        assertThat(outcome.answer().objective()).isCloseTo(optimum, within(1e-5));
      }
    }
  }

  private static double dot(double[] left, double[] right) {
    return IntStream.range(0, left.length).mapToDouble(i -> left[i] * right[i]).sum();
  }
}
