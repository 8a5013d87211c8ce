package org.rwnt.solver.internal.limit;

import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.limit.Node.Branch;
import org.rwnt.solver.internal.search.Instance;

/** Chooses branches by what earlier ones on the same job and slot gained. One thread's own. */
final class Branching {
  private static final int RULE = Integer.getInteger("rule", 0);
  private static final int ALL = Integer.getInteger("all", 0);

  /** Slots from this one on share their history. */
  private static final int LAST_TRACKED = 3;

  private final Instance instance;
  private final double[][] gains;
  private final double[][] distances;

  Branching(Instance instance) {
    this.instance = instance;
    gains = new double[LAST_TRACKED + 2][2 * instance.size];
    distances = new double[LAST_TRACKED + 2][2 * instance.size];
  }

  /** Notes how far a branch raised the master's value. */
  void learn(Branch branch, double gain) {
    gains[row(branch.slot())][index(branch.job(), branch.yes())] += Math.max(0, gain);
    distances[row(branch.slot())][index(branch.job(), branch.yes())] += branch.distance();
  }

  /** The more promising side of the best branch; null if the filling is an answer as it stands. */
  @Nullable Branch choose(Node node, Filling filling, double[] loss, double gap) {
    Branch best = null;
    double bestScore = -1;
    if (ALL < 2) {
      for (int job = 0; job < instance.size; job++) {
        if (node.decisions().isOpen(job) && filling.run[job] > 0 && filling.skipped[job] > 0) {
          double yes = filling.run[job] / (filling.run[job] + filling.skipped[job]);
          double score = score(Branch.DECISION, job, yes, gap, 0);
          if (score > bestScore) {
            bestScore = score;
            best = nearerSide(Branch.DECISION, job, yes);
          }
        }
      }
    }
    if (best == null && ALL == 1)
      for (int job = 0; job < instance.size; job++)
        if (node.decisions().isOpen(job)) return nearerSide(Branch.DECISION, job, filling.run[job]);
    if (best != null && RULE != 3) return best;
    for (int slot = 0; slot < filling.slotShare.length && (best == null || RULE >= 2); slot++) {
      for (int job = 0; job < instance.size; job++) {
        double kept = filling.kept[slot][job];
        if (kept > 0 && filling.notKept[slot][job] > 0 && node.decisions().canFail(job)) {
          double yes = kept / filling.slotShare[slot];
          double score = score(slot, job, yes, gap, loss[job]);
          if (RULE >= 2) score *= filling.slotShare[slot] / node.slots().get(slot).plans();
          if (score > bestScore) {
            bestScore = score;
            best = nearerSide(slot, job, yes);
          }
        }
      }
    }
    return best;
  }

  private static Branch nearerSide(int slot, int job, double yes) {
    return yes >= 0.5 ? new Branch(slot, job, true, 1 - yes) : new Branch(slot, job, false, yes);
  }

  private double score(int slot, int job, double yes, double gap, double loss) {
    if (RULE == -1 && slot >= 0) return yes * (1 - yes) * instance.failureCost[job];
    if (RULE == -2 && slot >= 0) return yes * (1 - yes) * (loss + 0.01 * instance.failureCost[job]);
    double up = rate(slot, job, true, gap) * (1 - yes);
    double down = rate(slot, job, false, gap) * yes;
    return RULE == -3 ? up + down : Math.max(up, 1e-3 * gap) * Math.max(down, 1e-3 * gap);
  }

  /** The mean gain for each unit of distance. An untried branch is taken to close the gap. */
  private double rate(int slot, int job, boolean yes, double gap) {
    double prior = 0.05;
    return (gains[row(slot)][index(job, yes)] + 2 * gap * prior)
        / (distances[row(slot)][index(job, yes)] + prior);
  }

  private static int row(int slot) {
    return 1 + Math.min(slot, LAST_TRACKED);
  }

  private static int index(int job, boolean yes) {
    return 2 * job + (yes ? 1 : 0);
  }
}
