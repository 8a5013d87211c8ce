package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.model.Job;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Step;
import org.rwnt.report.internal.Step.Action;
import org.rwnt.report.internal.Times;

/** One plan as a chart with a row for each accepted job. */
record Gantt(List<Row> rows) {
  /** The times of the rows; the page's head gives the year. */
  static final String DATE = "EEE d MMM HH:mm";

  record Row(String job, String action, String start, String end, String window, List<Bar> bars) {}

  record Bar(String kind, String x, String width, int y, int height) {}

  static Gantt of(PricedPlan plan, Axis axis, Times times) {
    return new Gantt(plan.accepted().stream().map(step -> row(step, axis, times)).toList());
  }

  private static Row row(Step step, Axis axis, Times times) {
    Job job = step.job();
    List<Bar> bars = new ArrayList<>();
    String kind = step.runs() ? "window" : "away";
    bars.add(bar(kind, axis.start(job.release()), axis.end(job.due()), 3));
    if (step.runs()) {
      long done = step.start() + job.duration();
      bars.add(bar("run", axis.start(step.start()), axis.end(done), 5));
      if (step.action() == Action.REPAIR && step.end() > done) {
        bars.add(bar("fix", axis.start(done), axis.end(step.end()), 5));
      }
    }
    return new Row(
        job.name(),
        step.action().word(),
        step.runs() ? times.start(step.start()) : "",
        step.runs() ? times.end(step.end()) : "",
        times.start(job.release()) + " to " + times.end(job.due()),
        bars);
  }

  private static Bar bar(String kind, double from, double to, int margin) {
    double left = Math.max(0, Math.min(100, from));
    double width = Math.max(0.1, Math.min(100, to) - left);
    return new Bar(
        kind, Figures.coordinate(left), Figures.coordinate(width), margin, 24 - 2 * margin);
  }
}
