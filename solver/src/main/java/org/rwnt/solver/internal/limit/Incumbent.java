package org.rwnt.solver.internal.limit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Evaluation;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.Outcome;

/** The best answer within the plan limit so far, and the best bound. Thread-safe. */
final class Incumbent {
  private final Instance instance;
  private final Control control;
  private final Decisions root;
  private volatile @Nullable Answer answer;
  private volatile double bound;

  Incumbent(Instance instance, Control control) {
    this.instance = instance;
    this.control = control;
    root = Decisions.atRoot(instance);
  }

  @Nullable Answer answer() {
    return answer;
  }

  double objective() {
    Answer best = answer;
    return best == null ? Double.POSITIVE_INFINITY : best.objective();
  }

  double bound() {
    return bound;
  }

  /** A part of the search with a bound of at least this needs no more work. */
  double cutoff() {
    double objective = objective();
    return Double.isInfinite(objective)
        ? objective
        : objective - Math.max(Outcome.tolerance(objective) / 2, control.gap() * objective);
  }

  /** A little above the cutoff, so that a bound aimed at this still reaches it after rounding. */
  double target() {
    return cutoff() + Outcome.tolerance(objective()) / 4;
  }

  /** Whether the bound has reached the objective, or come within the gap limit. */
  boolean isSettled() {
    double objective = objective();
    return bound >= cutoff()
        || (answer != null && objective - bound <= Outcome.tolerance(objective));
  }

  /**
   * Takes the plans of the mix, with the accepted set that suits it, if they are an improvement.
   */
  boolean offer(Mix mix) {
    boolean[] accepted = root.acceptedFor(mix);
    return mix.cost(accepted) < improvement() && offer(accepted, mix.columns);
  }

  /** Takes these plans if they are an improvement. It costs an LP of the backend. */
  boolean offer(boolean[] accepted, List<Column> plans) {
    return offer(Evaluation.of(instance, accepted, plans, control));
  }

  synchronized boolean offer(Answer candidate) {
    if (!(candidate.objective() < improvement())) {
      return false;
    }
    answer = candidate;
    control.report(objective(), bound);
    return true;
  }

  private double improvement() {
    double objective = objective();
    return Double.isInfinite(objective)
        ? objective
        : objective - Outcome.tolerance(objective) / 100;
  }

  /** Records that no answer within the limit costs less than both this and the objective. */
  synchronized void prove(double proved) {
    double capped = Math.min(proved, objective());
    if (capped > bound) {
      bound = capped;
      if (Double.isFinite(bound)) {
        control.report(objective(), bound);
      }
    }
  }

  /** The outcome so far; {@code otherwise} explains a gap that no limit accounts for. */
  Outcome outcome(StopReason otherwise) {
    Outcome complete = new Outcome(answer, Math.min(bound, objective()), null);
    if (complete.isOptimal() || complete.isInfeasible()) {
      return complete;
    }
    StopReason reason = isSettled() ? StopReason.GAP_LIMIT : control.stopReason();
    return new Outcome(answer, bound, reason == null ? otherwise : reason);
  }
}
