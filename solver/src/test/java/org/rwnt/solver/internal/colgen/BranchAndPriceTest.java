package org.rwnt.solver.internal.colgen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.Progress;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.internal.Searches;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.internal.search.Technique;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;
import org.rwnt.solver.oracle.SmallProblems.Costs;

/** No speed-up, thread or shortage of memory may lose an optimum or overstate a bound. */
class BranchAndPriceTest {
  private static final long AMPLE = 1 << 28;
  private static final SolveOptions ONE_THREAD = SolveOptions.builder().threads(1).build();

  private static Result solve(
      Problem problem, SolveOptions options, Set<Technique> off, long bytes) {
    Control control = new Control(options, Backends.get("ortools"), off, bytes);
    Result result = Searches.solve(Instance.of(problem), options, control);
    assertThat(Solver.verify(problem, result)).isEmpty();
    return result;
  }

  private static double optimum(Problem problem, Set<Technique> off) {
    Result result = solve(problem, ONE_THREAD, off, AMPLE);
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    return result.objective().orElse(Double.POSITIVE_INFINITY);
  }

  /** Too large to enumerate, and half of the time with groups, paid repairs and no outsourcing. */
  private static Problem middling(long seed, int jobs) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder problem = Problem.builder().budget(0.5 * (1 + random.nextInt(8)));
    boolean rich = random.nextBoolean();
    for (Job job :
        Instances.draw(jobs, 5 + random.nextInt(26), 5 + random.nextInt(26), seed).jobs()) {
      Job.Builder copy =
          Job.builder(job.name())
              .window(job.release(), job.due())
              .duration(job.duration())
              .weight(job.weight())
              .failureCost(job.failureCost())
              .repair(job.repairTime().orElseThrow(), rich ? random.nextInt(15) : 0)
              .group("g" + random.nextInt(3));
      if (!rich || random.nextInt(3) > 0) {
        copy.outsourceCost(job.outsourceCost().orElseThrow());
      }
      problem.job(copy.build());
    }
    return (rich ? problem.groupBudget("g0", 0.5).groupBudget("g1", 1.5) : problem).build();
  }

  @Property(seed = "1", tries = 300)
  void anyChoiceOfTechniquesReachesTheEnumeratedOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Technique> off = EnumSet.allOf(Technique.class);
    off.removeIf(technique -> random.nextBoolean());
    Problem problem = SmallProblems.any(seed, 5, random.nextBoolean() ? Costs.WHOLE : Costs.TIED);
    double expected = Oracle.optimum(problem);
    assertThat(optimum(problem, off))
        .isCloseTo(expected, Oracle.tolerance(Math.min(1e6, expected)));
  }

  @Property(seed = "2", tries = 40)
  void allTechniquesTogetherReachTheOptimumOfNone(@ForAll long seed) {
    Problem problem = middling(seed, 22);
    double plain = optimum(problem, EnumSet.allOf(Technique.class));
    assertThat(optimum(problem, Set.of())).isCloseTo(plain, Oracle.tolerance(plain));
  }

  @Property(seed = "7", tries = 4)
  void aWarmStartNeverLiftsTheBoundAboveAnAnswer(@ForAll long seed) {
    Problem problem = middling(seed, WarmStart.FEWEST_JOBS);
    SolveOptions roughly = ONE_THREAD.toBuilder().gap(0.1).build();
    Result warm = solve(problem, roughly, Set.of(), AMPLE);
    Result cold = solve(problem, roughly, Set.of(Technique.WARM_START), AMPLE);
    assertThat(warm.bound().orElseThrow()).isLessThanOrEqualTo(cold.objective().orElseThrow());
    assertThat(cold.bound().orElseThrow()).isLessThanOrEqualTo(warm.objective().orElseThrow());
  }

  @Property(seed = "3", tries = 6)
  void fourThreadsReachTheOptimumOfOne(@ForAll long seed) {
    Problem problem = middling(seed, 36);
    double alone = optimum(problem, Set.of());
    Result result = solve(problem, SolveOptions.builder().threads(4).build(), Set.of(), AMPLE);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isCloseTo(alone, Oracle.tolerance(alone));
  }

  @Property(seed = "4", tries = 24)
  void shortOfMemoryItStillBracketsTheOptimumAndSaysWhyItStopped(@ForAll long seed) {
    Problem problem = middling(seed, 14);
    double optimum = optimum(problem, Set.of());
    Result result = solve(problem, ONE_THREAD, Set.of(), 1L << (10 + Math.floorMod(seed, 10)));
    assertThat(result.bound().orElseThrow()).isLessThanOrEqualTo(optimum + 1e-9);
    assertThat(result.objective().orElseThrow()).isGreaterThan(optimum - 1e-5);
    if (result.status() != Status.OPTIMAL) {
      assertThat(result.stopReason()).contains(StopReason.MEMORY);
    }
  }

  @Test
  void aFullHeapEndsTheSearchWithAnAnswerAndNoClaim() {
    Instance instance = Instance.of(SmallProblems.paintShop());
    BranchAndPrice search =
        new BranchAndPrice(
            (ignored, control) ->
                (prices, threshold, effort) -> {
                  throw new OutOfMemoryError();
                });
    Outcome outcome = search.run(instance, new Control(ONE_THREAD, Backends.get("ortools")));
    assertThat(outcome.stopReason()).isEqualTo(StopReason.MEMORY);
    assertThat(outcome.bound()).isLessThanOrEqualTo(54);
    assertThat(outcome.answer().objective()).isEqualTo(30 + 90 + 50); // nothing runs
  }

  @Property(seed = "5", tries = 30)
  void stoppedAtAnyMomentItBracketsTheOptimum(@ForAll long seed) {
    Problem problem = middling(seed, 20);
    double optimum = optimum(problem, Set.of());
    int[] looksLeft = {Math.floorMod(seed, 400)};
    Control control =
        new Control(ONE_THREAD, Backends.get("ortools")).until(() -> looksLeft[0]-- < 0);
    Outcome outcome = new BranchAndPrice(LabelPricing::new).run(Instance.of(problem), control);
    assertThat(outcome.bound()).isLessThanOrEqualTo(optimum + 1e-9);
    assertThat(outcome.answer().objective()).isGreaterThan(optimum - 1e-5);
  }

  @Test
  void aThousandJobsGetAVerifiedAnswerWithinTheGapAndSteadyProgress() {
    Problem problem = Instances.draw(1000, 10, 10, 1).toBuilder().budget(20).build();
    List<Progress> heard = new ArrayList<>();
    SolveOptions options = ONE_THREAD.toBuilder().gap(0.08).listener(heard::add).build();
    Result result = solve(problem, options, Set.of(), AMPLE);
    assertThat(result.stopReason()).contains(StopReason.GAP_LIMIT);
    assertThat(result.bound().orElseThrow()).isGreaterThan(0.92 * result.objective().orElseThrow());
    assertThat(heard.stream().map(Progress::bound).toList()).hasSizeGreaterThan(1).isSorted();
  }

  @Property(seed = "6", tries = 150)
  void aTinyBudgetOnGiantFailureCostsIsSolvedExactly(@ForAll long seed) {
    Problem ordinary = SmallProblems.contested(seed, 4, Costs.WHOLE);
    Problem.Builder tiny =
        SmallProblems.withEachJob(
                ordinary, job -> job.toBuilder().failureCost(1e10 * job.failureCost()).build())
            .toBuilder()
            .budget(1e-10 * ordinary.budget());
    ordinary.groupBudgets().forEach((group, budget) -> tiny.groupBudget(group, 1e-10 * budget));
    double expected = Oracle.optimum(tiny.build());
    assertThat(optimum(tiny.build(), Set.of()))
        .isCloseTo(expected, Oracle.tolerance(Math.min(1e6, expected)));
  }

  /** In these, a share of 10^-13 decides, or a cost is 10^15 times the LP's unit. */
  @Test
  void giantCostsBesideSmallOnesAreSolvedExactly() {
    List<Problem> problems =
        List.of(
            SmallProblems.contested(81, 6, Costs.ONE_GIANT),
            SmallProblems.any(126, 6, Costs.ONE_GIANT),
            SmallProblems.contested(259, 6, Costs.ONE_GIANT),
            SmallProblems.contested(369, 6, Costs.SPREAD),
            SmallProblems.contested(1059, 6, Costs.SPREAD),
            SmallProblems.any(1276, 6, Costs.SPREAD));
    for (Problem problem : problems) {
      double expected = Oracle.optimum(problem);
      assertThat(optimum(problem, Set.of())).isCloseTo(expected, Oracle.tolerance(expected));
    }
  }
}
