package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Step.Action;

/** The plans in the text answer, shortened where they would bury the decision. */
final class PlanTables {
  private static final int MOST_ROWS = 200;
  private static final int MOST_ROWS_OF_FIRST = 50;
  private static final int MOST_PLANS = 20;
  private static final int MOST_NAMES = 12;

  private final Lines out;
  private final Times times;

  PlanTables(Lines out, Problem problem) {
    this.out = out;
    times = new Times(problem, "EEE uuuu-MM-dd HH:mm");
  }

  void all(List<PricedPlan> plans) {
    PricedPlan first = plans.get(0);
    if (first.accepted().isEmpty()) {
      return;
    }
    if (plans.size() > 1) {
      out.gap();
      out.line(
          "Once the failures are known, use the cheapest of these " + plans.size() + " plans.");
    }
    int calm = PricedPlan.cheapest(plans, Map.of()).number();
    if (calm > 1) {
      out.line("If nothing fails, that is plan " + calm + ".");
    }
    boolean shortened = plans.size() * first.accepted().size() > MOST_ROWS;
    for (PricedPlan plan : shortened ? plans.stream().limit(MOST_PLANS).toList() : plans) {
      out.gap();
      String title = "Plan " + plan.number() + " costs " + Numbers.cost(plan.fixedCost());
      if (!shortened || plan.number() == 1) {
        out.line(title + " if nothing fails");
        table(plan, shortened ? MOST_ROWS_OF_FIRST : MOST_ROWS);
      } else {
        out.line(title + " if nothing fails. Unlike plan 1:");
        differences(plan, first);
      }
    }
    if (shortened) {
      out.gap();
      if (plans.size() > MOST_PLANS) {
        out.line("... and " + Numbers.count(plans.size() - MOST_PLANS, "more plan") + ".");
      }
      out.line("For every plan in full, add --out plan.html or --out plan.csv.");
    }
  }

  void table(PricedPlan plan, int mostRows) {
    List<Step> steps = plan.accepted();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Job", "Action", "Start", "End", "Cost"));
    steps.stream().limit(mostRows).map(this::row).forEach(rows::add);
    out.table(times.dated() ? "lllll" : "llrrl", rows);
    if (steps.size() > mostRows) {
      out.line("  ... and " + Numbers.count(steps.size() - mostRows, "more job"));
    }
  }

  private List<String> row(Step step) {
    return List.of(
        step.job().name(),
        step.action().word(),
        step.runs() ? times.start(step.start()) : "-",
        step.runs() ? times.end(step.end()) : "-",
        step.exposure() > 0
            ? Numbers.cost(step.exposure()) + " x level"
            : Numbers.cost(step.fixedCost()));
  }

  private void differences(PricedPlan plan, PricedPlan first) {
    boolean differs = false;
    for (Action action : List.of(Action.REPAIR, Action.OUTSOURCE, Action.KEEP)) {
      List<String> names =
          plan.names(action).stream().filter(job -> first.step(job).action() != action).toList();
      if (!names.isEmpty()) {
        List<String> items = new ArrayList<>();
        names.stream().limit(MOST_NAMES).map(Lines::name).forEach(items::add);
        if (names.size() > MOST_NAMES) {
          items.add("and " + (names.size() - MOST_NAMES) + " more");
        }
        out.list("  " + action.word(), items);
        differs = true;
      }
    }
    if (!differs) {
      out.line("  only the times differ");
    }
  }
}
