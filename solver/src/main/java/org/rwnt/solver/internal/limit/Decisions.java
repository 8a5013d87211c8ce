package org.rwnt.solver.internal.limit;

import java.util.Arrays;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;

/** The jobs accepted and rejected so far. The others are open. Immutable. */
final class Decisions {
  static final double FORBIDDEN = Double.POSITIVE_INFINITY;

  private final Instance instance;
  private final Pin[] pins;

  private Decisions(Instance instance, Pin[] pins) {
    this.instance = instance;
    this.pins = pins;
  }

  /** The pins, and the decisions that some best answer is sure to share. */
  static Decisions atRoot(Instance instance) {
    Pin[] pins = instance.pin.clone();
    for (int job = 0; job < instance.size; job++) {
      if (pins[job] == Pin.FREE && instance.outsourceCost[job] <= instance.weight[job]) {
        pins[job] = Pin.ACCEPT;
      } else if (pins[job] == Pin.FREE && !instance.fits(job)) {
        pins[job] = Pin.REJECT;
      }
    }
    return new Decisions(instance, pins);
  }

  Decisions with(int job, Pin decision) {
    Pin[] copy = pins.clone();
    copy[job] = decision;
    return new Decisions(instance, copy);
  }

  boolean isOpen(int job) {
    return pins[job] == Pin.FREE;
  }

  boolean isAccepted(int job) {
    return pins[job] == Pin.ACCEPT;
  }

  boolean isRejected(int job) {
    return pins[job] == Pin.REJECT;
  }

  /** Whether the job may run and its failure may cost something. */
  boolean canFail(int job) {
    int group = instance.group[job];
    return !isRejected(job)
        && instance.fits(job)
        && instance.failureCost[job] > 0
        && instance.budget > 0
        && (group < 0 || instance.groupBudget[group] > 0);
  }

  /** The least that a plan pays for not running each job: an open one is cheaper to reject. */
  double[] skipCosts() {
    double[] costs = new double[pins.length];
    Arrays.setAll(costs, j -> isAccepted(j) ? instance.outsourceCost[j] : instance.weight[j]);
    return costs;
  }

  /** Accepts each open job whose repairs and outsourcing in the mix cost less than its weight. */
  boolean[] acceptedFor(Mix mix) {
    boolean[] accepted = new boolean[pins.length];
    for (int job = 0; job < pins.length; job++) {
      accepted[job] = isAccepted(job) || (isOpen(job) && mix.fixedCost(job) < instance.weight[job]);
    }
    return accepted;
  }

  /** The decisions that accept exactly these jobs. */
  Decisions completed(boolean[] accepted) {
    Pin[] all = new Pin[pins.length];
    Arrays.setAll(all, job -> accepted[job] ? Pin.ACCEPT : Pin.REJECT);
    return new Decisions(instance, all);
  }

  /** The prices under these decisions, given what keeping each job costs. The arrays are new. */
  Prices prices(double[] keeping) {
    Prices prices = new Prices(skipCosts(), keeping.clone(), instance.repairCost.clone());
    for (int job = 0; job < pins.length; job++) {
      if (isRejected(job)) {
        prices.kept()[job] = FORBIDDEN;
        prices.repaired()[job] = FORBIDDEN;
      }
    }
    return prices;
  }
}
