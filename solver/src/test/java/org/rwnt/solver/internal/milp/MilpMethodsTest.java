package org.rwnt.solver.internal.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.Method;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.pricing.Priced;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.internal.search.Search;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;
import org.rwnt.solver.oracle.SmallProblems.Costs;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class MilpMethodsTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;

  private static final Search NO_HELP =
      (instance, control) -> {
        throw new AssertionError("The MILP alone left a gap");
      };

  @Example
  void thePaintShopCostsWhatTheManualSays() {
    Problem shop = SmallProblems.paintShop();
    Result one = solve(shop, options(Method.MILP).planLimit(1));
    assertThat(one.objective()).hasValueCloseTo(70.0, Oracle.tolerance(70));
    assertThat(one.unlimitedObjective()).hasValueCloseTo(54.0, Oracle.tolerance(54));
    assertProved(solve(shop, options(Method.MILP).planLimit(2)), 54);
    assertProved(solve(shop.toBuilder().budget(0).build(), options(Method.MILP)), 30);
    assertProved(solve(shop, options(Method.COLGEN_MILP)), 54);
  }

  @Property(seed = "1", tries = 80)
  void milpPricingFindsTheCheapestOfAllPlans(@ForAll long seed) {
    Problem problem = SmallProblems.any(seed, 6);
    Prices prices = SmallProblems.prices(seed, problem.jobs().size());
    double cheapest = Oracle.cheapest(problem, prices);
    MilpPricing pricing = new MilpPricing(Instance.of(problem), control());
    Priced priced = pricing.price(prices, Double.POSITIVE_INFINITY, Effort.BEST);
    assertThat(priced.bound()).isCloseTo(cheapest, Oracle.tolerance(cheapest));
    assertThat(priced.columns().stream().map(prices::cost))
        .isEqualTo(Double.isFinite(cheapest) ? List.of(priced.bound()) : List.of());
    assertThat(pricing.price(prices, priced.bound(), Effort.ANY).columns()).isEmpty();
  }

  @Property(seed = "2")
  void colgenMilpAgreesWithTheOracle(@ForAll long seed) {
    Problem problem = SmallProblems.any(seed, 5);
    assertProved(solve(problem, options(Method.COLGEN_MILP)), Oracle.optimum(problem));
  }

  @Property(seed = "3")
  void bothMethodsAgreeWithTheOracleForOnePlanAndTwo(@ForAll long seed) {
    Problem problem = SmallProblems.any(seed, 4);
    for (int plans = 1; plans <= 2; plans++) {
      double optimum = Oracle.optimum(problem, plans);
      for (Method method : List.of(Method.MILP, Method.COLGEN_MILP)) {
        Result result = solve(problem, options(method).planLimit(plans));
        assertProved(result, optimum);
        assertThat(result.plans()).hasSizeLessThanOrEqualTo(plans);
      }
    }
  }

  @Property(seed = "4", tries = 20)
  void milpWithPlansToSpareReachesTheUnlimitedOptimum(@ForAll long seed) {
    Problem problem = SmallProblems.any(seed, 3);
    assertProved(
        solve(problem, options(Method.MILP).planLimit(UNLIMITED)), Oracle.optimum(problem));
  }

  @Property(seed = "5")
  void theMilpAloneProvesTwoPlansWhenCostsAreOfOneMagnitude(@ForAll long seed) {
    Costs costs = List.of(Costs.TIED, Costs.WHOLE, Costs.CENTS, Costs.LARGE).get((int) (seed & 3));
    assertProvedAlone(
        (seed & 4) == 0
            ? SmallProblems.any(seed, 5, costs)
            : SmallProblems.contested(seed, 4, costs),
        2);
  }

  @Property(seed = "6", tries = 60)
  void theMilpAloneProvesOnePlanAndBudget0WhateverTheCosts(@ForAll long seed) {
    Problem problem = SmallProblems.any(seed, 6, Costs.values()[Math.floorMod(seed, 6)]);
    assertProvedAlone(problem, 1);
    assertProvedAlone(problem.toBuilder().budget(0).build(), 1);
  }

  @Property(seed = "9", tries = 30)
  void theMilpAloneCutsOffPlansThatFitOnlyRoundedTimes(@ForAll long seed) {
    Problem problem = SmallProblems.any(seed, 4, Costs.WHOLE);
    assertProvedAlone(SmallProblems.withHugeTimes(problem, seed), 1);
  }

  @Property(seed = "7", tries = 20)
  void aTinyBudgetTimesAGiantFailureCostStillCounts(@ForAll long seed) {
    Problem problem =
        SmallProblems.withEachJob(
            SmallProblems.contested(seed, 4, Costs.WHOLE),
            job -> job.toBuilder().failureCost(job.failureCost() * 1e10).build());
    Instance instance = Instance.of(problem.toBuilder().budget(1e-10).build());
    double optimum = Oracle.optimum(instance.problem, 2);
    ExactMilp milp = new ExactMilp(instance, control(), 2, 0, 1);
    assertThat(milp.solve(Tariff.of(instance), null, Double.POSITIVE_INFINITY).bound())
        .isCloseTo(optimum, Oracle.tolerance(optimum));
  }

  /**
   * On the long job's grid every short job takes no time, so only the exact check keeps them apart.
   */
  @Property(seed = "8", tries = 5)
  void shortJobsBesideAVeryLongOneAreScheduledExactly(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long length = 100_000_000_000_007L;
    List<Job> jobs = shortJobs(random, length);
    jobs.add(Job.builder("long").window(0, length + 12).duration(length).weight(1e6).build());
    Problem problem = Problem.builder().jobs(jobs).build();
    assertProved(solve(problem, options(Method.MILP)), Oracle.optimum(problem));
    assertProved(solve(problem, options(Method.COLGEN_MILP)), Oracle.optimum(problem));
  }

  private static List<Job> shortJobs(SplittableRandom random, long length) {
    List<Job> jobs = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      long release = random.nextInt(5);
      long due = random.nextBoolean() ? release + 12 : length + 10 + random.nextInt(8);
      jobs.add(
          Job.builder("j" + i)
              .window(release, due)
              .duration(1 + random.nextInt(9))
              .weight(1 + random.nextInt(50))
              .build());
    }
    return jobs;
  }

  private static void assertProvedAlone(Problem problem, int plans) {
    double optimum = Oracle.optimum(problem, plans);
    Outcome outcome = new CompactSearch(plans, NO_HELP).run(Instance.of(problem), control());
    assertThat(outcome.bound()).isCloseTo(optimum, Oracle.tolerance(optimum));
    if (Double.isFinite(optimum)) {
      assertThat(outcome.answer().objective()).isCloseTo(optimum, Oracle.tolerance(optimum));
    }
  }

  private static void assertProved(Result result, double optimum) {
    assertThat(result.status())
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    if (Double.isFinite(optimum)) {
      assertThat(result.objective()).hasValueCloseTo(optimum, Oracle.tolerance(optimum));
    }
  }

  private static SolveOptions.Builder options(Method method) {
    return SolveOptions.builder().method(method).threads(1);
  }

  private static Result solve(Problem problem, SolveOptions.Builder options) {
    return Solver.solve(problem, options.build());
  }

  private static Control control() {
    return new Control(options(Method.MILP).build(), Backends.get("ortools"));
  }
}
