package org.rwnt.solver.internal.colgen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.pricing.Priced;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/** Prices duals for one region, and keeps the best: by what is proved, and by what seems true. */
final class DualSearch {
  /** Duals with what follows from them in the region. */
  record Point(Duals duals, Prices prices, LagrangianBound rest) {
    double cheapest(List<Column> columns) {
      double least = Double.POSITIVE_INFINITY;
      for (Column column : columns) {
        least = Math.min(least, prices.cost(column));
      }
      return least;
    }
  }

  /** The point with the best proved bound. */
  record Proof(LagrangianBound rest, double bound) {}

  private final Instance instance;
  private final Region region;
  private final Pricing pricing;
  private double bound;
  private @Nullable Proof proof;
  private Duals centre;
  private double estimate = Double.NEGATIVE_INFINITY;

  DualSearch(Instance instance, Node node, Pricing pricing) {
    this.instance = instance;
    this.pricing = pricing;
    region = node.region();
    bound = node.bound();
    centre = node.duals();
  }

  Point at(Duals duals) {
    Prices prices = duals.prices(instance, region);
    return new Point(duals, prices, new LagrangianBound(instance, region, prices, duals.spent()));
  }

  /** Looks for columns under the threshold. */
  List<Column> price(Point point, double threshold, Effort effort) {
    List<Column> found = prove(point, threshold, effort);
    suppose(point, Math.min(threshold, point.cheapest(found)));
    return found;
  }

  /** Makes a fair attempt to prove this bound at the centre; returns the columns that refute it. */
  List<Column> firm(double wanted) {
    Point point = at(centre);
    return prove(point, wanted - point.rest.value, Effort.FAIR);
  }

  private List<Column> prove(Point point, double threshold, Effort effort) {
    Priced priced = pricing.price(point.prices, threshold, effort);
    double proved = point.rest.value + priced.bound();
    if (proof == null || proved > proof.bound) {
      proof = new Proof(point.rest, proved);
    }
    bound = Math.max(bound, proved);
    return priced.columns();
  }

  /** Notes that the cheapest column known at this point costs this much. */
  void suppose(Point point, double cheapest) {
    double value = point.rest.value + cheapest;
    if (value >= estimate || point.duals.equals(centre)) {
      estimate = value;
      centre = point.duals;
    }
  }

  /** Proved: no answer in the region costs less. */
  double bound() {
    return bound;
  }

  @Nullable Proof proof() {
    return proof;
  }

  /** The duals of the best estimate. */
  Duals centre() {
    return centre;
  }

  /** The bound that the centre would give if pricing had missed nothing. It proves nothing. */
  double estimate() {
    return Math.max(bound, estimate);
  }
}
