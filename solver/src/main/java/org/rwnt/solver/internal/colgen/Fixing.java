package org.rwnt.solver.internal.colgen;

import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;

/**
 * Reduced-cost fixing. A decision or a threshold value that alone lifts the Lagrangian bound to the
 * cutoff holds no better answer, so the region can do without it.
 */
final class Fixing {
  private Fixing() {}

  /** The region less what raises the bound by {@code room} or more; null if that leaves nothing. */
  static @Nullable Region narrowed(Region region, LagrangianBound bound, double room) {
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
}
