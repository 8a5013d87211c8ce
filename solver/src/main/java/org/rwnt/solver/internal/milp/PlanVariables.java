package org.rwnt.solver.internal.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rwnt.solver.internal.milp.Milp.Sense;
import org.rwnt.solver.internal.milp.Occurrences.Slot;
import org.rwnt.solver.internal.search.Column;

/**
 * One plan inside a MILP: the paper's variables y, z and t̂ with constraints (1), (2) and (4) to
 * (7). Constraint (3) is left to the caller, which knows what else may become of a job.
 *
 * <p>Each t̂ is counted from its own reversed release, so it says how long before its deadline the
 * occurrence ends, and no number is larger than two windows. ρ is written out.
 */
final class PlanVariables {
  private final Milp milp;
  private final Occurrences slots;
  private final String plan;
  private final Labels labels;
  private final long grid;
  private final int[] run;
  private final int[] repair;
  private final List<Sum> kept = new ArrayList<>();
  private final List<Sum> repaired = new ArrayList<>();

  /**
   * Adds a plan.
   *
   * @param plan what tells this plan's names from another's
   * @param grid times are rounded down to multiples of this, which loses no feasible plan
   */
  PlanVariables(
      Milp milp, Occurrences slots, int jobs, Labels labels, String plan, long grid, Column start) {
    this.milp = milp;
    this.slots = slots;
    this.labels = labels;
    this.plan = plan;
    this.grid = grid;
    run = new int[slots.size()];
    repair = new int[slots.size()];
    for (int job = 0; job < jobs; job++) {
      kept.add(new Sum());
      repaired.add(new Sum());
    }
    addChoices(start);
    addTimes();
  }

  private void addChoices(Column start) {
    Map<Integer, Integer> hosts = slots.hosts(start);
    BitSet repairs = new BitSet();
    IntStream.range(0, start.size()).forEach(i -> repairs.set(start.job(i), start.repaired(i)));
    for (int k = 0; k < slots.size(); k++) {
      Slot slot = slots.get(k);
      boolean chosen = hosts.getOrDefault(slot.job(), -1) == slot.host();
      run[k] = milp.binary(name("run", k), 0, chosen);
      repair[k] = slot.keepable() ? Milp.NONE : run[k];
      if (slot.keepable() && slot.repairable()) {
        repair[k] = milp.binary(name("repair", k), 0, chosen && repairs.get(slot.job()));
        milp.row(name("repair_if_run", k), Sum.of(repair[k]).plus(-1, run[k]), Sense.AT_MOST, 0);
      }
      kept.get(slot.job()).plus(1, run[k]).plus(-1, repair[k]);
      repaired.get(slot.job()).plus(1, repair[k]);
    }
  }

  /** Goes through the occurrences in reversed time, the last one first. */
  private void addTimes() {
    long earliestLater = Long.MAX_VALUE;
    long laterDeadline = 0;
    Sum laterStart = new Sum();
    for (int k = slots.size() - 1; k >= 0; k--) {
      Slot slot = slots.get(k);
      long release = slot.release() / grid;
      long deadline = slot.deadline() / grid;
      // If no later occurrence is released before this deadline, none can push this one.
      boolean pushed = earliestLater < deadline;
      int early = Milp.NONE;
      if (pushed) {
        double distance = (double) (laterDeadline - deadline);
        double start = Math.max(0, milp.start(laterStart) - distance);
        early = milp.continuous(name("t", k), 0, (double) (deadline - earliestLater), start);
        milp.row(name("order", k), Sum.of(early).plus(-1, laterStart), Sense.AT_LEAST, -distance);
      }
      Sum begins = Sum.of(early).plus(1, length(k));
      // An occurrence that does not run is pushed at most to the earliest later release.
      long bigM = pushed ? Math.max(0, release - earliestLater) : 0;
      if (pushed) {
        Sum inWindow = new Sum().plus(1, begins).plus((double) bigM, run[k]);
        milp.row(name("window", k), inWindow, Sense.AT_MOST, (double) (deadline - release + bigM));
      }
      earliestLater = Math.min(earliestLater, release);
      laterDeadline = deadline;
      laterStart = begins;
    }
  }

  /** The paper's ρ. */
  private Sum length(int k) {
    Slot slot = slots.get(k);
    long length = slot.length() / grid;
    long extra = slot.repairable() ? slot.repairedLength() / grid - length : 0;
    return new Sum().plus((double) length, run[k]).plus((double) extra, repair[k]);
  }

  private String name(String kind, int k) {
    Slot slot = slots.get(k);
    String host = slot.host() == slot.job() ? "" : "," + labels.job(slot.host());
    return kind + plan + "(" + labels.job(slot.job()) + host + ")";
  }

  /** 1 if the plan runs the job without a repair. */
  Sum kept(int job) {
    return kept.get(job);
  }

  /** 1 if the plan repairs the job. */
  Sum repaired(int job) {
    return repaired.get(job);
  }

  /** The paper's y. */
  int run(int k) {
    return run[k];
  }

  /** The paper's z, which may be y itself or {@link Milp#NONE}. */
  int repair(int k) {
    return repair[k];
  }

  /** The occurrences that a solution chooses, each as {@link Column#step} encodes a job. */
  int[] choices(double[] values) {
    return IntStream.range(0, slots.size())
        .filter(k -> values[run[k]] > 0.5)
        .map(k -> Column.step(k, repair[k] != Milp.NONE && values[repair[k]] > 0.5))
        .toArray();
  }
}
