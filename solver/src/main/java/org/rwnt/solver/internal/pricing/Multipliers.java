package org.rwnt.solver.internal.pricing;

/**
 * The Lagrange multipliers of "each job once", tuned by subgradient steps. From call to call each
 * is kept as a rate for the job's machine time, which changes far less than the prices do.
 */
final class Multipliers {
  /** What each job earns each time it runs; never more than skipping it costs. */
  final double[] value;

  private final CompletionTable table;
  private final double[] correction;
  private final double[] best;
  private final double[] direction;
  private final int[] runs;
  private double bound;
  private double stepSize;

  Multipliers(int jobs, CompletionTable table) {
    this.table = table;
    value = new double[jobs];
    correction = new double[jobs];
    best = new double[jobs];
    direction = new double[jobs];
    runs = new int[jobs];
  }

  /** Fills the table from these rates and what tuning last added to them; returns its bound. */
  double start(Choices choices, double[] rate, double ratesBound) {
    for (int job = 0; job < value.length; job++) {
      value[job] =
          choices.costAtRate(
              job, Math.max(0, Knobs.B == 1 ? correction[job] : rate[job] + correction[job]));
      direction[job] = 0;
    }
    bound = table.fill(choices, value);
    if (bound < ratesBound) {
      for (int job = 0; job < value.length; job++) {
        correction[job] = Knobs.B == 1 ? rate[job] : 0;
        value[job] = choices.costAtRate(job, rate[job]);
      }
      bound = table.fill(choices, value);
    }
    stepSize = Knobs.get("step", 1);
    return bound;
  }

  /** Steps towards a bound of {@code target}, and leaves the table at the best one found. */
  double tune(Choices choices, double[] rate, double target, int steps) {
    System.arraycopy(value, 0, best, 0, value.length);
    double current = bound;
    int stalled = 0;
    for (int step = 0; step < steps && bound < target && move(choices, target - bound); step++) {
      current = table.fill(choices, value);
      if (current > bound) {
        bound = current;
        System.arraycopy(value, 0, best, 0, value.length);
        stalled = 0;
      } else if (++stalled == 3) {
        stepSize *= 0.6;
        stalled = 0;
      }
    }
    if (current < bound) {
      System.arraycopy(best, 0, value, 0, value.length);
      table.fill(choices, value);
    }
    for (int job = 0; job < value.length; job++) {
      double tuned = choices.rateAtCost(job, value[job]);
      double delta = tuned - (Knobs.B == 1 ? 0 : rate[job]);
      boolean capped = value[job] >= choices.relaxedSkip[job];
      if (choices.canRun(job)) {
        correction[job] = capped ? Math.max(correction[job], delta) : delta;
      }
    }
    return bound;
  }

  /** One Polyak step along a deflected subgradient; false if there is no direction to go in. */
  private boolean move(Choices choices, double shortfall) {
    table.countRuns(runs);
    double norm = 0;
    for (int job = 0; job < value.length; job++) {
      double slope = choices.canRun(job) ? 1 - runs[job] : 0;
      direction[job] = DEFLECT * direction[job] + slope;
      if (direction[job] > 0 && value[job] >= choices.relaxedSkip[job]) {
        direction[job] = 0;
      }
      norm += direction[job] * direction[job];
    }
    for (int job = 0; job < value.length && norm > 0; job++) {
      double moved = value[job] + stepSize * shortfall * direction[job] / Math.max(1, norm);
      value[job] = Math.max(choices.costAtRate(job, 0), Math.min(choices.relaxedSkip[job], moved));
    }
    return norm > 0;
  }

  static final double DEFLECT = Knobs.get("deflect", 0.6);
}
