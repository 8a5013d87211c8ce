package org.rwnt.solver.internal.limit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;

/**
 * The answers that share some decisions, and whose plans, by falling share, fill these slots.
 *
 * @param start the candidates that mattered in the parent
 * @param bound proved: none of these answers costs less
 * @param estimate the value of the parent's master, which only orders the work
 * @param origin the branch that made this node
 */
record Node(
    Decisions decisions,
    List<Slot> slots,
    List<Candidate> start,
    double bound,
    double estimate,
    int depth,
    @Nullable Branch origin) {

  /**
   * One side of a choice: whether to accept a job, or whether a slot's plan keeps it.
   *
   * @param slot {@link #DECISION} for the choice whether to accept
   * @param distance how far the parent's mix is from this side, from 0 to 1
   */
  record Branch(int slot, int job, boolean yes, double distance) {
    static final int DECISION = -1;

    Branch otherSide() {
      return new Branch(slot, job, !yes, 1 - distance);
    }
  }

  Node child(Branch branch, List<Candidate> start, double bound, double estimate) {
    Decisions decided = decisions;
    List<Slot> filled = slots;
    // A job that some plan keeps is accepted.
    if (branch.yes() || branch.slot() == Branch.DECISION) {
      decided = decisions.with(branch.job(), branch.yes() ? Pin.ACCEPT : Pin.REJECT);
    }
    if (branch.slot() != Branch.DECISION) {
      Slot slot = slots.get(branch.slot());
      filled = new ArrayList<>(slots);
      filled.set(branch.slot(), slot.with(branch.job(), branch.yes()));
      if (slot.plans() > 1) {
        filled.add(new Slot(slot.plans() - 1, slot.mustKeep(), slot.mustNotKeep()));
      }
    }
    return new Node(decided, filled, start, bound, estimate, depth + 1, branch);
  }
}
