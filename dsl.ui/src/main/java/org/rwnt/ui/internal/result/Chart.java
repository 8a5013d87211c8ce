package org.rwnt.ui.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.report.internal.Step.Action;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;

/** The plans as Gantt charts, one under another on one time axis. */
public record Chart(List<Row> rows, Axis axis) {
  /** A plan's heading has no job, and an outsourced job has no run. */
  public record Row(int plan, String label, @Nullable Job job, @Nullable Run run) {}

  static Chart of(Problem problem, Result result) {
    List<Row> rows = new ArrayList<>();
    int number = 0;
    for (Plan plan : result.plans()) {
      number++;
      PricedPlan priced = new PricedPlan(problem, plan, number);
      rows.add(new Row(number, heading(priced, result.plans().size()), null, null));
      for (Run run : plan.schedule()) {
        rows.add(new Row(number, run.job(), PricedPlan.job(problem, run.job()), run));
      }
      for (String job : plan.outsourced()) {
        rows.add(new Row(number, job, PricedPlan.job(problem, job), null));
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

  private static String heading(PricedPlan plan, int plans) {
    StringJoiner actions = new StringJoiner("; ").setEmptyValue("keep every accepted job");
    jobs(plan.names(Action.REPAIR)).ifPresent(jobs -> actions.add("repair " + jobs));
    jobs(plan.names(Action.OUTSOURCE)).ifPresent(jobs -> actions.add("outsource " + jobs));
    String cost = Numbers.cost(plan.fixedCost());
    return "Plan "
        + plan.number()
        + " of "
        + plans
        + ": "
        + actions
        + ". Costs "
        + cost
        + " if nothing fails.";
  }

  private static Optional<String> jobs(List<String> names) {
    String listed = String.join(", ", names);
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(listed.length() <= 24 ? listed : Numbers.count(names.size(), "job"));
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
