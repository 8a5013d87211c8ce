package org.rwnt.ide.internal.solve;

import java.util.stream.Collectors;
import org.rwnt.io.internal.Printable;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.Sentences;
import org.rwnt.solver.Progress;
import org.rwnt.solver.Result;

/** The state of a solve in one line. */
public final class Summaries {
  private Summaries() {}

  /** The best cost, the bound and the gap. */
  public static String of(Progress progress) {
    String bound = "bound " + Numbers.cost(progress.bound());
    if (progress.objective().isEmpty()) {
      return "no answer yet, " + bound;
    }
    double cost = progress.objective().getAsDouble();
    double gap = Numbers.same(cost, progress.bound()) ? 0 : progress.gap().orElse(0);
    return "best cost " + Numbers.cost(cost) + ", " + bound + ", gap " + Numbers.percent(gap);
  }

  /** The report's headline and, if the model is infeasible, the jobs in conflict. */
  public static String of(Result result) {
    String conflict =
        result.conflict().stream().map(Printable::quote).collect(Collectors.joining(", "));
    return Sentences.headline(result) + (conflict.isEmpty() ? "" : " (" + conflict + ")");
  }
}
