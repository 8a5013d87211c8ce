package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Sentences;
import org.rwnt.report.internal.Times;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/** All that {@code result.mustache} shows. */
public final class ResultPage {
  record View(
      String period,
      String decision,
      List<String> caveats,
      String provenance,
      @Nullable ConflictView conflict,
      @Nullable Answer answer) {}

  record Answer(
      Decision summary,
      boolean dated,
      Axis.Backdrop backdrop,
      @Nullable PlansView plans,
      CostView worst,
      @Nullable SlidersView whatIf,
      List<ScenarioView> scenarios,
      @Nullable ExplanationView explanation) {
    boolean anyScenario() {
      return !scenarios.isEmpty();
    }
  }

  record Decision(
      String objective,
      boolean optimal,
      String quality,
      List<Budget> budgets,
      int calmPlan,
      String calmCost,
      int planCount,
      List<Chip> accepted,
      List<Chip> rejected) {
    boolean severalPlans() {
      return planCount > 1;
    }
  }

  record Chip(String job, boolean pinned, String weight) {}

  private ResultPage() {}

  /** The template's context. */
  public static Object of(Problem problem, Result result, Map<String, Recourse> scenarios) {
    return new View(
        Period.of(problem),
        Sentences.decision(result),
        Sentences.caveats(result, Figures::cost),
        Sentences.provenance(result),
        ConflictView.of(problem, result),
        result.plans().isEmpty() ? null : answer(problem, result, scenarios));
  }

  private static Answer answer(Problem problem, Result result, Map<String, Recourse> exact) {
    List<PricedPlan> plans = PricedPlan.all(problem, result);
    List<PricedPlan> drawn = new ArrayList<>(plans);
    exact.values().forEach(recourse -> drawn.add(new PricedPlan(problem, recourse.plan(), 0)));
    Axis axis = Axis.of(problem, drawn);
    Times times = new Times(problem, Gantt.DATE);
    var context = new ScenarioView.Context(problem, result, plans, axis, times);
    List<ScenarioView> scenarios = new ArrayList<>();
    problem
        .scenarios()
        .forEach((name, levels) -> scenarios.add(context.view(name, levels, exact.get(name))));
    return new Answer(
        decision(problem, result, plans),
        times.dated(),
        axis.backdrop(),
        result.accepted().isEmpty() ? null : PlansView.of(plans, axis, times),
        CostView.of(PricedPlan.cheapest(plans, result.worstCase()), result.worstCase()),
        SlidersView.of(problem, result, plans),
        scenarios,
        result.explanation().map(e -> ExplanationView.of(problem, result, e)).orElse(null));
  }

  private static Decision decision(Problem problem, Result result, List<PricedPlan> plans) {
    PricedPlan calm = PricedPlan.cheapest(plans, Map.of());
    return new Decision(
        Figures.cost(result.objective().orElseThrow()),
        result.status() == Status.OPTIMAL,
        Sentences.quality(result),
        Budget.all(problem, result),
        calm.number(),
        Figures.cost(calm.fixedCost()),
        plans.size(),
        result.accepted().stream().map(name -> chip(PricedPlan.job(problem, name))).toList(),
        result.rejected().stream().map(name -> chip(PricedPlan.job(problem, name))).toList());
  }

  private static Chip chip(Job job) {
    return new Chip(job.name(), job.pin() != Pin.FREE, Figures.cost(job.weight()));
  }
}
