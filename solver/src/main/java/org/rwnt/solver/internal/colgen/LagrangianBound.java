package org.rwnt.solver.internal.colgen;

import java.util.Arrays;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.search.Instance;

/**
 * What must be added to the cheapest column's price to bound every answer in a region.
 *
 * <p>An answer's cost is the price of its mix, which is at least the cheapest column's, plus the
 * thresholds' cost, plus each job's true cost less its price. Each job's term is minimised on its
 * own, over rejecting it and over all shares of its treatments. For a given threshold that is the
 * lesser of a constant and a line that turns flat at the job's failure cost, so the sum is concave
 * between failure costs and least at one of them. No LP is trusted anywhere.
 */
final class LagrangianBound {
  private static final double NO = Double.POSITIVE_INFINITY;

  private final Instance instance;
  private final Region region;

  // A job's term if it is rejected, if it is accepted at threshold 0, and at a high threshold.
  private final double[] rejected;
  private final double[] exposed;
  private final double[] covered;

  // For each threshold: where the sum can be least, and its value there.
  private final double[][] points;
  private final double[][] sums;
  private final double[] least;

  final double value;

  LagrangianBound(Instance instance, Region region, Prices prices, double[] spent) {
    this.instance = instance;
    this.region = region;
    rejected = new double[instance.size];
    exposed = new double[instance.size];
    covered = new double[instance.size];
    points = new double[spent.length][];
    sums = new double[spent.length][];
    least = new double[spent.length];
    for (int threshold = 0; threshold < spent.length; threshold++) {
      points[threshold] = points(threshold);
      sums[threshold] = points[threshold].clone();
      for (int i = 0; i < sums[threshold].length; i++) {
        sums[threshold][i] *= spent[threshold];
      }
    }
    double flat = 0;
    for (int job = 0; job < instance.size; job++) {
      setTerms(job, prices);
      int threshold = Region.thresholdOf(instance, job);
      double first = term(job, region.low[threshold]);
      if (first == term(job, region.high[threshold])) {
        flat += first;
      } else {
        for (int i = 0; i < sums[threshold].length; i++) {
          sums[threshold][i] += term(job, points[threshold][i]);
        }
      }
    }
    for (int threshold = 0; threshold < spent.length; threshold++) {
      least[threshold] = NO;
      for (double sum : sums[threshold]) {
        least[threshold] = Math.min(least[threshold], sum);
      }
      flat += least[threshold];
    }
    value = flat;
  }

  private double[] points(int threshold) {
    double[] all = new double[instance.size + 2];
    int count = 0;
    all[count++] = region.low[threshold];
    all[count++] = region.high[threshold];
    for (int job = 0; job < instance.size; job++) {
      double cost = instance.failureCost[job];
      if (cost > all[0] && cost < all[1] && Region.thresholdOf(instance, job) == threshold) {
        all[count++] = cost;
      }
    }
    Arrays.sort(all, 0, count);
    int distinct = 1;
    for (int i = 1; i < count; i++) {
      all[distinct] = all[i];
      distinct += all[i] > all[distinct - 1] ? 1 : 0;
    }
    return Arrays.copyOf(all, distinct);
  }

  private void setTerms(int job, Prices prices) {
    double skipped = prices.skipped()[job];
    rejected[job] = region.decision[job] == Pin.ACCEPT ? NO : instance.weight[job] - skipped;
    if (region.decision[job] == Pin.REJECT) {
      exposed[job] = NO;
      covered[job] = NO;
      return;
    }
    // Keeping a job for more than skipping it is never cheapest, so the excess is not in the price.
    double kept = Math.min(prices.kept()[job], skipped);
    double safe = instance.canOutsource(job) ? instance.outsourceCost[job] - skipped : NO;
    safe = instance.canRepair(job) ? Math.min(safe, 0) : safe;
    exposed[job] = Math.min(safe, instance.failureCost[job] - kept);
    covered[job] = Math.min(safe, -kept);
  }

  private double accepted(int job, double threshold) {
    if (threshold >= instance.failureCost[job] || exposed[job] == covered[job]) {
      return covered[job];
    }
    return exposed[job] + (covered[job] - exposed[job]) * (threshold / instance.failureCost[job]);
  }

  private double term(int job, double threshold) {
    double accepted = accepted(job, threshold);
    return accepted < rejected[job] ? accepted : rejected[job];
  }

  /** How much the bound rises if an undecided job is accepted, or else rejected. */
  double rise(int job, boolean accept) {
    int threshold = Region.thresholdOf(instance, job);
    double lowest = NO;
    for (int i = 0; i < points[threshold].length; i++) {
      double point = points[threshold][i];
      double forced = accept ? accepted(job, point) : rejected[job];
      lowest = Math.min(lowest, sums[threshold][i] + (forced - term(job, point)));
    }
    return lowest - least[threshold];
  }

  /**
   * Narrows a range to where the bound rises by less than {@code room}. Between two points the sum
   * is concave, so it is above the chord that is used here.
   */
  void narrow(Region target, int threshold, double room) {
    double[] at = points[threshold];
    double[] sum = sums[threshold];
    double limit = least[threshold] + room;
    int first = 0;
    while (sum[first] > limit) {
      first++;
    }
    int last = at.length - 1;
    while (sum[last] > limit) {
      last--;
    }
    target.narrow(
        threshold,
        first == 0 ? at[0] : crossing(at, sum, first, first - 1, limit),
        last == at.length - 1 ? at[last] : crossing(at, sum, last, last + 1, limit));
  }

  private static double crossing(double[] at, double[] sum, int in, int out, double limit) {
    double fraction = Math.min(1, (1 + 1e-9) * (limit - sum[in]) / (sum[out] - sum[in]));
    return at[in] + fraction * (at[out] - at[in]);
  }
}
