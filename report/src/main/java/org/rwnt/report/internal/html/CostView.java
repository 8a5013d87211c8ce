package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rwnt.report.internal.Failure;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Step;

/** What one plan costs under given failures: by kind of cost, and by failing job. */
record CostView(int plan, String total, List<Part> parts, List<Line> failures, String others) {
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
    List<Failure> failures = Failure.ranked(levels);
    List<Line> lines = failures.stream().map(failure -> line(plan, failure)).toList();
    Set<String> failing = failures.stream().map(Failure::job).collect(Collectors.toSet());
    double others =
        plan.steps().stream()
            .filter(step -> !failing.contains(step.job().name()))
            .mapToDouble(Step::fixedCost)
            .sum();
    return new CostView(plan.number(), Figures.cost(total), parts, lines, Figures.cost(others));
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
