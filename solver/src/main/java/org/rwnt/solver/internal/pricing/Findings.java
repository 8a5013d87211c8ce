package org.rwnt.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;

/** The columns and the bound that one call of pricing has so far. */
final class Findings {
  private record Found(Column column, double cost) {}

  private final Prices prices;
  private final Effort effort;
  private final double threshold;

  /** Above the cost of every allowed column, so that a proof up to here shows there is none. */
  private final double ceiling;

  private final List<Found> found = new ArrayList<>();
  private double cheapest = Double.POSITIVE_INFINITY;
  private double bound;

  Findings(Prices prices, double threshold, Effort effort) {
    this.prices = prices;
    this.effort = effort;
    double most = 0;
    for (int job = 0; job < prices.skipped().length; job++) {
      most +=
          finite(prices.skipped()[job])
              + finite(prices.kept()[job])
              + finite(prices.repaired()[job]);
    }
    ceiling = 2 * most + 1;
    this.threshold = Math.min(threshold, ceiling);
  }

  private static double finite(double cost) {
    return cost == Double.POSITIVE_INFINITY ? 0 : cost;
  }

  void offer(Column column) {
    double cost = prices.cost(column);
    if (cost < threshold && found.stream().noneMatch(other -> other.column.equals(column))) {
      found.add(new Found(column, cost));
      cheapest = Math.min(cheapest, cost);
    }
  }

  /** Notes that no column under {@link #limit} costs less than this. */
  void prove(double proved) {
    bound = Math.max(bound, Math.min(proved, target()));
  }

  double bound() {
    return bound;
  }

  /** The bound at which the search is complete. */
  double target() {
    return Math.min(threshold, cheapest);
  }

  /** Only a column that costs less than this is still of use. */
  double limit() {
    return effort == Effort.BEST ? target() : threshold;
  }

  boolean complete() {
    return bound >= target() - (found.isEmpty() ? 0 : 1e-11 * cheapest);
  }

  boolean suffice() {
    return complete() || (effort != Effort.BEST && !found.isEmpty());
  }

  Priced priced() {
    return new Priced(
        found.stream().sorted(Comparator.comparingDouble(Found::cost)).map(Found::column).toList(),
        bound >= ceiling ? Double.POSITIVE_INFINITY : Math.min(bound, cheapest));
  }
}
