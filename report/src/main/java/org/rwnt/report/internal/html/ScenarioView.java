package org.rwnt.report.internal.html;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Times;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;

/**
 * A named scenario with the cheapest of the result's plans.
 *
 * @param tailored a plan made for this scenario, if one is known that costs less
 */
record ScenarioView(String name, boolean withinBudget, CostView cost, @Nullable Tailored tailored) {
  record Tailored(String cost, List<Names> summary, Gantt chart) {}

  /** What all scenarios of a page have in common. */
  record Context(Problem problem, Result result, List<PricedPlan> plans, Axis axis, Times times) {
    ScenarioView view(String name, Map<String, Double> levels, @Nullable Recourse exact) {
      PricedPlan stored = PricedPlan.cheapest(plans, levels);
      double cost = stored.cost(levels);
      Tailored tailored = null;
      if (exact != null && exact.cost() < cost && !Numbers.same(exact.cost(), cost)) {
        PricedPlan plan = new PricedPlan(problem, exact.plan(), 0);
        tailored =
            new Tailored(Figures.cost(exact.cost()), Names.of(plan), Gantt.of(plan, axis, times));
      }
      boolean within =
          Budget.all(problem, result).stream().allMatch(b -> b.allows(problem, levels));
      return new ScenarioView(name, within, CostView.of(stored, levels), tailored);
    }
  }
}
