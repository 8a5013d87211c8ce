package org.rwnt.solver.internal.limit;

import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Instance;

/**
 * One side of a choice: whether to accept a job, or whether a slot's plan keeps it. Plans that keep
 * the same jobs differ only by a constant, so repairing and outsourcing need no branch.
 *
 * @param slot {@link #DECISION} for the choice whether to accept
 */
record Branch(int slot, int job, boolean yes) {
  static final int DECISION = -1;

  /**
   * The nearer side of a choice that the filling straddles: decisions first, then the slots by
   * falling share. Null if there is none, so that the filling is an answer as it stands.
   */
  static @Nullable Branch choose(Instance instance, Node node, Filling filling, double[] loss) {
    Branch branch = onDecision(instance, node, filling);
    for (int slot = 0; branch == null && slot < node.slots().size(); slot++) {
      branch = onKeeping(instance, node, filling, slot, loss);
    }
    return branch;
  }

  /** The open job whose cheaper decision would cost the mix most. */
  private static @Nullable Branch onDecision(Instance instance, Node node, Filling filling) {
    Branch best = null;
    double bestScore = -1;
    for (int job = 0; job < instance.size; job++) {
      if (node.decisions().isOpen(job) && filling.run[job] > 0 && filling.skipped[job] > 0) {
        double accepting =
            filling.skipped[job] * (instance.outsourceCost[job] - instance.weight[job]);
        double rejecting = filling.run[job] * instance.weight[job];
        if (Math.min(accepting, rejecting) > bestScore) {
          bestScore = Math.min(accepting, rejecting);
          best = new Branch(DECISION, job, accepting <= rejecting);
        }
      }
    }
    return best;
  }

  /** The most evenly split job, weighted by its loss at the master's failures. */
  private static @Nullable Branch onKeeping(
      Instance instance, Node node, Filling filling, int slot, double[] loss) {
    Branch best = null;
    double bestScore = -1;
    for (int job = 0; job < instance.size; job++) {
      double kept = filling.kept[slot][job];
      double notKept = filling.notKept[slot][job];
      if (kept > 0 && notKept > 0 && node.decisions().canFail(job)) {
        double score = kept * notKept * (loss[job] + instance.failureCost[job] / 10);
        if (score > bestScore) {
          bestScore = score;
          best = new Branch(slot, job, kept >= notKept);
        }
      }
    }
    return best;
  }

  Branch otherSide() {
    return new Branch(slot, job, !yes);
  }
}
