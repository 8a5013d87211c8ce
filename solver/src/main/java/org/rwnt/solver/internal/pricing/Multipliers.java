package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import org.rwnt.solver.internal.search.Control;

/**
 * The Lagrange multipliers of "each job once", tuned by subgradient steps. From call to call each
 * is kept as a correction to the rate for the job's machine time, which changes far less than the
 * prices do. Between calls of its methods the table always matches the multipliers.
 */
final class Multipliers {
  private static final double DEFLECTION = 0.6;
  private static final double STEP = 0.2;

  /** What each job earns each time it runs; never more than skipping it costs. */
  final double[] value;

  private final CompletionTable table;
  private final double[] rate;
  private final double[] correction;
  private final double[] best;
  private final double[] direction;
  private final int[] runs;
  private double bound;
  private double stepSize;
  private boolean moved;

  /** The rates are the fluid relaxation's, which may change from call to call. */
  Multipliers(CompletionTable table, double[] rate) {
    this.table = table;
    this.rate = rate;
    value = new double[rate.length];
    correction = new double[rate.length];
    best = new double[rate.length];
    direction = new double[rate.length];
    runs = new int[rate.length];
  }

  /** Fills the table for new prices, and returns its bound. Corrections that hurt are dropped. */
  double start(Choices choices, double ratesBound) {
    bound = fillFromRates(choices);
    if (bound < ratesBound) {
      Arrays.fill(correction, 0);
      bound = fillFromRates(choices);
    }
    stepSize = STEP;
    moved = false;
    return bound;
  }

  private double fillFromRates(Choices choices) {
    for (int job = 0; job < value.length; job++) {
      value[job] = choices.costAtRate(job, Math.max(0, rate[job] + correction[job]));
    }
    return table.fill(choices, value);
  }

  /** Steps towards a bound of {@code target}, and returns the best one found. */
  double tune(Choices choices, double target, int steps, Control control) {
    System.arraycopy(value, 0, best, 0, value.length);
    boolean atBest = true;
    int stalled = 0;
    for (int step = 0; step < steps && bound < target && !control.stopped(); step++) {
      if (!move(choices, target - bound)) {
        break;
      }
      double current = table.fill(choices, value);
      atBest = current > bound;
      if (atBest) {
        bound = current;
        System.arraycopy(value, 0, best, 0, value.length);
        stepSize *= 1.1;
        stalled = 0;
      } else if (++stalled == 3) {
        stepSize *= 0.6;
        stalled = 0;
      }
    }
    if (!atBest) {
      System.arraycopy(best, 0, value, 0, value.length);
      table.fill(choices, value);
    }
    remember(choices);
    return bound;
  }

  private void remember(Choices choices) {
    for (int job = 0; job < value.length; job++) {
      if (choices.canRun(job)) {
        double tuned = choices.rateAtCost(job, value[job]) - rate[job];
        boolean capped = value[job] >= choices.relaxedSkip[job];
        correction[job] = capped ? Math.max(correction[job], tuned) : tuned;
      }
    }
  }

  /** One Polyak step, longer for longer jobs; false if there is no direction to go in. */
  private boolean move(Choices choices, double shortfall) {
    table.countRuns(runs);
    double norm = 0;
    for (int job = 0; job < value.length; job++) {
      double slope = choices.canRun(job) ? 1 - runs[job] : 0;
      direction[job] = moved ? DEFLECTION * direction[job] + (1 - DEFLECTION) * slope : slope;
      if (direction[job] < 0 || value[job] < choices.relaxedSkip[job]) {
        norm += (double) choices.length[2 * job] * direction[job] * direction[job];
      }
    }
    moved = true;
    for (int job = 0; job < value.length && norm > 0; job++) {
      double change = stepSize * shortfall * direction[job] * (choices.length[2 * job] / norm);
      value[job] =
          Math.max(
              choices.costAtRate(job, 0), Math.min(choices.relaxedSkip[job], value[job] + change));
    }
    return norm > 0;
  }
}
