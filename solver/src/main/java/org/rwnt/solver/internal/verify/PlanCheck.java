package org.rwnt.solver.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;

/** Checks that each plan deals with every accepted job once, and that the machine can run it. */
final class PlanCheck {
  private final Problem problem;
  private final Result result;
  private final Faults faults;
  private final Set<String> accepted;

  PlanCheck(Problem problem, Result result, Faults faults) {
    this.problem = problem;
    this.result = result;
    this.faults = faults;
    accepted = new LinkedHashSet<>(result.accepted());
    accepted.removeIf(name -> problem.job(name).isEmpty());
  }

  void run() {
    List<Plan> plans = result.plans();
    if (plans.isEmpty()) {
      faults.add("there is no plan; an answer has at least one, if only an empty one");
    }
    int limit = result.planLimit().orElse(Integer.MAX_VALUE);
    if (plans.size() > limit) {
      faults.add("there are %s plans, but the plan limit is %s", plans.size(), limit);
    }
    for (int i = 0; i < plans.size() && !faults.isFull(); i++) {
      check(i + 1, plans.get(i));
    }
  }

  private void check(int number, Plan plan) {
    Set<String> seen = new HashSet<>();
    for (Run run : plan.schedule()) {
      Job job = firstMention(number, run.job(), seen);
      if (job != null) {
        checkRun(number, run, job);
      }
    }
    for (String name : plan.outsourced()) {
      Job job = firstMention(number, name, seen);
      if (job != null && job.outsourceCost().isEmpty()) {
        faults.add("plan %s outsources job %s, which cannot be outsourced", number, name);
      }
    }
    for (String name : accepted) {
      if (!seen.contains(name)) {
        faults.add("plan %s neither runs nor outsources the accepted job %s", number, name);
      }
    }
    checkOverlaps(number, plan.schedule());
  }

  private @Nullable Job firstMention(int number, String name, Set<String> seen) {
    Job job = problem.job(name).orElse(null);
    if (job == null) {
      faults.add("plan %s names %s, which is not a job of the model", number, name);
    } else if (!accepted.contains(name)) {
      faults.add("plan %s names job %s, which is not accepted", number, name);
    } else if (!seen.add(name)) {
      faults.add("plan %s names job %s twice", number, name);
    } else {
      return job;
    }
    return null;
  }

  private void checkRun(int number, Run run, Job job) {
    if (run.start() < job.release()) {
      faults.add(
          "plan %s starts job %s at %s, before its release at %s",
          number, job.name(), run.start(), job.release());
    }
    if (run.end() > job.due()) {
      faults.add(
          "plan %s ends job %s at %s, after it is due at %s",
          number, job.name(), run.end(), job.due());
    }
    if (run.repair() && job.repairTime().isEmpty()) {
      faults.add("plan %s repairs job %s, which cannot be repaired", number, job.name());
      return;
    }
    long length = job.duration() + (run.repair() ? job.repairTime().getAsLong() : 0);
    if (run.end() < run.start() || run.end() - run.start() != length) {
      faults.add(
          "plan %s runs job %s from %s to %s, but it takes %s"
              + (run.repair() ? " with its repair" : ""),
          number,
          job.name(),
          run.start(),
          run.end(),
          length);
    }
  }

  private void checkOverlaps(int number, List<Run> schedule) {
    List<Run> runs = new ArrayList<>(schedule);
    runs.sort(Comparator.comparingLong(Run::start));
    for (int i = 1; i < runs.size(); i++) {
      Run earlier = runs.get(i - 1);
      Run later = runs.get(i);
      if (later.start() < earlier.end()) {
        faults.add(
            "plan %s starts job %s at %s, while job %s runs until %s",
            number, later.job(), later.start(), earlier.job(), earlier.end());
      }
    }
  }
}
