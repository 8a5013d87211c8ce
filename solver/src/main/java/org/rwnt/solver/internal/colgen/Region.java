package org.rwnt.solver.internal.colgen;

import java.util.Arrays;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.search.Instance;

/**
 * A part of the search space: some decisions, and a range for each threshold.
 *
 * <p>The worst case of a mix is the least, over a threshold u, of budget × u plus each job's
 * exposure above u. A group with a budget has a threshold of its own, at least u. Threshold 0 is u,
 * and threshold g + 1 is that of group g.
 */
final class Region {
  final Pin[] decision;
  final double[] low;
  final double[] high;

  private Region(Pin[] decision, double[] low, double[] high) {
    this.decision = decision;
    this.low = low;
    this.high = high;
  }

  /** The pins, and the decisions that some optimum shares. */
  static Region whole(Instance instance) {
    Pin[] decision = instance.pin.clone();
    for (int job = 0; job < instance.size; job++) {
      if (decision[job] == Pin.FREE && instance.outsourceCost[job] <= instance.weight[job]) {
        decision[job] = Pin.ACCEPT;
      } else if (decision[job] == Pin.FREE && !instance.fits(job)) {
        decision[job] = Pin.REJECT;
      }
    }
    double most = Arrays.stream(instance.failureCost).max().orElse(0);
    double[] low = new double[instance.groupBudget.length + 1];
    double[] high = new double[low.length];
    Arrays.fill(high, most);
    for (int threshold = 0; threshold < low.length; threshold++) {
      // Without a budget a threshold is free, so the highest is best.
      low[threshold] = budget(instance, threshold) == 0 ? most : 0;
    }
    return new Region(decision, low, high);
  }

  static int thresholdOf(Instance instance, int job) {
    return instance.group[job] + 1;
  }

  /**
   * The budget that pays for a threshold. More than the overall one, or than one for each job, is
   * never spent.
   */
  static double budget(Instance instance, int threshold) {
    double overall = Math.min(instance.size, instance.budget);
    return threshold == 0 ? overall : Math.min(overall, instance.groupBudget[threshold - 1]);
  }

  Region copy() {
    return new Region(decision.clone(), low.clone(), high.clone());
  }

  /** Narrows a range, and the others so that no group's threshold is below the overall one. */
  void narrow(int threshold, double from, double to) {
    low[threshold] = Math.max(low[threshold], from);
    high[threshold] = Math.min(high[threshold], to);
    for (int group = 1; group < low.length; group++) {
      low[group] = Math.max(low[group], low[0]);
      high[0] = Math.min(high[0], high[group]);
    }
  }

  boolean isEmpty() {
    for (int threshold = 0; threshold < low.length; threshold++) {
      if (low[threshold] > high[threshold]) {
        return true;
      }
    }
    return false;
  }

  /** What the relaxation charges for not running a job. */
  double skipCost(Instance instance, int job) {
    return switch (decision[job]) {
      case ACCEPT -> instance.outsourceCost[job];
      case FREE -> instance.weight[job];
      case REJECT -> 0;
    };
  }
}
