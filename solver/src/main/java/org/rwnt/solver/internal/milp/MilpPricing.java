package org.rwnt.solver.internal.milp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.rwnt.solver.internal.milp.ExactMilp.Found;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.pricing.Priced;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;

/**
 * The paper's pricing: constraints (1) to (7), solved to optimality by the backend whatever the
 * effort. It starts from the best of a greedy plan and the plans that it found before. Where the
 * backend's precision leaves a gap, labelling closes it.
 */
public final class MilpPricing implements Pricing {
  private static final int REMEMBERED = 64;

  /** A bound this close to a cost has reached it; a tenth of what still counts as optimal. */
  private static final double REACHED = 1e-9;

  private final Instance instance;
  private final Control control;
  private final ExactMilp milp;
  private final Deque<Column> recent = new ArrayDeque<>();

  /** The last prices and their outcome, since the tree may ask again with more effort. */
  private double[][] solvedPrices = {};

  private Column best = Column.EMPTY;
  private double bound;

  public MilpPricing(Instance instance, Control control) {
    this.instance = instance;
    this.control = control;
    milp = new ExactMilp(instance, control, 1, 0, 1);
  }

  @Override
  public Priced price(Prices prices, double threshold, Effort effort) {
    double[][] asked = {prices.skipped().clone(), prices.kept().clone(), prices.repaired().clone()};
    if (!Arrays.deepEquals(asked, solvedPrices)) {
      solve(prices);
      solvedPrices = asked;
    }
    return new Priced(prices.cost(best) < threshold ? List.of(best) : List.of(), bound);
  }

  private void solve(Prices prices) {
    Tariff tariff = Tariff.of(instance, prices);
    best =
        Stream.concat(
                GreedyPlan.of(instance, tariff).stream(), recent.stream().map(tariff::conform))
            .min(Comparator.comparingDouble(prices::cost))
            .orElse(Column.EMPTY);
    double cost = prices.cost(best);
    double ceiling;
    Found found;
    do {
      ceiling = cost;
      found = milp.solve(tariff, Tariff.allows(cost) ? Decision.of(tariff, best) : null, cost);
      Decision decision = found.decision();
      if (decision != null && prices.cost(decision.plans().get(0)) < cost) {
        best = decision.plans().get(0);
        cost = prices.cost(best);
        remember(best);
      }
    } while (found.complete() && ExactMilp.isBlurred(tariff, ceiling, cost));
    bound = found.bound() >= cost * (1 - REACHED) ? cost : found.bound();
    if (bound < cost && found.complete()) {
      finish(prices, cost);
    }
  }

  private void finish(Prices prices, double cost) {
    try (Pricing labels = new LabelPricing(instance, control)) {
      Priced priced = labels.price(prices, cost, Effort.BEST);
      best = priced.columns().isEmpty() ? best : priced.columns().get(0);
      bound = Math.min(prices.cost(best), Math.max(bound, priced.bound()));
    }
  }

  private void remember(Column column) {
    recent.addFirst(column);
    if (recent.size() > REMEMBERED) {
      recent.removeLast();
    }
  }
}
