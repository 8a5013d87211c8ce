package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Step;

/** The time axis that all Gantt charts of a page share. Positions are in percent of its width. */
interface Axis {
  /** A grid line. Its label is shown if there is room. */
  record Tick(double x, String label) {}

  record Band(double from, double to) {}

  /** What the templates draw behind and over the bars, as SVG paths in a box of 100 by 1. */
  record Backdrop(List<Label> labels, String grid, String closed) {}

  record Label(String x, String text) {}

  /** Where something that starts at this time is drawn; outside 0 to 100 if off the chart. */
  double start(long time);

  /** Where something that ends at this time is drawn. */
  double end(long time);

  List<Tick> ticks();

  /** The closed hours. */
  List<Band> closed();

  /** Covers all runs, and their windows as far as that leaves the runs a third of the width. */
  static Axis of(Problem problem, List<PricedPlan> plans) {
    LongSummaryStatistics runs = new LongSummaryStatistics();
    LongSummaryStatistics windows = new LongSummaryStatistics();
    for (PricedPlan plan : plans) {
      for (Step step : plan.accepted()) {
        windows.accept(step.job().release());
        windows.accept(step.job().due());
        if (step.runs()) {
          runs.accept(step.start());
          runs.accept(step.end());
        }
      }
    }
    long from = windows.getCount() == 0 ? 0 : windows.getMin();
    long to = Math.max(from + 1, windows.getMax());
    if (runs.getCount() > 0) {
      long span = runs.getMax() - runs.getMin();
      from = Math.max(from, runs.getMin() - span);
      to = Math.min(to, runs.getMax() + span);
    }
    return problem.timeline().isPresent()
        ? new DateAxis(problem.timeline().get(), from, to)
        : new NumberAxis(from, to);
  }

  default Backdrop backdrop() {
    List<Label> labels = new ArrayList<>();
    StringBuilder grid = new StringBuilder();
    double free = 0;
    for (Tick tick : ticks()) {
      grid.append('M').append(Figures.coordinate(tick.x())).append(" 0v1");
      // In percent of the narrowest chart, which is the printed one.
      double needed = 1.3 * tick.label().length() + 0.6;
      if (tick.x() >= free && tick.x() + needed <= 103) {
        labels.add(new Label(Figures.coordinate(tick.x()), tick.label()));
        free = tick.x() + needed;
      }
    }
    String closed = closed().stream().map(Axis::outline).collect(Collectors.joining());
    return new Backdrop(labels, grid.toString(), closed);
  }

  private static String outline(Band band) {
    return "M" + Figures.coordinate(band.from()) + " 0v1H" + Figures.coordinate(band.to()) + "v-1z";
  }
}
