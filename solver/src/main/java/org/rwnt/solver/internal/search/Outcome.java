package org.rwnt.solver.internal.search;

import org.jspecify.annotations.Nullable;
import org.rwnt.solver.StopReason;

/**
 * How a search ended.
 *
 * @param answer the best found, if any
 * @param bound a proved lower bound; infinite if the problem is infeasible
 * @param stopReason why the search is incomplete, if it is
 */
public record Outcome(@Nullable Answer answer, double bound, @Nullable StopReason stopReason) {
  public static final Outcome INFEASIBLE = new Outcome(null, Double.POSITIVE_INFINITY, null);

  public boolean isInfeasible() {
    return bound == Double.POSITIVE_INFINITY;
  }

  public boolean isOptimal() {
    return answer != null && answer.objective() - bound <= tolerance(answer.objective());
  }

  /** The gap that still counts as optimal. */
  public static double tolerance(double objective) {
    return 1e-6 + 1e-8 * objective;
  }
}
