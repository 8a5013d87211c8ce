package org.rwnt.solver.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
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
    return of(instance, accepted, plans, null, control);
  }

  /** The same for the columns of a mix, which the answer is then no worse than. */
  public static Answer of(Instance instance, boolean[] accepted, Mix mix, Control control) {
    Map<Column, Double> shares = new LinkedHashMap<>();
    for (int i = 0; i < mix.shares.length; i++) {
      shares.merge(mix.columns.get(i).retaining(job -> accepted[job]), mix.shares[i], Double::sum);
    }
    List<Column> plans = List.copyOf(shares.keySet());
    Mix known = new Mix(instance, plans, shares.values().stream().mapToDouble(s -> s).toArray());
    return of(instance, accepted, plans, known, control);
  }

  private static Answer of(
      Instance instance,
      boolean[] accepted,
      List<Column> plans,
      @Nullable Mix known,
      Control control) {
    Answer answer = new FailureGame(instance, accepted, plans).solve(control.backend(), known);
    if (answer == null) {
      throw new SolverException(
          "The "
              + control.backend().name()
              + " backend could not find the worst case of the plans accurately."
              + " Bring the largest and the smallest costs closer together.");
    }
    Answer thin = thinned(instance, answer, control);
    return sorted(thin, plan -> calmCost(instance, accepted, thin.plans().get(plan)));
  }

  /** Drops, smallest share first, each plan without which the worst case is no worse. */
  private static Answer thinned(Instance instance, Answer full, Control control) {
    Answer best = full;
    List<Column> plans = sorted(full, plan -> -full.shares()[plan]).plans();
    long entries = (long) plans.size() * plans.size() * instance.size;
    for (int i = plans.size() - 1; i >= 0 && entries <= THINNING_ENTRIES; i--) {
      List<Column> rest = new ArrayList<>(best.plans());
      if (control.stopped() || !rest.remove(plans.get(i)) || rest.isEmpty()) {
        continue;
      }
      Answer without =
          new FailureGame(instance, full.accepted(), rest).solve(control.backend(), null);
      double slack = 0.01 * Outcome.tolerance(full.objective());
      if (without != null && without.objective() <= full.objective() + slack) {
        best = without;
      }
    }
    return best;
  }

  /** What a plan costs beyond the rejections if nothing fails. The cheapest is listed first. */
  private static double calmCost(Instance instance, boolean[] accepted, Column plan) {
    Mix alone = Mix.of(instance, plan);
    return IntStream.range(0, instance.size)
        .filter(job -> accepted[job])
        .mapToDouble(alone::fixedCost)
        .sum();
  }

  private static Answer sorted(Answer answer, ToDoubleFunction<Integer> key) {
    List<Integer> order =
        IntStream.range(0, answer.plans().size())
            .boxed()
            .sorted(Comparator.comparingDouble(key))
            .toList();
    return new Answer(
        answer.accepted(),
        order.stream().map(answer.plans()::get).toList(),
        order.stream().mapToDouble(plan -> answer.shares()[plan]).toArray(),
        answer.worstCase(),
        answer.objective());
  }
}
