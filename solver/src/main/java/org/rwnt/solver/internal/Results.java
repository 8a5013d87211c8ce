package org.rwnt.solver.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;

/** Puts what a search found in the user's terms. */
public final class Results {
  private Results() {}

  /** Starts a result with the status, the budget, the bound and the answer. */
  public static Result.Builder of(Instance instance, Outcome outcome) {
    if (outcome.isInfeasible()) {
      return Result.builder(Status.INFEASIBLE).budget(instance.budget);
    }
    Answer answer = outcome.answer();
    Status unproved = answer == null ? Status.UNKNOWN : Status.FEASIBLE;
    Result.Builder result =
        Result.builder(outcome.isOptimal() ? Status.OPTIMAL : unproved).budget(instance.budget);
    StopReason reason = outcome.stopReason();
    if (reason != null && !outcome.isOptimal()) {
      result.stopReason(reason);
    }
    double bound = Math.max(0, outcome.bound());
    if (answer == null) {
      return result.bound(bound);
    }
    List<Plan> plans = new ArrayList<>();
    for (int i = 0; i < answer.plans().size(); i++) {
      plans.add(plan(instance, answer.accepted(), answer.plans().get(i), answer.shares()[i]));
    }
    Map<String, Double> worstCase = new LinkedHashMap<>();
    for (int job = 0; job < instance.size; job++) {
      if (answer.worstCase()[job] > 0) {
        worstCase.put(name(instance, job), answer.worstCase()[job]);
      }
    }
    return result
        .objective(answer.objective())
        .bound(Math.min(bound, answer.objective()))
        .accepted(names(instance, job -> answer.accepted()[job]))
        .rejected(names(instance, job -> !answer.accepted()[job]))
        .plans(plans)
        .worstCase(worstCase);
  }

  /** The column with its times; the accepted jobs that it skips are outsourced. */
  public static Plan plan(Instance instance, boolean[] accepted, Column column, double share) {
    List<Run> schedule = new ArrayList<>();
    boolean[] runs = new boolean[instance.size];
    long time = 0;
    for (int position = 0; position < column.size(); position++) {
      int job = column.job(position);
      long start = Math.max(time, instance.release[job]);
      time = start + instance.length(job, column.repaired(position));
      schedule.add(Run.of(name(instance, job), start, time, column.repaired(position)));
      runs[job] = true;
    }
    return Plan.builder()
        .share(share)
        .schedule(schedule)
        .outsourced(names(instance, job -> accepted[job] && !runs[job]))
        .build();
  }

  private static List<String> names(Instance instance, IntPredicate chosen) {
    return IntStream.range(0, instance.size)
        .filter(chosen)
        .mapToObj(job -> name(instance, job))
        .toList();
  }

  private static String name(Instance instance, int job) {
    return instance.problem.jobs().get(job).name();
  }
}
