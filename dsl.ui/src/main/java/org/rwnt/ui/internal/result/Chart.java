package org.rwnt.ui.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;

/** The plans as Gantt charts, one under another on one time axis. */
public record Chart(List<Row> rows, Axis axis) {
  /** A plan's heading has no job, and an outsourced job has no run. */
  public record Row(String label, @Nullable Job job, @Nullable Run run) {}

  static Chart of(Problem problem, Result result) {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    for (Plan plan : result.plans()) {
      rows.add(new Row(heading(new PricedPlan(problem, plan, ++number), plan), null, null));
      for (Run run : plan.schedule()) {
        rows.add(new Row(run.job(), PricedPlan.job(problem, run.job()), run));
      }
      for (String job : plan.outsourced()) {
        rows.add(new Row(job, PricedPlan.job(problem, job), null));
      }
    }
    List<Job> jobs = result.accepted().stream().map(job -> PricedPlan.job(problem, job)).toList();
    long from = jobs.stream().mapToLong(Job::release).min().orElse(0);
    long due = jobs.stream().mapToLong(Job::due).max().orElse(0);
    long end =
        result.plans().stream()
            .flatMap(plan -> plan.schedule().stream())
            .mapToLong(Run::end)
            .max()
            .orElse(due);
    // One distant due date must not squeeze all the work into a corner.
    long to = Math.max(from + 1, Math.min(due, end + (end - from) / 2));
    return new Chart(rows, new Axis(from, to, problem.timeline()));
  }

  private static String heading(PricedPlan priced, Plan plan) {
    long repaired = plan.schedule().stream().filter(Run::repair).count();
    return "Plan "
        + priced.number()
        + ": keep "
        + (plan.schedule().size() - repaired)
        + ", repair "
        + repaired
        + ", outsource "
        + plan.outsourced().size()
        + ". Costs "
        + Numbers.cost(priced.fixedCost())
        + " if nothing fails.";
  }

  /** What a row says in words, for its tooltip. */
  String describe(Row row) {
    Job job = row.job();
    Run run = row.run();
    if (job == null) {
      return row.label();
    }
    String window = "\nWindow " + axis.stretch(job.release(), job.due());
    if (run == null) {
      return job.name() + ": outsourced" + window;
    }
    String action = run.repair() ? ": repaired, " : ": kept, ";
    return job.name() + action + axis.stretch(run.start(), run.end()) + window;
  }
}
