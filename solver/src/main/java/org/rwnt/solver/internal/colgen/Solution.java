package org.rwnt.solver.internal.colgen;

import org.rwnt.model.Pin;
import org.rwnt.solver.internal.search.Mix;

/**
 * An optimum of the master.
 *
 * @param rejected for each undecided job, the share to which it is rejected
 */
record Solution(Mix mix, double[] thresholds, double[] rejected, Duals duals) {
  /** Whether an undecided job is clearly neither accepted nor rejected. */
  boolean splits(Region region, int job) {
    return region.decision[job] == Pin.FREE && rejected[job] > 1e-7 && rejected[job] < 1 - 1e-7;
  }

  boolean splitsAJob(Region region) {
    for (int job = 0; job < rejected.length; job++) {
      if (splits(region, job)) {
        return true;
      }
    }
    return false;
  }
}
