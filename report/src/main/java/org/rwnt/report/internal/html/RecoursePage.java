package org.rwnt.report.internal.html;

import java.util.List;
import java.util.Map;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Sentences;
import org.rwnt.report.internal.Times;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;

/** All that {@code recourse.mustache} shows. */
public final class RecoursePage {
  record View(
      String period,
      String headline,
      String cover,
      boolean withinBudget,
      boolean dated,
      Axis.Backdrop backdrop,
      CostView cost,
      Gantt chart) {}

  private RecoursePage() {}

  /** The template's context. */
  public static Object of(
      Problem problem, Result result, Map<String, Double> levels, Recourse recourse) {
    PricedPlan plan = new PricedPlan(problem, recourse.plan(), 1);
    Axis axis = Axis.of(problem, List.of(plan));
    Times times = new Times(problem, Gantt.DATE);
    return new View(
        Period.of(problem),
        Sentences.bestPlan(recourse, Figures::cost),
        Sentences.cover(result, recourse, Figures::cost),
        recourse.withinBudget(),
        times.dated(),
        axis.backdrop(),
        CostView.of(plan, levels),
        Gantt.of(plan, axis, times));
  }
}
