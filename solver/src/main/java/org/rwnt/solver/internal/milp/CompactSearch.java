package org.rwnt.solver.internal.milp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.milp.ExactMilp.Found;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Evaluation;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.internal.search.Search;

/** The method {@code milp}: one {@link CompactModel}, handed whole to the backend. */
public final class CompactSearch implements Search {
  private final int planLimit;
  private final Search finish;

  /**
   * Makes a search for the best answer with at most so many plans.
   *
   * @param finish an exact search for the same, for when the backend has ended and its tolerances
   *     leave a gap
   */
  public CompactSearch(int planLimit, Search finish) {
    this.planLimit = planLimit;
    this.finish = finish;
  }

  /**
   * The number of plans in the MILP that these options stand for.
   *
   * @throws IllegalArgumentException if there is no such MILP
   */
  public static int plans(Instance instance, SolveOptions options) {
    if (options.planLimit().isEmpty() && instance.budget > 0) {
      throw new IllegalArgumentException(
          "The method milp needs a number of plans unless the budget is 0."
              + " Add --plans K, or use the default method, colgen.");
    }
    return options.planLimit().orElse(1);
  }

  @Override
  public Outcome run(Instance instance, Control control) {
    Outcome outcome = byMilp(instance, control);
    if (outcome.stopReason() != StopReason.NUMERICS) {
      return outcome;
    }
    Outcome exact = finish.run(instance, control.aside());
    return new Outcome(
        better(outcome.answer(), exact.answer()),
        exact.stopReason() == null ? exact.bound() : Math.max(exact.bound(), outcome.bound()),
        exact.stopReason());
  }

  private Outcome byMilp(Instance instance, Control control) {
    Tariff tariff = Tariff.of(instance);
    int plans = Math.min(planLimit, tariff.usefulPlans());
    ExactMilp milp = new ExactMilp(instance, control, plans, control.gap(), control.threads());
    Answer best = evaluate(instance, greedy(instance, tariff), control);
    double ceiling;
    Found found;
    do {
      ceiling = cost(best);
      control.report(ceiling, tariff.constant());
      Decision start =
          best == null ? null : new Decision(best.accepted(), best.plans(), best.shares());
      found = milp.solve(tariff, start, ceiling);
      best = better(best, evaluate(instance, found.decision(), control));
    } while (found.complete() && ExactMilp.isBlurred(tariff, ceiling, cost(best)));
    Outcome outcome = new Outcome(best, Math.min(found.bound(), cost(best)), null);
    if (outcome.isInfeasible()) {
      return outcome;
    }
    control.report(cost(best), outcome.bound());
    return outcome.isOptimal()
        ? outcome
        : new Outcome(best, outcome.bound(), shortfall(found, cost(best), control));
  }

  /** The best of the greedy plans that fear every failure, the worse half of them, or none. */
  private static @Nullable Decision greedy(Instance instance, Tariff tariff) {
    double[] exposures = Arrays.stream(tariff.exposure()).filter(e -> e > 0).sorted().toArray();
    int count = exposures.length;
    DoubleStream thresholds =
        count == 0
            ? DoubleStream.of(0)
            : DoubleStream.of(0, exposures[count / 2], exposures[count - 1]);
    return thresholds
        .mapToObj(threshold -> GreedyPlan.of(instance, tariff.covered(threshold)))
        .flatMap(Optional::stream)
        .map(plan -> Decision.of(tariff, plan))
        .min(Comparator.comparingDouble(d -> Mix.of(instance, d.plans().get(0)).cost(d.accepted())))
        .orElse(null);
  }

  private static StopReason shortfall(Found found, double objective, Control control) {
    if (!found.complete()) {
      // The backend's clock may run out a moment before ours.
      StopReason reason = control.stopReason();
      return reason != null ? reason : StopReason.TIME_LIMIT;
    }
    return found.bound() >= (1 - control.gap()) * objective
        ? StopReason.GAP_LIMIT
        : StopReason.NUMERICS;
  }

  private static @Nullable Answer evaluate(
      Instance instance, @Nullable Decision decision, Control control) {
    return decision == null
        ? null
        : Evaluation.of(instance, decision.accepted(), decision.plans(), control);
  }

  private static @Nullable Answer better(@Nullable Answer first, @Nullable Answer second) {
    return cost(second) < cost(first) ? second : first;
  }

  private static double cost(@Nullable Answer answer) {
    return answer == null ? POSITIVE_INFINITY : answer.objective();
  }
}
