package org.rwnt.report.internal;

import java.util.Locale;
import org.rwnt.model.Job;

/** What one plan does with one job. The start and end mean something only if the job runs. */
public record Step(Job job, Action action, long start, long end) {
  /** The four things that can happen to a job. */
  public enum Action {
    KEEP,
    REPAIR,
    OUTSOURCE,
    REJECT;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean runs() {
    return action == Action.KEEP || action == Action.REPAIR;
  }

  /** What is paid whatever fails. */
  public double fixedCost() {
    return switch (action) {
      case KEEP -> 0;
      case REPAIR -> job.repairCost();
      case OUTSOURCE -> job.outsourceCost().orElse(0);
      case REJECT -> job.weight();
    };
  }

  /** What is paid on top if the job fails in full. */
  public double exposure() {
    return action == Action.KEEP ? job.failureCost() : 0;
  }
}
