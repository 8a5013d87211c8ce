package org.rwnt.solver.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rwnt.model.Problem;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.internal.Results;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.oracle.Drawn;
import org.rwnt.solver.oracle.Expect;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;

class PlanLimitTest {
  /** Fourteen jobs from the published distribution, most of them in one of three groups. */
  static final class Grouped extends Drawn {
    Grouped() {
      super(Grouped::draw);
    }

    private static Problem draw(long seed) {
      Random random = new Random(seed);
      Problem.Builder problem =
          SmallProblems.withEachJob(
              Instances.draw(14, 20, 20, seed),
              job -> job.toBuilder().group("g" + random.nextInt(4)).build())
              .toBuilder();
      for (int group = 0; group < 3; group++) {
        problem.groupBudget("g" + group, (1 + random.nextInt(6)) / 4.0);
      }
      return problem.budget(1 + random.nextInt(8) / 2.0).build();
    }
  }

  private static SolveOptions.Builder plans(int limit) {
    return SolveOptions.builder().planLimit(limit).threads(1);
  }

  private static void check(Problem problem, int limit) {
    Result result = Solver.solve(problem, plans(limit).build());
    Expect.proved(result, Oracle.optimum(problem, limit));
    assertThat(result.planLimit()).hasValue(limit);
    if (result.status() == Status.OPTIMAL) {
      double unlimited = Oracle.optimum(problem);
      assertThat(result.unlimitedObjective())
          .hasValueCloseTo(unlimited, Oracle.tolerance(unlimited));
    }
  }

  /** The tree on its own, with neither (ColGen)'s bound nor its columns, from the empty plan. */
  private static Result treeAlone(Problem problem, int limit) {
    Instance instance = Instance.of(problem);
    Control control = new Control(plans(limit).build(), Backends.get("ortools"));
    Incumbent incumbent = new Incumbent(instance, control);
    incumbent.offer(Mix.of(instance, Column.EMPTY));
    new SeveralPlans(
            instance,
            control,
            () -> new LabelPricing(instance, control),
            incumbent,
            limit,
            List.of())
        .solve();
    return Results.of(instance, incumbent.outcome(StopReason.NUMERICS)).build();
  }

  @Example
  void onePlanCostsThePaintShopSixteenMore() {
    Result result = Solver.solve(SmallProblems.paintShop(), plans(1).build());
    Expect.proved(result, 70);
    assertThat(result.unlimitedObjective()).hasValueCloseTo(54.0, within(1e-6));
  }

  @Example
  void aLimitAboveWhatIsNeededChangesNothing() {
    Expect.proved(Solver.solve(SmallProblems.paintShop(), plans(Integer.MAX_VALUE).build()), 54);
  }

  @Example
  void aLimitAboveWhatIsNeededGivesTheUnlimitedOptimumOfALargerProblem() {
    Problem problem = Instances.draw(45, 30, 3, 1).toBuilder().budget(4).build();
    double optimum = Solver.solve(problem, SolveOptions.defaults()).objective().orElseThrow();
    Result limited = Solver.solve(problem, plans(Integer.MAX_VALUE).build());
    assertThat(limited.status()).isEqualTo(Status.OPTIMAL);
    assertThat(limited.objective()).hasValueCloseTo(optimum, Oracle.tolerance(optimum));
  }

  @Property(seed = "1", tries = 400)
  void onePlanIsTheOracles(@ForAll(supplier = Drawn.Five.class) Problem problem) {
    check(problem, 1);
  }

  @Property(seed = "2", tries = 200)
  void twoPlansAreTheOracles(@ForAll(supplier = Drawn.Five.class) Problem problem) {
    check(problem, 2);
  }

  @Property(seed = "3", tries = 120)
  void eachLimitIsTheOraclesWhereManyPlansWouldHelp(
      @ForAll(supplier = Drawn.Contested.class) Problem problem) {
    for (int limit = 1; limit <= 3; limit++) {
      check(problem, limit);
    }
  }

  @Property(seed = "4", tries = 100)
  void theTreeNeedsNoStartToFindTheOraclesOptimum(
      @ForAll(supplier = Drawn.Contested.class) Problem drawn) {
    Problem problem =
        SmallProblems.withEachJob(
            drawn, job -> job.toBuilder().outsourceCost(job.outsourceCost().orElse(1e12)).build());
    Expect.proved(treeAlone(problem, 2), Oracle.optimum(problem, 2));
  }

  @Property(seed = "5", tries = 15)
  void thresholdsAndTheTreeAgreeOnOnePlan(@ForAll(supplier = Grouped.class) Problem problem) {
    Result tree = treeAlone(problem, 1);
    double optimum = Solver.solve(problem, plans(1).build()).objective().orElseThrow();
    assertThat(tree.status()).isEqualTo(Status.OPTIMAL);
    assertThat(tree.objective()).hasValueCloseTo(optimum, Oracle.tolerance(optimum));
  }

  @Property(seed = "6", tries = 50)
  void aGapLimitIsMetWithASoundBound(@ForAll(supplier = Drawn.Contested.class) Problem problem) {
    for (int limit = 1; limit <= 2; limit++) {
      Result result = Solver.solve(problem, plans(limit).gap(0.05).build());
      Expect.sound(result, Oracle.optimum(problem, limit));
      if (result.status() == Status.FEASIBLE) {
        assertThat(result.stopReason()).contains(StopReason.GAP_LIMIT);
        assertThat(result.bound().orElseThrow())
            .isGreaterThanOrEqualTo(0.95 * result.objective().orElseThrow());
      }
    }
  }
}
