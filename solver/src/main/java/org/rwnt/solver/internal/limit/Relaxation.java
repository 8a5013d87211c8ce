package org.rwnt.solver.internal.limit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rwnt.solver.internal.limit.SlotMaster.Entry;
import org.rwnt.solver.internal.pricing.Priced;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/** Column generation at one node: its master, the ways to grow it, and the bound proved so far. */
final class Relaxation {
  /** Children start from the candidates in use and this many of the next cheapest. */
  private static final int SPARE = 10;

  private final Node node;
  private final Pool pool;
  private final double[] skipCost;
  private final long[] rejected;
  private final SlotMaster master;
  private double bound;
  private double value;

  /** Starts from the node's candidates, for values of about {@code unit} and below. */
  Relaxation(Instance instance, Node node, Pool pool, double unit) {
    this.node = node;
    this.pool = pool;
    bound = node.bound();
    skipCost = node.decisions().skipCosts();
    rejected = Bits.none(instance.size);
    for (int job = 0; job < instance.size; job++) {
      if (node.decisions().isRejected(job)) {
        Bits.set(rejected, job);
      }
    }
    master = new SlotMaster(instance, node.decisions(), node.slots(), unit);
    for (Candidate inherited : node.start()) {
      Column column = inherited.column.retaining(job -> !Bits.has(rejected, job));
      Candidate candidate = column.size() == inherited.column.size() ? inherited : pool.of(column);
      for (int slot = 0; slot < node.slots().size(); slot++) {
        if (node.slots().get(slot).allows(candidate, rejected)) {
          add(slot, candidate);
        }
      }
    }
    value = master.solve();
  }

  /** Proved: no answer of the node costs less. */
  double bound() {
    return bound;
  }

  /** The value of the master, which more candidates can only lower. */
  double value() {
    return value;
  }

  SlotMaster master() {
    return master;
  }

  /** Adds known candidates that keep the value from reaching the goal; false if there is none. */
  boolean growFromPool(double goal) {
    double[] thresholds = master.costsForValue(goal);
    boolean grown = false;
    for (int slot = 0; slot < thresholds.length; slot++) {
      Candidate candidate =
          pool.cheapest(node.slots().get(slot), rejected, skipCost, master.loss, thresholds[slot]);
      grown |= candidate != null && addIfCheaper(slot, candidate);
    }
    if (grown) {
      value = master.solve();
    }
    return grown;
  }

  /** Adds new candidates, or else proves the goal if the effort and the limits allow. */
  boolean growByPricing(Pricing pricing, double goal, Effort effort) {
    double[] thresholds = master.costsForValue(goal);
    double[] proved = new double[thresholds.length];
    for (int i = 0; i < thresholds.length; i++) {
      int slot = (node.changedSlot() + i) % thresholds.length;
      Prices prices = node.slots().get(slot).restrict(node.decisions().prices(master.loss));
      Priced priced = pricing.price(prices, Math.max(0, thresholds[slot]), effort);
      proved[slot] = Math.max(0, priced.bound());
      boolean grown = false;
      for (Column column : priced.columns()) {
        grown |= addIfCheaper(slot, pool.of(column));
      }
      if (grown) {
        value = master.solve();
        return true;
      }
    }
    bound = Math.max(bound, master.value(proved));
    return false;
  }

  /** A candidate that the master has is never cheaper, so column generation always ends. */
  private boolean addIfCheaper(int slot, Candidate candidate) {
    double cost = candidate.certainCost(skipCost) + candidate.failureCost(master.loss);
    if (cost < master.slotCost[slot]) {
      add(slot, candidate);
      return true;
    }
    return false;
  }

  private void add(int slot, Candidate candidate) {
    master.add(slot, candidate, candidate.certainCost(skipCost));
  }

  /** The candidates for the children to start from. */
  List<Candidate> bequest() {
    List<Entry> entries = master.entries();
    double[] shares = master.shares();
    Set<Candidate> chosen = new LinkedHashSet<>();
    List<Integer> others = new ArrayList<>();
    double[] surplus = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > 0) {
        chosen.add(entries.get(i).candidate());
      } else {
        others.add(i);
        surplus[i] = master.cost(entries.get(i)) - master.slotCost[entries.get(i).slot()];
      }
    }
    others.sort(Comparator.comparingDouble(i -> surplus[i]));
    int size = chosen.size() + SPARE;
    for (int i = 0; i < others.size() && chosen.size() < size; i++) {
      chosen.add(entries.get(others.get(i)).candidate());
    }
    return List.copyOf(chosen);
  }
}
