package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Sentences;
import org.rwnt.report.internal.SweepStep;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/** All that {@code sweep.mustache} shows. Decisions are numbered from 1 as they change. */
public final class SweepPage {
  record View(
      String period,
      String headline,
      List<String> caveats,
      @Nullable SweepPlot plot,
      List<Line> lines,
      List<Decision> decisions,
      @Nullable ConflictView conflict) {}

  record Line(
      String budget,
      String cost,
      String decision,
      String accepted,
      String plans,
      String status,
      boolean changes) {}

  record Decision(int number, String headline, String budget, List<Change> lists) {}

  record Change(String label, String kind, List<String> names) {}

  private SweepPage() {}

  /** The template's context. */
  public static Object of(Problem problem, List<Result> results) {
    List<SweepStep> steps = SweepStep.of(results);
    List<Line> lines = new ArrayList<>();
    List<Decision> decisions = new ArrayList<>();
    for (SweepStep step : steps) {
      if (step.first() || step.changes()) {
        decisions.add(decision(step, decisions.size() + 1));
      }
      lines.add(line(step, decisions.size()));
    }
    ConflictView conflict =
        results.stream()
            .filter(result -> result.status() == Status.INFEASIBLE)
            .findFirst()
            .map(result -> ConflictView.of(problem, result))
            .orElse(null);
    return new View(
        Period.of(problem),
        SweepStep.summary(steps),
        Sentences.caveats(results),
        decisions.isEmpty() ? null : SweepPlot.of(steps),
        lines,
        decisions,
        conflict);
  }

  private static Decision decision(SweepStep step, int number) {
    List<Change> lists = new ArrayList<>();
    lists.add(new Change("Now accepted", "yes", step.added()));
    lists.add(new Change("Now rejected", "no", step.dropped()));
    lists.add(new Change("Accept", "yes", step.result().accepted()));
    lists.removeIf(list -> list.names().isEmpty());
    return new Decision(number, Sentences.decision(step.result()), step.budget(), lists);
  }

  private static Line line(SweepStep step, int decision) {
    Result result = step.result();
    if (result.objective().isEmpty()) {
      return new Line(step.budget(), "", "", "", "", Sentences.quality(result), false);
    }
    return new Line(
        step.budget(),
        Figures.cost(result.objective().getAsDouble()),
        Integer.toString(decision),
        Integer.toString(result.accepted().size()),
        Integer.toString(result.plans().size()),
        Sentences.quality(result),
        step.changes());
  }
}
