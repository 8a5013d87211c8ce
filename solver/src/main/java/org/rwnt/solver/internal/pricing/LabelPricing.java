package org.rwnt.solver.internal.pricing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Technique;

/**
 * Pricing by dynamic programming. It tries its means from the cheapest to the dearest, and stops at
 * the first that gives what the effort asks for.
 */
public final class LabelPricing implements Pricing {
  /** With more occurrences, one pass takes so long that only a full effort should make it. */
  private static final int QUICK_OCCURRENCES = 60_000;

  private static final int MOST_OCCURRENCES = 2_000_000;
  private static final int QUICK_OFFSPRING = 6;
  private static final int OFFSPRING = 30;

  private final Instance instance;
  private final Control control;
  private final FluidRelaxation fluid;
  private final Insertion insertion;
  private final long memory;

  /** Null if they do not fit in memory; the fluid relaxation is then all that there is. */
  private final @Nullable Occurrences occurrences;

  private @Nullable Crossover crossover;
  private @Nullable Portfolio portfolio;
  private List<Column> suggested = List.of();

  public LabelPricing(Instance instance, Control control) {
    this.instance = instance;
    this.control = control;
    fluid = new FluidRelaxation(instance, control);
    insertion = new Insertion(instance, control);
    memory = control.memory() / 2 / control.threads();
    occurrences = Occurrences.of(instance, Math.min(memory / 256, MOST_OCCURRENCES));
  }

  @Override
  public void suggest(List<Column> columns) {
    suggested = columns;
  }

  @Override
  public Priced price(Prices prices, double threshold, Effort effort) {
    Findings found = new Findings(prices, threshold, effort);
    if (found.complete()) {
      return found.priced();
    }
    Choices choices = new Choices(instance, prices, found.target());
    if (control.uses(Technique.FLUID_RELAXATION)) {
      found.prove(fluid.solve(choices));
      found.offer(insertion.round(choices, fluid));
    }
    if (occurrences == null || found.complete() || control.stopped()) {
      return found.priced();
    }
    boolean affordable = occurrences.count() <= QUICK_OCCURRENCES;
    if (affordable && !suggested.isEmpty() && control.uses(Technique.CROSSOVER)) {
      breed(
          occurrences.clock, choices, found, effort == Effort.QUICK ? QUICK_OFFSPRING : OFFSPRING);
    }
    // Quick pricing labels even when it has columns, for the sake of the bound.
    boolean wanted = effort == Effort.QUICK || !found.suffice();
    if (wanted && (affordable || effort.compareTo(Effort.FAIR) > 0)) {
      if (portfolio == null) {
        portfolio = new Portfolio(occurrences, fluid.rate, insertion, control, memory);
      }
      portfolio.search(new Choices(instance, prices, found.limit()), found, effort);
    }
    return found.priced();
  }

  private void breed(Clock clock, Choices choices, Findings found, int offspring) {
    if (crossover == null) {
      crossover = new Crossover(clock, Math.min(memory / 64, 1 << 23));
    }
    for (int i = 0; i < offspring && !control.stopped(); i++) {
      found.offer(insertion.improve(choices, crossover.breed(choices, suggested)));
    }
  }
}
