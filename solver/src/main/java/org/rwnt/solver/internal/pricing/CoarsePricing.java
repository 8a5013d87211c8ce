package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;

/**
 * Prices on a relaxation, and adds detail until its cheapest plan can really be scheduled. Every
 * pass gives a valid bound, whatever the detail, and only scheduled plans become columns.
 *
 * <p>Where windows are wide, most jobs fit almost anywhere, and plain labelling drowns in the ways
 * to place them. Here such jobs are only counted, so those ways are one label.
 */
final class CoarsePricing {
  /** A label with its share of the steps behind it, times the labels for each unit of width. */
  private static final int BYTES_FOR_WIDTH = 4000;

  /** Any wider, and one block would take too long to honour a stop. */
  private static final int WIDEST = 100_000;

  // The search for an order gets more nodes each time that it gives up.
  private static final int FIRST_NODES = 200;
  private static final int MOST_NODES = 100_000;

  private final Occurrences occurrences;
  private final CompletionTable table;
  private final double[] multiplier;
  private final Insertion insertion;
  private final Control control;
  private final long memory;
  private final int widest;
  private @Nullable KnapsackTable knapsack;

  /** Kept from call to call while it is small, since the same clashes tend to come again. */
  private Detail detail;

  CoarsePricing(
      Occurrences occurrences,
      CompletionTable table,
      double[] multiplier,
      Insertion insertion,
      Control control,
      long memory) {
    this.occurrences = occurrences;
    this.table = table;
    this.multiplier = multiplier;
    this.insertion = insertion;
    this.control = control;
    this.memory = memory;
    widest = (int) Math.max(1, Math.min(WIDEST, memory / BYTES_FOR_WIDTH));
    detail = new Detail(occurrences.clock);
  }

  /** Each attempt is one pass: with more detail if the last one taught any, or else wider. */
  Means on(Choices choices, Findings found, int firstWidth) {
    if (!detail.isSmall()) {
      detail = new Detail(occurrences.clock);
    }
    return new Means() {
      private int width = Math.min(firstWidth, widest);
      private boolean spent;
      private int nodes = FIRST_NODES;
      private @Nullable KnapsackTable filled;

      @Override
      public long attempt() {
        if (spent || detail.isTooLarge()) {
          return SPENT;
        }
        long work = 50_000;
        if (filled == null) {
          filled = knapsack();
          work += filled.fill(choices);
        }
        Outlook outlook = new Outlook(occurrences, choices, detail, table, multiplier, filled);
        CoarseLabelling.Pass pass =
            new CoarseLabelling(outlook, found.limit(), width, control).run();
        found.prove(pass.bound());
        boolean learnt = false;
        for (CoarsePlan plan : pass.plans()) {
          boolean needed = plan.cost() < found.target();
          Carlier attempt =
              new Carlier(occurrences.clock, plan.steps(), needed ? nodes : FIRST_NODES, control);
          learnt |= realise(plan, attempt, choices, found);
          work += attempt.work();
          nodes = needed && attempt.gaveUp() ? Math.min(MOST_NODES, 2 * nodes) : nodes;
        }
        spent = !learnt && width == widest;
        width = learnt ? width : Math.min(widest, 4 * width);
        return work + pass.work();
      }
    };
  }

  private KnapsackTable knapsack() {
    if (knapsack == null) {
      knapsack = new KnapsackTable(occurrences, Math.min(memory / 32, 1 << 22));
    }
    return knapsack;
  }

  /** Offers the plan, or what can be saved of it; returns whether it added to the detail. */
  private boolean realise(CoarsePlan plan, Carlier attempt, Choices choices, Findings found) {
    Column column = attempt.schedule();
    if (column != null) {
      found.offer(column);
    }
    if (column != null || plan.cost() >= found.target()) {
      return false;
    }
    int[] byDue =
        Arrays.stream(plan.steps())
            .boxed()
            .sorted(Comparator.comparingLong(step -> occurrences.clock.due[step >> 1]))
            .mapToInt(step -> step)
            .toArray();
    found.offer(insertion.build(choices, byDue));
    return detail.learn(plan, attempt.clashes());
  }
}
