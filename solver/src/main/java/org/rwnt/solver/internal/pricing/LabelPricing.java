package org.rwnt.solver.internal.pricing;

import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Technique;

/**
 * Pricing by dynamic programming. It tries its means from the cheapest to the dearest, and stops at
 * the first that gives what the effort asks for.
 */
public final class LabelPricing implements Pricing {
  private static final int BEAM = (int) Knobs.get("beam", 12);
  private static final int FAIR_WIDTH = (int) Knobs.get("fair", 4000);
  private static final int QUICK_STEPS = (int) Knobs.get("qs", 1);
  private static final int STEPS = (int) Knobs.get("steps", 10);

  /** With more occurrences, one pass takes so long that quick pricing does better without. */
  private static final int QUICK_OCCURRENCES = 30_000;

  private final Instance instance;
  private final Control control;
  private final FluidRelaxation fluid;
  private final Insertion insertion;
  private final long memory;
  private final @Nullable Occurrences occurrences;
  private @Nullable Passes passes;

  private record Passes(Multipliers multipliers, Labelling labelling, int widest) {}

  public LabelPricing(Instance instance, Control control) {
    this.instance = instance;
    this.control = control;
    fluid = new FluidRelaxation(instance);
    insertion = new Insertion(instance);
    memory = control.memory() / 2 / control.threads();
    occurrences = Occurrences.of(instance, Math.min(memory / 256, 2_000_000));
  }

  @Override
  public Priced price(Prices prices, double threshold, Effort effort) {
    Findings found = new Findings(prices, threshold, effort);
    if (found.suffice()) {
      return found.priced();
    }
    Choices choices = new Choices(instance, prices, found.target());
    if (control.uses(Technique.FLUID_RELAXATION)) {
      long t0 = System.nanoTime();
      found.prove(fluid.solve(choices));
      found.offer(insertion.round(choices, fluid));
      Knobs.add(1, t0);
    }
    if (occurrences != null
        && !found.complete()
        && !control.stopped()
        && (occurrences.count() <= QUICK_OCCURRENCES
            || (effort.compareTo(Effort.FAIR) > 0 && !found.suffice()))) {
      label(passes(occurrences), new Choices(instance, prices, found.limit()), found, effort);
    }
    return found.priced();
  }

  private void label(Passes passes, Choices choices, Findings found, Effort effort) {
    long t0 = System.nanoTime();
    found.prove(passes.multipliers.start(choices, fluid.rate, found.bound()));
    Knobs.add(2, t0);
    int widest = effort == Effort.QUICK ? BEAM : effort == Effort.FAIR ? FAIR_WIDTH : passes.widest;
    widest = Math.min(widest, passes.widest);
    int steps = effort == Effort.QUICK ? QUICK_STEPS : STEPS;
    for (long width = effort == Effort.QUICK ? BEAM : 4 * BEAM; !found.complete(); width *= 6) {
      t0 = System.nanoTime();
      found.prove(passes.multipliers.tune(choices, fluid.rate, found.target(), steps));
      Knobs.add(effort == Effort.QUICK ? 2 : 4, t0);
      if (found.complete()) {
        return;
      }
      t0 = System.nanoTime();
      Priced pass = passes.labelling.run(choices, found.limit(), (int) Math.min(width, widest));
      Knobs.add(effort == Effort.QUICK ? 3 : 5, t0);
      found.prove(pass.bound());
      pass.columns().forEach(found::offer);
      if (found.suffice() || width >= widest || control.stopped()) {
        return;
      }
      steps = Math.min(100, 2 * steps);
    }
  }

  private Passes passes(Occurrences occurrences) {
    if (passes == null) {
      CompletionTable table = new CompletionTable(occurrences, Math.min(memory / 16, 1 << 24));
      Multipliers multipliers = new Multipliers(instance.size, table);
      // The three lists and the sieve hold up to 32 labels' worth for each unit of width.
      long widest = memory / 2 / (32 * Labels.bytesEach(occurrences.words));
      passes =
          new Passes(
              multipliers,
              new Labelling(
                  occurrences, table, multipliers.value, control, Math.min(memory / 12, 1 << 30)),
              (int) Math.max(1, Math.min(widest, 1 << 22)));
    }
    return passes;
  }
}
