package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;

/** Finds the branches that would cut off a solution of the master. */
final class Branching {
  /** A range this narrow, against its upper end, has nothing left to gain. */
  private static final double NARROWEST = 1e-3;

  private Branching() {}

  static List<Branch> onJobs(Instance instance, Region region, Solution solution) {
    List<Branch> branches = new ArrayList<>();
    for (int job = 0; job < instance.size; job++) {
      if (isPartlyRejected(region, solution, job)) {
        double rejected = solution.rejected()[job];
        double weight = instance.weight[job] + 1e-9;
        double dearer =
            instance.canOutsource(job)
                ? instance.outsourceCost[job] - instance.weight[job]
                : 2 * weight;
        branches.add(new Branch(job, 0, Math.max(1e-9, 1 - rejected) * weight, rejected * dearer));
      }
    }
    return branches;
  }

  /**
   * A threshold is split where partly rejected jobs get more cover than their share of it. At the
   * end of a range the perspective rows allow none of that.
   */
  static List<Branch> onThresholds(Instance instance, Region region, Solution solution) {
    double[] unearned = new double[region.low.length];
    for (int job = 0; job < instance.size; job++) {
      if (isPartlyRejected(region, solution, job) && instance.failureCost[job] > 0) {
        int threshold = Region.thresholdOf(instance, job);
        double at = solution.thresholds()[threshold];
        double rejected = solution.rejected()[job];
        double cover =
            Math.min(
                at - region.low[threshold] * rejected, region.high[threshold] * (1 - rejected));
        double excess = Math.min(solution.mix().exposure(job), cover) - at * (1 - rejected);
        double level = Math.min(1, solution.duals().kept()[job] / instance.failureCost[job]);
        unearned[threshold] += Math.max(0, excess) * level;
      }
    }
    List<Branch> branches = new ArrayList<>();
    for (int threshold = 0; threshold < unearned.length; threshold++) {
      double low = region.low[threshold];
      double high = region.high[threshold];
      double at = solution.thresholds()[threshold];
      double margin = 0.1 * Math.min(high - low, at);
      if (unearned[threshold] > 0 && margin > 0 && high - low > NARROWEST * high) {
        double point = Math.max(low + margin, Math.min(high - margin, at));
        branches.add(
            new Branch(instance.size + threshold, point, unearned[threshold], unearned[threshold]));
      }
    }
    return branches;
  }

  /** A split on any undecided job, for when the master gives no lead. */
  static List<Branch> blindly(Region region) {
    for (int job = 0; job < region.decision.length; job++) {
      if (region.decision[job] == Pin.FREE) {
        return List.of(new Branch(job, 0, 1, 1));
      }
    }
    return List.of();
  }

  private static boolean isPartlyRejected(Region region, Solution solution, int job) {
    Mix mix = solution.mix();
    return region.decision[job] == Pin.FREE
        && solution.rejected()[job] > 1e-12
        && mix.kept[job] + mix.repaired[job] > 0;
  }
}
