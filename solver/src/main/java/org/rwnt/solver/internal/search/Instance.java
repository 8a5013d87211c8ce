package org.rwnt.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.model.Formulation;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.internal.Blocks;

/** A formulation as arrays, indexed by a job's place in the problem. Nothing may write to them. */
public final class Instance {
  public final Problem problem;
  public final Blocks blocks;
  public final int size;
  public final long[] release;
  public final long[] due;
  public final long[] duration;

  /** The duration with a repair; {@link #NEVER} if there is no repair or it never fits. */
  public final long[] repairedDuration;

  public final double[] weight;
  public final double[] failureCost;
  public final double[] repairCost;

  /** Infinite for a job that cannot be outsourced. */
  public final double[] outsourceCost;

  public final Pin[] pin;
  public final double budget;

  /** An index into {@link #groupBudget}, or -1 for a job under the overall budget alone. */
  public final int[] group;

  public final double[] groupBudget;

  /** Longer than any window, yet safe to add to a time. */
  public static final long NEVER = Long.MAX_VALUE / 4;

  public Instance(Formulation formulation) {
    problem = formulation.problem();
    List<Job> jobs = problem.jobs();
    blocks = new Blocks(jobs);
    size = jobs.size();
    release = jobs.stream().mapToLong(Job::release).toArray();
    due = jobs.stream().mapToLong(Job::due).toArray();
    duration = jobs.stream().mapToLong(Job::duration).toArray();
    repairedDuration = jobs.stream().mapToLong(Instance::repairedDuration).toArray();
    weight = jobs.stream().mapToDouble(Job::weight).toArray();
    failureCost = jobs.stream().mapToDouble(Job::failureCost).toArray();
    repairCost = jobs.stream().mapToDouble(Job::repairCost).toArray();
    outsourceCost =
        jobs.stream()
            .mapToDouble(job -> job.outsourceCost().orElse(Double.POSITIVE_INFINITY))
            .toArray();
    pin = jobs.stream().map(Job::pin).toArray(Pin[]::new);
    budget = problem.budget();
    List<String> groups = new ArrayList<>(problem.groupBudgets().keySet());
    group = jobs.stream().mapToInt(job -> job.group().map(groups::indexOf).orElse(-1)).toArray();
    groupBudget = problem.groupBudgets().values().stream().mapToDouble(b -> b).toArray();
  }

  public static Instance of(Problem problem) {
    return new Instance(Formulation.of(problem));
  }

  private static long repairedDuration(Job job) {
    long length = job.duration() + job.repairTime().orElse(NEVER);
    return length <= job.due() - job.release() ? length : NEVER;
  }

  public boolean fits(int job) {
    return release[job] + duration[job] <= due[job];
  }

  public boolean canRepair(int job) {
    return repairedDuration[job] != NEVER;
  }

  public boolean canOutsource(int job) {
    return outsourceCost[job] != Double.POSITIVE_INFINITY;
  }

  /** The highest level that the budgets allow a job of this group, or of no group if it is -1. */
  public double highestLevel(int group) {
    return Math.min(1, group < 0 ? budget : Math.min(budget, groupBudget[group]));
  }

  public long length(int job, boolean repaired) {
    return repaired ? repairedDuration[job] : duration[job];
  }
}
