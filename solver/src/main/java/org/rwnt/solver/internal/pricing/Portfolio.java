package org.rwnt.solver.internal.pricing;

import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Technique;

/**
 * Shares the work of pricing between the two kinds of labelling and the tuning of their table.
 * Plain labelling is quick where windows are narrow and coarse labelling where they are wide; the
 * one that has lately settled the hard calls gets the larger share.
 */
final class Portfolio {
  private static final int PLAIN = 0;
  private static final int COARSE = 1;
  private static final int TUNING = 2;
  private static final int QUICK_WIDTH = 12;
  private static final int FIRST_WIDTH = 48;
  private static final int TUNING_STEPS = 8;
  private static final int TUNING_ROUNDS = 20;

  /** What a fair attempt may take, unless the table alone is large. */
  private static final long FAIR_WORK = 50_000_000;

  private final Control control;
  private final CompletionTable table;
  private final Multipliers multipliers;
  private final Labelling labelling;
  private final CoarsePricing coarse;
  private final int widest;

  /** The base-2 logarithm of the coarse labelling's share over the plain one's. */
  private double favour;

  Portfolio(
      Occurrences occurrences, double[] rate, Insertion insertion, Control control, long memory) {
    this.control = control;
    table = new CompletionTable(occurrences, Math.min(memory / 32, 1 << 24));
    multipliers = new Multipliers(table, rate);
    labelling =
        new Labelling(
            occurrences, table, multipliers.value, control, Math.min(memory / 16, 1 << 30));
    coarse =
        new CoarsePricing(occurrences, table, multipliers.value, insertion, control, memory / 2);
    // The three lists and the sieve hold some 32 labels for each unit of width.
    widest = (int) Math.min(memory / 2 / (32 * Labels.bytesEach(occurrences.words)), 1 << 20);
  }

  void search(Choices choices, Findings found, Effort effort) {
    found.prove(multipliers.start(choices, found.bound()));
    found.prove(multipliers.tune(choices, found.target(), 1, control));
    int width = effort == Effort.QUICK ? QUICK_WIDTH : FIRST_WIDTH;
    Means[] means = {
      plain(choices, found, width),
      control.uses(Technique.COARSE_LABELLING)
          ? coarse.on(choices, found, 2 * width)
          : () -> Means.SPENT,
      tuning(choices, found)
    };
    double[] share = {Math.pow(2, -favour / 2), Math.pow(2, favour / 2), 0.7};
    double[] spent = {table.work(), table.work(), TUNING_STEPS * table.work()};
    for (long left = budget(effort); left > 0 && !found.complete() && !control.stopped(); ) {
      int next = spent[COARSE] / share[COARSE] < spent[PLAIN] / share[PLAIN] ? COARSE : PLAIN;
      if (spent[next] == Double.POSITIVE_INFINITY) {
        return;
      }
      next = spent[TUNING] / share[TUNING] < spent[next] / share[next] ? TUNING : next;
      long work = means[next].attempt();
      spent[next] += work == Means.SPENT ? Double.POSITIVE_INFINITY : work;
      left -= Math.max(0, work);
      if (work != Means.SPENT && found.suffice()) {
        if (next != TUNING && effort != Effort.QUICK) {
          double merit = found.complete() ? 1 : 0.3;
          favour = Math.max(-3, Math.min(3, favour + (next == COARSE ? merit : -merit)));
        }
        return;
      }
    }
  }

  private long budget(Effort effort) {
    return switch (effort) {
      case QUICK -> table.work();
      case FAIR -> Math.max(FAIR_WORK, 50 * table.work());
      case ANY, BEST -> Long.MAX_VALUE;
    };
  }

  /** Each pass is four times as wide as the last. */
  private Means plain(Choices choices, Findings found, int firstWidth) {
    return new Means() {
      private int width = Math.max(1, Math.min(firstWidth, widest));
      private boolean spent;

      @Override
      public long attempt() {
        if (spent) {
          return SPENT;
        }
        Priced pass = labelling.run(choices, found.limit(), width);
        found.prove(pass.bound());
        pass.columns().forEach(found::offer);
        spent = width >= widest;
        width = Math.min(widest, 4 * width);
        return labelling.work();
      }
    };
  }

  private Means tuning(Choices choices, Findings found) {
    return new Means() {
      private int rounds;

      @Override
      public long attempt() {
        if (++rounds > TUNING_ROUNDS) {
          return SPENT;
        }
        found.prove(multipliers.tune(choices, found.target(), TUNING_STEPS, control));
        return TUNING_STEPS * table.work();
      }
    };
  }
}
