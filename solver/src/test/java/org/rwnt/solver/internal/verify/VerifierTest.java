package org.rwnt.solver.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;
import org.rwnt.solver.Status;
import org.rwnt.solver.oracle.SmallProblems;

class VerifierTest {
  private static final Problem SHOP = SmallProblems.paintShop();
  private static final Run DOORS = Run.of("doors", 0, 12, false);
  private static final Run PANELS = Run.of("panels", 12, 27, true);
  private static final Plan SECOND =
      plan(0.6, Run.of("doors", 0, 15, true), Run.of("panels", 15, 27, false));

  private static Plan plan(double share, Run... runs) {
    return Plan.builder().share(share).schedule(List.of(runs)).build();
  }

  private static Result.Builder honest() {
    return Result.builder(Status.OPTIMAL)
        .budget(1)
        .objective(54)
        .bound(54)
        .accepted(List.of("doors", "panels"))
        .rejected(List.of("frames"))
        .plans(List.of(plan(0.4, DOORS, PANELS), SECOND))
        .worstCase(Map.of("doors", 0.4, "panels", 0.6));
  }

  private static Result.Builder firstPlan(double share, Run... runs) {
    return honest().plans(List.of(plan(share, runs), SECOND));
  }

  private static Result.Builder levels(double doors, double panels) {
    return honest().worstCase(Map.of("doors", doors, "panels", panels));
  }

  private static Result.Builder infeasible(String... conflict) {
    return Result.builder(Status.INFEASIBLE).conflict(List.of(conflict));
  }

  private static Problem shopWith(String name, UnaryOperator<Job.Builder> change) {
    return SmallProblems.withEachJob(
        SHOP, job -> job.name().equals(name) ? change.apply(job.toBuilder()).build() : job);
  }

  private static Job.Builder bare(String name, long due) {
    return Job.builder(name).window(0, due).duration(12);
  }

  @Test
  void acceptsTheContractsExample() {
    assertThat(Verifier.check(SHOP, honest().build())).isEmpty();
  }

  @Test
  void acceptsRoundingAndAnyOrderOfRuns() {
    Result rounded = firstPlan(0.4 + 1e-9, PANELS, DOORS).objective(54 - 9e-6).build();
    assertThat(Verifier.check(SHOP, rounded)).isEmpty();
  }

  @Test
  void takesTheBudgetFromTheResult() {
    assertThat(Verifier.check(SHOP.toBuilder().budget(0).build(), honest().build())).isEmpty();
  }

  @Test
  void acceptsResultsWithoutAnAnswer() {
    Problem pinned = shopWith("doors", job -> bare("doors", 11).pin(Pin.ACCEPT));
    assertThat(Verifier.check(pinned, infeasible("doors").build())).isEmpty();
    assertThat(Verifier.check(SHOP, Result.builder(Status.UNKNOWN).bound(3).build())).isEmpty();
  }

  static Stream<Arguments> forgedClaims() {
    return Stream.of(
        arguments("objective 53.9999 is not proved", honest().objective(53.9999).bound(53.9999)),
        arguments("plan 1 costs only 54", honest().objective(54.0001).bound(54.0001)),
        arguments("objective must be a finite", honest().objective(Double.NaN)),
        arguments("objective must be a finite", honest().objective(Double.POSITIVE_INFINITY)),
        arguments("bound must be a finite", honest().bound(Double.NaN)),
        arguments("bound 55 is above", honest().bound(55)),
        arguments("bound 53 is below", honest().bound(53)),
        arguments("budget must be", honest().budget(Double.NaN)),
        arguments("mix of the plans cost 78", honest().budget(2)),
        arguments("2 plans, but the plan limit is 1", honest().planLimit(1)),
        arguments("plan limit must be", honest().planLimit(0)),
        arguments("without a plan limit", honest().planLimit(2).unlimitedObjective(60)),
        arguments("there is no objective", Result.builder(Status.FEASIBLE).bound(0)),
        arguments("there is no bound", Result.builder(Status.UNKNOWN)),
        arguments("must be no objective", honest().status(Status.UNKNOWN)),
        arguments("there is a conflict", honest().conflict(List.of("doors"))),
        arguments("names no job", infeasible()),
        arguments("allows to be rejected", infeasible("doors")),
        arguments("\"doors\" twice", infeasible("doors", "doors")),
        arguments("not a job", infeasible("%s")));
  }

  static Stream<Arguments> forgedDecisions() {
    return Stream.of(
        arguments("neither accepted nor rejected", honest().rejected(List.of())),
        arguments("both accepted and", honest().rejected(List.of("frames", "doors"))),
        arguments("\"frames\" twice", honest().rejected(List.of("frames", "frames"))),
        arguments("\"doors\" twice", honest().accepted(List.of("doors", "panels", "doors"))),
        arguments("not a job", honest().accepted(List.of("doors", "panels", "roofs"))));
  }

