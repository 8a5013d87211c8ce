package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Step;
import org.rwnt.report.internal.Step.Action;
import org.rwnt.report.internal.Times;

/**
 * The plans, and a table of where they differ.
 *
 * @param folded whether all charts but the first start closed
 */
record PlansView(
    List<Card> cards, boolean several, boolean folded, @Nullable Differences differences) {
  private static final int MOST_OPEN_ROWS = 120;

  /** Keeps the page to a few megabytes. */
  private static final int MOST_ROWS = 20_000;

  private static final int MOST_COLUMNS = 30;
  private static final int MOST_COLUMNS_IN_WORDS = 8;

  record Card(int number, String cost, List<Names> summary, boolean open, @Nullable Gantt chart) {}

  record Differences(boolean letters, List<Line> lines) {}

  record Line(String job, List<Cell> cells) {}

  record Cell(String action, String text) {}

  static PlansView of(List<PricedPlan> plans, Axis axis, Times times) {
    long jobs = plans.get(0).accepted().size();
    boolean folded = plans.size() > 1 && plans.size() * jobs > MOST_OPEN_ROWS;
    List<Card> cards = new ArrayList<>();
    for (PricedPlan plan : plans) {
      cards.add(
          new Card(
              plan.number(),
              Figures.cost(plan.fixedCost()),
              Names.of(plan),
              !folded || plan.number() == 1,
              plan.number() * jobs <= MOST_ROWS ? Gantt.of(plan, axis, times) : null));
    }
    return new PlansView(cards, plans.size() > 1, folded, differences(plans));
  }

  private static @Nullable Differences differences(List<PricedPlan> plans) {
    if (plans.size() < 3 || plans.size() > MOST_COLUMNS) {
      return null;
    }
    boolean letters = plans.size() > MOST_COLUMNS_IN_WORDS;
    List<Line> lines = new ArrayList<>();
    for (Step step : plans.get(0).accepted()) {
      String job = step.job().name();
      List<Cell> cells = plans.stream().map(p -> cell(p.step(job).action(), letters)).toList();
      if (cells.stream().distinct().count() > 1) {
        lines.add(new Line(job, cells));
      }
    }
    return lines.isEmpty() ? null : new Differences(letters, lines);
  }

  private static Cell cell(Action action, boolean letter) {
    String initial =
        action == Action.KEEP ? "·" : action.word().substring(0, 1).toUpperCase(Locale.ROOT);
    return new Cell(action.word(), letter ? initial : action.word());
  }
}
