package org.rwnt.solver.internal.pricing;

import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/**
 * Prices without the treatments that no cheapest column under a threshold needs: those that do not
 * fit, those that reach the threshold alone, and those that take more time for no less cost.
 */
final class Choices {
  static final double NO = Double.POSITIVE_INFINITY;

  /** The cost of skipping each job; {@link #NO} if it must run. */
  final double[] skip;

  /** The cost of each {@link Column#step}; {@link #NO} if it is left out. */
  final double[] cost;

  /** The machine time of each step. */
  final long[] length;

  /** A finite stand-in for {@link #skip} in relaxations, never above it. */
  final double[] relaxedSkip;

  Choices(Instance instance, Prices prices, double threshold) {
    skip = new double[instance.size];
    relaxedSkip = new double[instance.size];
    cost = new double[2 * instance.size];
    length = new long[2 * instance.size];
    for (int job = 0; job < instance.size; job++) {
      double limit = Math.min(threshold, prices.skipped()[job]);
      double kept = prices.kept()[job];
      double repaired = prices.repaired()[job];
      skip[job] = limit < threshold ? limit : NO;
      relaxedSkip[job] = limit < threshold ? limit : 64 * threshold;
      cost[2 * job] = instance.fits(job) && kept < limit ? kept : NO;
      cost[2 * job + 1] =
          instance.canRepair(job) && repaired < Math.min(limit, kept) ? repaired : NO;
      length[2 * job] = instance.duration[job];
      length[2 * job + 1] = instance.repairedDuration[job];
    }
  }

  boolean canRun(int job) {
    return cost[2 * job] != NO || cost[2 * job + 1] != NO;
  }

  /** The quickest step of a job that can run. */
  int shortest(int job) {
    return cost[2 * job] != NO ? 2 * job : 2 * job + 1;
  }

  /** The least that the job costs when it pays this rate for its machine time. */
  double costAtRate(int job, double rate) {
    double kept = cost[2 * job] + rate * (double) length[2 * job];
    double repaired = cost[2 * job + 1] + rate * (double) length[2 * job + 1];
    return Math.min(relaxedSkip[job], Math.min(kept, repaired));
  }

  /** The lowest rate at which {@link #costAtRate} reaches this cost. */
  double rateAtCost(int job, double reached) {
    double kept = (reached - cost[2 * job]) / (double) length[2 * job];
    double repaired = (reached - cost[2 * job + 1]) / (double) length[2 * job + 1];
    return Math.max(0, Math.max(kept, repaired));
  }
}
