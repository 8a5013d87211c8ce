package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rwnt.report.internal.Failure;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Step;

/** What one plan costs under given failures: by kind of cost, and by failing job. */
record CostView(int plan, String total, List<Part> parts, List<Line> failures) {
  record Part(String label, String cost, String width) {}

  record Line(
      String job, String level, String width, String failureCost, String action, String paid) {}

  static CostView of(PricedPlan plan, Map<String, Double> levels) {
    double total = plan.cost(levels);
    List<Part> parts = new ArrayList<>();
    for (PricedPlan.Part part : plan.parts(levels)) {
      parts.add(
          new Part(part.label(), Figures.cost(part.cost()), Figures.share(part.cost(), total)));
    }
    List<Line> lines = Failure.ranked(levels).stream().map(f -> line(plan, f)).toList();
    return new CostView(plan.number(), Figures.cost(total), parts, lines);
  }

  boolean anyFailure() {
    return !failures.isEmpty();
  }

  private static Line line(PricedPlan plan, Failure failure) {
    Step step = plan.step(failure.job());
    return new Line(
        failure.job(),
        Numbers.level(failure.level()),
        Figures.share(failure.level(), 1),
        Figures.cost(step.job().failureCost()),
        step.action().word(),
        Figures.cost(step.fixedCost() + failure.level() * step.exposure()));
  }
}
