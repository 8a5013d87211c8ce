package org.rwnt.maven.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Printable;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.Sentences;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/** What a result must meet for the build to go on. It must always have an answer. */
record Gates(@Nullable Double maxCost, boolean requireOptimal) {
  Gates {
    if (maxCost != null && !(maxCost >= 0 && Double.isFinite(maxCost))) {
      throw new IllegalArgumentException("maxCost must be a number from 0 up, but is " + maxCost);
    }
  }

  /** Throws an {@link InputException} with every gate that the result misses. */
  void check(ModelFile model, Result result) {
    String file = model.path().toString();
    List<Diagnostic> missed = new ArrayList<>();
    if (result.status() == Status.INFEASIBLE) {
      String jobs =
          result.conflict().stream().map(Printable::quote).collect(Collectors.joining(", "));
      missed.add(
          Diagnostic.error(
                  file, "infeasible", "these jobs must be accepted but cannot all run: " + jobs)
              .withHint(Sentences.remedy(result)));
    } else if (result.status() == Status.UNKNOWN) {
      missed.add(
          Diagnostic.error(file, "no-answer", "no answer was found").withHint("Raise timeLimit."));
    } else if (requireOptimal && result.status() != Status.OPTIMAL) {
      String message = "the answer is not proved optimal (" + Sentences.quality(result) + ")";
      missed.add(
          Diagnostic.error(file, "not-optimal", message)
              .withHint("Raise timeLimit, lower gap, or turn requireOptimal off."));
    }
    double cost = result.objective().orElse(0);
    if (maxCost != null && cost > maxCost && !Numbers.same(cost, maxCost)) {
      // A cost that rounds to the limit needs all its digits to be seen above it.
      boolean close = Numbers.cost(cost).equals(Numbers.cost(maxCost));
      String shown = close ? Numbers.exact(cost) : Numbers.cost(cost);
      String message =
          "the worst-case cost " + shown + " is above maxCost " + Numbers.exact(maxCost);
      missed.add(Diagnostic.error(file, "cost-limit", message));
    }
    if (!missed.isEmpty()) {
      throw new InputException(missed);
    }
  }
}
