package org.rwnt.solver.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rwnt.model.Problem;

/** Holds the oracle to values that can be worked out on paper. */
class OracleTest {
  private final Problem shop = SmallProblems.paintShop();

  @Test
  void findsThePaintShopsOptima() {
    assertThat(Oracle.optimum(shop)).isEqualTo(54);
    assertThat(Oracle.optimum(shop, 2)).isEqualTo(54);
    assertThat(Oracle.optimum(shop, 1)).isEqualTo(70);
    assertThat(Oracle.optimum(shop.toBuilder().budget(0).build())).isEqualTo(30);
  }

  @Test
  void findsAWorstCaseThatIsNotAVertex() {
    assertThat(Oracle.worstCase(shop, List.of("frames", "panels")))
        .isCloseTo(100 + 20, within(1e-12));
    assertThat(Oracle.worstCase(shop, List.of("frames", "doors", "panels")))
        .isCloseTo(100.909, within(1e-3));
  }

  @Test
  void honoursAGroupBudget() {
    Problem grouped =
        SmallProblems.withEachJob(shop, job -> job.toBuilder().group("all").build()).toBuilder()
            .groupBudget("all", 0.5)
            .build();
    assertThat(Oracle.optimum(grouped)).isEqualTo(30 + 24 / 2);
  }

  @Test
  void repairsTheCostlierFailure() {
    Map<String, Double> levels = Map.of("doors", 1.0, "panels", 0.5);
    assertThat(Oracle.recourse(shop, List.of("doors", "panels"), levels)).isEqualTo(30 + 20);
  }

  @Test
  void knowsWhichJobsFitTogether() {
    assertThat(Oracle.canAllRun(shop, List.of("doors", "panels"))).isTrue();
    assertThat(Oracle.canAllRun(shop, List.of("doors", "frames"))).isFalse();
  }

  @Test
  void drawnProblemsIncludeInfeasibleOnesAndOnesThatNeedThreePlans() {
    List<Problem> drawn = LongStream.range(0, 400).mapToObj(s -> SmallProblems.any(s, 5)).toList();
    assertThat(drawn.stream().anyMatch(p -> Double.isInfinite(Oracle.optimum(p)))).isTrue();
    assertThat(drawn.stream().anyMatch(p -> Oracle.optimum(p, 2) > Oracle.optimum(p))).isTrue();
  }
}
