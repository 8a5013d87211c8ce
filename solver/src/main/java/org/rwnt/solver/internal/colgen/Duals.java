package org.rwnt.solver.internal.colgen;

import org.rwnt.model.Pin;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.search.Instance;

/**
 * The multipliers that split the problem into pricing and one small problem for each job. Any
 * values give a valid {@link LagrangianBound}; the master's give a good one.
 *
 * @param skipped the price of not running each job; always finite
 * @param kept the price of running it without a repair
 * @param spent the part of the overall budget that falls on each threshold
 */
record Duals(double[] skipped, double[] kept, double[] spent) {
  /** No failures at all. */
  static Duals calm(Instance instance) {
    double[] skipped = new double[instance.size];
    for (int job = 0; job < instance.size; job++) {
      skipped[job] = Math.min(instance.weight[job], instance.outsourceCost[job]);
    }
    double[] spent = new double[instance.groupBudget.length + 1];
    spent[0] = Region.budget(instance, 0);
    return new Duals(skipped, new double[instance.size], spent);
  }

  Duals towards(Duals other, double fraction) {
    return new Duals(
        between(skipped, other.skipped, fraction),
        between(kept, other.kept, fraction),
        between(spent, other.spent, fraction));
  }

  private static double[] between(double[] from, double[] to, double fraction) {
    double[] mixed = new double[from.length];
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = from[i] + fraction * (to[i] - from[i]);
    }
    return mixed;
  }

  /** The prices in a region, where a decided job's price for skipping is its true cost. */
  Prices prices(Instance instance, Region region) {
    Prices prices = new Prices(skipped.clone(), kept.clone(), instance.repairCost.clone());
    for (int job = 0; job < instance.size; job++) {
      if (region.decision[job] != Pin.FREE) {
        prices.skipped()[job] = region.skipCost(instance, job);
      }
      if (region.decision[job] == Pin.REJECT) {
        prices.kept()[job] = Double.POSITIVE_INFINITY;
        prices.repaired()[job] = Double.POSITIVE_INFINITY;
      }
    }
    return prices;
  }
}
