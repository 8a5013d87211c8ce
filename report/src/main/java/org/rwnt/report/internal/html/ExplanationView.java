package org.rwnt.report.internal.html;

import java.util.List;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Alternative;
import org.rwnt.solver.Explanation;
import org.rwnt.solver.Result;

/**
 * What other decisions would cost. Each bar is the extra cost, against the largest in its table.
 */
record ExplanationView(List<Line> approaches, List<Line> reversals) {
  record Line(String subject, String decision, String cost, String change, String width) {}

  static ExplanationView of(Problem problem, Result result, Explanation explanation) {
    double objective = result.objective().orElseThrow();
    return new ExplanationView(
        lines(Alternative.approaches(explanation), objective),
        lines(Alternative.reversals(problem, result, explanation), objective));
  }

  private static List<Line> lines(List<Alternative> all, double objective) {
    double most = all.stream().mapToDouble(other -> other.cost().orElse(0)).max().orElse(0);
    return all.stream().map(other -> line(other, objective, most)).toList();
  }

  private static Line line(Alternative other, double objective, double most) {
    if (other.cost().isEmpty()) {
      return new Line(other.subject(), other.decision(), other.absent(), "", "0");
    }
    double cost = other.cost().getAsDouble();
    String change = Figures.difference(cost, objective);
    double extra = change.startsWith("+") ? cost - objective : 0;
    return new Line(
        other.subject(),
        other.decision(),
        Figures.cost(cost),
        change,
        Figures.share(extra, most - objective));
  }
}
