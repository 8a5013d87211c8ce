package org.rwnt.solver.internal.colgen;

import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Evaluation;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.Outcome;

/** The best accepted set and mix so far. Its cost comes from a sort, not an LP. Thread-safe. */
final class Incumbent {
  private record Best(boolean[] accepted, Mix mix, double cost) {}

  private final Instance instance;
  private final Control control;
  private volatile @Nullable Best best;

  Incumbent(Instance instance, Control control) {
    this.instance = instance;
    this.control = control;
  }

  /** Whether a job costs less accepted than rejected, in this mix and at these thresholds. */
  private boolean pays(Mix mix, double[] thresholds, int job) {
    double excess = mix.exposure(job) - thresholds[Region.thresholdOf(instance, job)];
    return mix.fixedCost(job) + Math.max(0, excess) <= instance.weight[job];
  }

  /** Rounds a mix to an accepted set, in whatever region it lies, and keeps it if it is better. */
  void offer(Mix mix, double[] thresholds) {
    mix.withTrimmings().forEach(trimmed -> round(trimmed, thresholds));
  }

  private void round(Mix mix, double[] thresholds) {
    boolean[] accepted = new boolean[instance.size];
    for (int job = 0; job < instance.size; job++) {
      Pin pin = instance.pin[job];
      accepted[job] = pin == Pin.FREE ? pays(mix, thresholds, job) : pin == Pin.ACCEPT;
    }
    double cost = mix.cost(accepted);
    synchronized (this) {
      if (cost < cost()) {
        best = new Best(accepted, mix, cost);
      }
    }
  }

  /** Infinite while there is none. */
  double cost() {
    Best now = best;
    return now == null ? Double.POSITIVE_INFINITY : now.cost;
  }

  /** A region whose bound reaches this holds nothing that is worth finding. It never rises. */
  double cutoff() {
    double cost = cost();
    return cost == Double.POSITIVE_INFINITY
        ? cost
        : cost - Math.max(0.4 * Outcome.tolerance(cost), (1 - 1e-6) * control.gap() * cost);
  }

  @Nullable Answer answer() {
    Best now = best;
    return now == null ? null : Evaluation.of(instance, now.accepted, now.mix, control);
  }
}
