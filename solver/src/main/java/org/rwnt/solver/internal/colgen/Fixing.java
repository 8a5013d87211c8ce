package org.rwnt.solver.internal.colgen;

import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;

/**
 * Reduced-cost fixing. A decision or a threshold value that alone lifts the Lagrangian bound to the
 * cutoff holds no better answer, so the region can do without it.
 */
final class Fixing {
  private Fixing() {}

  /** The region less what reaches the cutoff; null if that leaves nothing. */
  static @Nullable Region narrowed(Region region, DualSearch.Proof proof, double cutoff) {
    double room = cutoff - proof.bound();
    if (room <= 0 || !Double.isFinite(room)) {
      return region;
    }
    LagrangianBound bound = proof.rest();
    Region narrowed = region.copy();
    for (int job = 0; job < region.decision.length; job++) {
      if (region.decision[job] == Pin.FREE && bound.rise(job, true) >= room) {
        narrowed.decision[job] = Pin.REJECT;
      } else if (region.decision[job] == Pin.FREE && bound.rise(job, false) >= room) {
        narrowed.decision[job] = Pin.ACCEPT;
      }
    }
    for (int threshold = 0; threshold < region.low.length; threshold++) {
      bound.narrow(narrowed, threshold, room);
    }
    return narrowed.isEmpty() ? null : narrowed;
  }

  /** Whether a new decision goes against the master's solution, which must then be found again. */
  static boolean cutsOff(Region before, Region after, Solution solution) {
    for (int job = 0; job < before.decision.length; job++) {
      double rejected = solution.rejected()[job];
      if (before.decision[job] != after.decision[job]
          && (after.decision[job] == Pin.ACCEPT ? rejected : 1 - rejected) > 1e-9) {
        return true;
      }
    }
    return false;
  }

  /** Whether a range is so much narrower that the master would gain from its tighter rows. */
  static boolean shrinksARange(Region before, Region after) {
    for (int threshold = 0; threshold < before.low.length; threshold++) {
      double width = after.high[threshold] - after.low[threshold];
      if (width < 0.6 * (before.high[threshold] - before.low[threshold])
          && width > 0.01 * after.high[threshold]) {
        return true;
      }
    }
    return false;
  }
}
