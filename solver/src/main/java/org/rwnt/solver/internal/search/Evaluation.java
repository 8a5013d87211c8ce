package org.rwnt.solver.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.SolverException;

/** Finds the exact worst case of a set of plans, with its proof, and drops plans it can spare. */
public final class Evaluation {
  /** Trying to drop a plan takes an LP; this bounds the entries of all of them together. */
  private static final long THINNING_ENTRIES = 2_000_000;

  private Evaluation() {}

  /**
   * Evaluates the columns, less the jobs that are not accepted. At least one must run every
   * accepted job that cannot be outsourced. It finishes even when the control says stop.
   */
  public static Answer of(
      Instance instance, boolean[] accepted, Collection<Column> columns, Control control) {
    List<Column> plans =
        columns.stream()
            .map(column -> column.retaining(job -> accepted[job]))
            .distinct()
            .filter(plan -> Double.isFinite(Mix.of(instance, plan).cost(accepted)))
            .toList();
    if (plans.isEmpty()) {
      throw new IllegalStateException("No plan runs all accepted jobs that cannot be outsourced");
    }
    Answer answer = new FailureGame(instance, accepted, plans).solve(control.backend());
    if (answer == null) {
      throw new SolverException(
          "The "
              + control.backend().name()
              + " backend could not find the worst case of the plans accurately."
              + " Bring the largest and the smallest costs closer together.");
    }
    return bySharesDescending(thinned(instance, answer, control));
  }

  /** Drops, smallest share first, each plan without which the worst case is no worse. */
  private static Answer thinned(Instance instance, Answer full, Control control) {
    Answer best = full;
    List<Column> plans = bySharesDescending(full).plans();
    long entries = (long) plans.size() * plans.size() * instance.size;
    for (int i = plans.size() - 1; i >= 0 && entries <= THINNING_ENTRIES; i--) {
      List<Column> rest = new ArrayList<>(best.plans());
      if (control.stopped() || !rest.remove(plans.get(i)) || rest.isEmpty()) {
        continue;
      }
      @Nullable Answer without =
          new FailureGame(instance, full.accepted(), rest).solve(control.backend());
      double slack = 0.01 * Outcome.tolerance(full.objective());
      if (without != null && without.objective() <= full.objective() + slack) {
        best = without;
      }
    }
    return best;
  }

  private static Answer bySharesDescending(Answer answer) {
    List<Integer> order =
        IntStream.range(0, answer.plans().size())
            .boxed()
            .sorted(Comparator.comparingDouble(plan -> -answer.shares()[plan]))
            .toList();
    return new Answer(
        answer.accepted(),
        order.stream().map(answer.plans()::get).toList(),
        order.stream().mapToDouble(plan -> answer.shares()[plan]).toArray(),
        answer.worstCase(),
        answer.objective());
  }
}
