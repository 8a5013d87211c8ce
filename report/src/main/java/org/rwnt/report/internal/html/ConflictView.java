package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Sentences;
import org.rwnt.report.internal.Times;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/** The pinned jobs that cannot all run. */
record ConflictView(List<Line> lines, String remedy) {
  record Line(String job, String release, String due, String duration) {}

  /** Null unless the result is infeasible. */
  static @Nullable ConflictView of(Problem problem, Result result) {
    if (result.status() != Status.INFEASIBLE) {
      return null;
    }
    Times times = new Times(problem, "EEE d MMM uuuu HH:mm");
    List<Line> lines = new ArrayList<>();
    for (String name : result.conflict()) {
      Job job = PricedPlan.job(problem, name);
      lines.add(
          new Line(
              name,
              times.start(job.release()),
              times.end(job.due()),
              times.length(job.duration())));
    }
    return new ConflictView(lines, Sentences.remedy(result));
  }
}
