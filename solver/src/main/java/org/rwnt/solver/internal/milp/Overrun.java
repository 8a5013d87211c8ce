package org.rwnt.solver.internal.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rwnt.solver.internal.milp.Milp.Sense;
import org.rwnt.solver.internal.milp.Occurrences.Slot;

/**
 * Occurrences that run back to back from the first one's release and miss the last one's deadline.
 * A MILP can choose them when its times are rounded, or within its tolerances. They are found in
 * whole numbers and cut off by rows that every feasible plan satisfies.
 */
final class Overrun {
  /** Up to this much room, a row in whole units of time is exact under a backend's tolerances. */
  private static final long EXACT_ROOM = 1 << 16;

  private final Occurrences slots;

  /** As {@link PlanVariables#choices} encodes them. */
  private final int[] chain;

  private Overrun(Occurrences slots, int[] chain) {
    this.slots = slots;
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
        return Optional.of(new Overrun(slots, Arrays.copyOfRange(choices, first, i + 1)));
      }
    }
    return Optional.empty();
  }

  /** Forbids the chain in this plan, and with it many like it. */
  void forbid(Milp milp, PlanVariables plan) {
    Sum all = new Sum();
    Arrays.stream(chain).forEach(choice -> all.plus(1, variable(plan, choice)));
    milp.row("overrun", all, Sense.AT_MOST, chain.length - 1);
    limitTheRest(milp, plan);
  }

  /**
   * Given the chain's first and longest members, all else between its ends must fit the room that
   * they leave. This brings back the short jobs that a grid made for the long ones cannot see.
   */
  private void limitTheRest(Milp milp, PlanVariables plan) {
    int first = chain[0] / 2;
    int last = chain[chain.length - 1] / 2;
    List<Integer> given = new ArrayList<>(List.of(chain[0]));
    long room = slots.get(last).deadline() - slots.get(first).release() - length(chain[0]);
    Comparator<Integer> longestFirst = Comparator.comparingLong(choice -> -length(choice));
    for (int choice : Arrays.stream(chain).skip(1).boxed().sorted(longestFirst).toList()) {
      if (room > EXACT_ROOM && length(choice) <= room) {
        room -= length(choice);
        given.add(choice);
      }
    }
    long unit = 1 + room / EXACT_ROOM;
    long capacity = room / unit;
    Sum load = new Sum();
    long most = 0;
    for (int k = first; k <= last; k++) {
      if (!given.contains(2 * k) && !given.contains(2 * k + 1)) {
        Slot slot = slots.get(k);
        long kept = slot.length() > room ? capacity + 1 : slot.length() / unit;
        long longest = slot.length(slot.repairable());
        long repaired = longest > room ? capacity + 1 : longest / unit;
        load.plus((double) kept, plan.run(k)).plus((double) (repaired - kept), plan.repair(k));
        most += repaired;
      }
    }
    double bigM = (double) Math.max(0, most - capacity);
    given.forEach(choice -> load.plus(bigM, variable(plan, choice)));
    milp.row("room", load, Sense.AT_MOST, (double) capacity + bigM * given.size());
  }

  private long length(int choice) {
    return slots.get(choice / 2).length(choice % 2 == 1);
  }

  private static int variable(PlanVariables plan, int choice) {
    return choice % 2 == 1 ? plan.repair(choice / 2) : plan.run(choice / 2);
  }
}