  static Stream<Arguments> forgedPlans() {
    Plan twice = Plan.builder().schedule(List.of(DOORS)).outsourced(List.of("doors")).build();
    Run wrapped = Run.of("doors", Long.MAX_VALUE, Long.MIN_VALUE + 11, false);
    return Stream.of(
        arguments("there is no plan", honest().plans(List.of())),
        arguments("neither runs nor outsources", firstPlan(0.4, DOORS)),
        arguments("names job \"doors\" twice", firstPlan(0.4, DOORS, DOORS, PANELS)),
        arguments("names job \"doors\" twice", honest().plans(List.of(twice))),
        arguments("not accepted", firstPlan(0.4, Run.of("frames", 0, 10, false))),
        arguments("not a job", firstPlan(0.4, DOORS, PANELS, Run.of("roofs", 30, 31, false))),
        arguments("before its release", firstPlan(0.4, Run.of("doors", -1, 11, false), PANELS)),
        arguments("after it is due", firstPlan(0.4, DOORS, Run.of("panels", 14, 29, true))),
        arguments(
            "takes 15 with its repair", firstPlan(0.4, DOORS, Run.of("panels", 12, 24, true))),
        arguments("but it takes 12", firstPlan(0.4, wrapped, PANELS)),
        arguments("runs until 12", firstPlan(0.4, Run.of("panels", 11, 26, true), DOORS)));
  }

  static Stream<Arguments> forgedProofs() {
    return Stream.of(
        arguments("add up to 0.9, not", firstPlan(0.3, DOORS, PANELS)),
        arguments("not positive", firstPlan(0, DOORS, PANELS)),
        arguments("not positive", firstPlan(Double.NaN, DOORS, PANELS)),
        arguments(
            "cost 70", honest().plans(List.of(plan(1, SECOND.schedule().toArray(Run[]::new))))),
        arguments("add up to 1.1, but the budget is 1", levels(0.5, 0.6)),
        arguments("outside 0 to 1", levels(-0.1, 0.6)),
        arguments("outside 0 to 1", levels(1.5, 0).budget(2)),
        arguments("outside 0 to 1", levels(Double.NaN, 0.6)),
        arguments("plan 2 costs only 50", levels(0.5, 0.5)),
        arguments("not a job", honest().worstCase(Map.of("roofs", 0.0))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"forgedClaims", "forgedDecisions", "forgedPlans", "forgedProofs"})
  void refusesAForgedResult(String fault, Result.Builder forged) {
    assertThat(Verifier.check(SHOP, forged.build())).anyMatch(message -> message.contains(fault));
  }

  static Stream<Arguments> otherModels() {
    Problem grouped = shopWith("panels", job -> job.group("resin"));
    return Stream.of(
        arguments("\"must accept\"", shopWith("frames", job -> job.pin(Pin.ACCEPT))),
        arguments("\"must reject\"", shopWith("doors", job -> job.pin(Pin.REJECT))),
        arguments("cannot be repaired", shopWith("panels", job -> bare("panels", 28))),
        arguments("mix of the plans cost 58", shopWith("panels", job -> job.repair(3, 10))),
        arguments("group \"resin\"", grouped.toBuilder().groupBudget("resin", 0.5).build()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("otherModels")
  void refusesTheResultOfAnotherModel(String fault, Problem other) {
    assertThat(Verifier.check(other, honest().build())).anyMatch(m -> m.contains(fault));
  }

  @Test
  void refusesOutsourcingThatTheModelDoesNotOffer() {
    Plan plan = Plan.builder().schedule(List.of(DOORS)).outsourced(List.of("panels")).build();
    Problem inHouse = shopWith("panels", job -> bare("panels", 28));
    assertThat(Verifier.check(inHouse, honest().plans(List.of(plan)).build()))
        .containsExactly("plan 1 outsources job \"panels\", which cannot be outsourced");
  }

  @Test
  void refusesAConflictWithAJobThatNeedNotRun() {
    Problem pinned = shopWith("doors", job -> job.pin(Pin.ACCEPT));
    assertThat(Verifier.check(pinned, infeasible("doors").build()))
        .anyMatch(message -> message.contains("can be outsourced"));
  }

  @Test
  void aLevelWithinRoundingOfTheBudgetProvesNothingAboutAGiantCost() {
    Problem giant = Problem.builder().job(bare("doors", 12).failureCost(1e12).build()).build();
    Result inflated =
        Result.builder(Status.FEASIBLE)
            .objective(1000)
            .bound(0)
            .accepted(List.of("doors"))
            .plans(List.of(plan(1, DOORS)))
            .worstCase(Map.of("doors", 1e-9))
            .build();
    assertThat(Verifier.check(giant, inflated)).anyMatch(m -> m.contains("costs only 0"));
  }

  @Test
  void listsOnlyTheFirstFaults() {
    Result hopeless = honest().plans(Collections.nCopies(10_000, plan(1e-4))).build();
    assertThat(Verifier.check(SHOP, hopeless))
        .hasSize(21)
        .endsWith("there are more faults than these");
  }
}
