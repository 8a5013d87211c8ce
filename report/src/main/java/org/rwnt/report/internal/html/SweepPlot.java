package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.rwnt.report.internal.SweepStep;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/** Cost against budget, in the box that {@code sweep.mustache} draws, with a band per decision. */
record SweepPlot(
    List<Tick> budgets, List<Tick> costs, List<Band> bands, List<Point> points, String line) {
  private static final double LEFT = 110;
  private static final double RIGHT = 980;
  private static final double TOP = 40;
  private static final double BOTTOM = 330;
  private static final double INSET = 30;
  private static final int MOST_LABELS = 12;

  record Tick(String at, String text) {}

  record Band(String x, String width, String middle, String label, boolean shaded) {}

  record Point(String x, String y, String budget, String cost, boolean proved, boolean labelled) {}

  /** Maps values to coordinates; a range of one value is drawn in the middle. */
  private record Scale(double least, double most, double from, double to) {
    double at(double value) {
      return from + (to - from) * (most > least ? (value - least) / (most - least) : 0.5);
    }

    List<Tick> ticks(double step) {
      List<Tick> ticks = new ArrayList<>();
      double first = Math.ceil(least / step - 1e-9) * step;
      for (int i = 0; i <= MOST_LABELS && first + i * step <= most + 1e-9 * step; i++) {
        double value = first + i * step;
        ticks.add(new Tick(Figures.coordinate(at(value)), Figures.cost(value)));
      }
      return ticks;
    }
  }

  /** At least one step must have an answer. */
  static SweepPlot of(List<SweepStep> all) {
    List<SweepStep> steps = all.stream().filter(s -> s.result().objective().isPresent()).toList();
    DoubleSummaryStatistics range =
        all.stream().mapToDouble(step -> step.result().budget()).summaryStatistics();
    double highest = steps.stream().mapToDouble(s -> cost(s.result())).max().orElseThrow();
    double costStep = Figures.roundStep(highest > 0 ? highest / 5 : 1);
    double span = range.getMax() - range.getMin();
    Scale x = new Scale(range.getMin(), range.getMax(), LEFT + INSET, RIGHT - INSET);
    Scale y = new Scale(0, costStep * Math.ceil(1.08 * highest / costStep + 1e-9), BOTTOM, TOP);
    List<Point> points = new ArrayList<>();
    for (SweepStep step : steps) {
      Result result = step.result();
      points.add(
          new Point(
              Figures.coordinate(x.at(result.budget())),
              Figures.coordinate(y.at(cost(result))),
              step.budget(),
              Figures.cost(cost(result)),
              result.status() == Status.OPTIMAL,
              all.size() <= MOST_LABELS));
    }
    List<Tick> budgets =
        all.size() <= MOST_LABELS || span == 0
            ? all.stream()
                .map(s -> new Tick(Figures.coordinate(x.at(s.result().budget())), s.budget()))
                .toList()
            : x.ticks(Figures.roundStep(span / 10));
    String line = points.stream().map(p -> p.x() + "," + p.y()).collect(Collectors.joining(" "));
    return new SweepPlot(budgets, y.ticks(costStep), bands(steps, x), points, line);
  }

  /** Two bands meet halfway between their budgets, since the exact place is not known. */
  private static List<Band> bands(List<SweepStep> steps, Scale x) {
    List<Double> edges = new ArrayList<>(List.of(LEFT));
    for (int i = 1; i < steps.size(); i++) {
      if (steps.get(i).changes()) {
        edges.add(x.at((steps.get(i - 1).result().budget() + steps.get(i).result().budget()) / 2));
      }
    }
    edges.add(RIGHT);
    List<Band> bands = new ArrayList<>();
    for (int number = 1; number < edges.size(); number++) {
      double from = edges.get(number - 1);
      double width = Math.max(0, edges.get(number) - from);
      bands.add(
          new Band(
              Figures.coordinate(from),
              Figures.coordinate(width),
              Figures.coordinate(from + width / 2),
              width > 90 ? "Decision " + number : width > 16 ? Integer.toString(number) : "",
              number % 2 == 1));
    }
    return bands;
  }

  private static double cost(Result result) {
    return result.objective().orElseThrow();
  }
}
