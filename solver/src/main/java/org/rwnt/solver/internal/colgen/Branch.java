package org.rwnt.solver.internal.colgen;

import org.rwnt.model.Pin;

/**
 * A split of a region in two: reject or accept a job, or keep a threshold below or above a point.
 *
 * @param subject a job, or the number of jobs plus a threshold
 * @param down how far the master's solution is from rejecting, or from the lower range, in cost
 * @param up the same for the other side
 */
record Branch(int subject, double point, double down, double up) {
  Region side(Region region, boolean upper) {
    Region side = region.copy();
    int threshold = subject - region.decision.length;
    if (threshold < 0) {
      side.decision[subject] = upper ? Pin.ACCEPT : Pin.REJECT;
    } else {
      side.narrow(threshold, upper ? point : 0, upper ? Double.POSITIVE_INFINITY : point);
    }
    return side;
  }
}
