package org.rwnt.solver.internal.pricing;

import org.jspecify.annotations.Nullable;

/** A partial plan of the coarse labelling. */
final class CoarseLabel {
  /** The last step taken, with the window that it was given. */
  record Move(@Nullable Move before, int step, long start, long deadline) {}

  /** For each mark, the mark plus the work that cannot be done before it. */
  final long[] loads;

  /** When the rigid steps end at the earliest. */
  long time;

  double cost;
  double bound;
  @Nullable Move move;

  /** The slots of the guests that have run, and of those among them that were repaired. */
  long guests;

  long repaired;

  // The guests' multipliers, machine time and cost.
  double claimed;
  long guestWork;
  double guestCost;

  CoarseLabel(long[] loads) {
    this.loads = loads;
  }

  CoarseLabel copy() {
    CoarseLabel copy = new CoarseLabel(loads.clone());
    copy.time = time;
    copy.cost = cost;
    copy.move = move;
    copy.guests = guests;
    copy.repaired = repaired;
    copy.claimed = claimed;
    copy.guestWork = guestWork;
    copy.guestCost = guestCost;
    return copy;
  }

  CoarsePlan plan() {
    int count = 0;
    for (Move at = move; at != null; at = at.before) {
      count++;
    }
    CoarsePlan plan = new CoarsePlan(new int[count], new long[count], new long[count], cost);
    for (Move at = move; at != null; at = at.before) {
      plan.steps()[--count] = at.step;
      plan.starts()[count] = at.start;
      plan.deadlines()[count] = at.deadline;
    }
    return plan;
  }
}
