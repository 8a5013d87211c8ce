package org.rwnt.solver.internal.limit;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.model.Pin;

/**
 * The answers that share some decisions, and whose plans, by falling share, fill these slots.
 *
 * @param start the candidates that mattered in the parent
 * @param bound proved: none of these answers costs less
 * @param estimate the value of the parent's master, which only orders the work
 * @param changedSlot the slot that the last branch restricted, which is priced first
 */
record Node(
    Decisions decisions,
    List<Slot> slots,
    List<Candidate> start,
    double bound,
    double estimate,
    int changedSlot) {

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
    return new Node(decided, filled, start, bound, estimate, Math.max(0, branch.slot()));
  }
}
