package org.rwnt.solver.internal.milp;

import java.util.Arrays;
import java.util.Optional;
import org.rwnt.solver.internal.milp.Milp.Sense;
import org.rwnt.solver.internal.milp.Occurrences.Slot;

/**
 * Occurrences that run back to back from the first one's release and miss the last one's deadline.
 * A MILP can choose them when its times are rounded, or within its tolerances. They are found in
 * whole numbers and cut off by a row that every feasible plan satisfies.
 */
final class Overrun {
  /** As {@link PlanVariables#choices} encodes them. */
  private final int[] chain;

  private Overrun(int[] chain) {
    this.chain = chain;
  }

  /** The first overrun among these choices, if they are not feasible. */
  static Optional<Overrun> in(Occurrences slots, int[] choices) {
    long time = 0;
    int first = 0;
    for (int i = 0; i < choices.length; i++) {
      Slot slot = slots.get(choices[i] / 2);
      if (slot.release() >= time) {
        time = slot.release();
        first = i;
      }
      time += slot.length(choices[i] % 2 == 1);
      if (time > slot.deadline()) {
        return Optional.of(new Overrun(Arrays.copyOfRange(choices, first, i + 1)));
      }
    }
    return Optional.empty();
  }

  /** Forbids the chain in this plan, with or without more repairs and more jobs in between. */
  void forbid(Milp milp, PlanVariables plan) {
    Sum all = new Sum();
    for (int choice : chain) {
      all.plus(1, choice % 2 == 1 ? plan.repair(choice / 2) : plan.run(choice / 2));
    }
    milp.row("overrun", all, Sense.AT_MOST, chain.length - 1);
  }
}
