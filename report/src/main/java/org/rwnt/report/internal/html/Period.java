package org.rwnt.report.internal.html;

import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.Times;

/** The line under a page's title. */
final class Period {
  private Period() {}

  /** The number of jobs and, in a dated model, the days that they span. */
  static String of(Problem problem) {
    String jobs = Numbers.count(problem.jobs().size(), "job");
    Times days = new Times(problem, "d MMMM uuuu");
    if (!days.dated() || problem.jobs().isEmpty()) {
      return jobs;
    }
    String first = days.start(problem.jobs().stream().mapToLong(Job::release).min().orElseThrow());
    long due = problem.jobs().stream().mapToLong(Job::due).max().orElseThrow();
    // The last working minute, so that a due time of midnight names the day before.
    String last = days.start(Math.max(0, due - 1));
    return jobs + ", " + (first.equals(last) ? first : first + " to " + last);
  }
}
