package org.rwnt.solver.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rwnt.model.Job;

/** What a plan does with a job. */
enum Treatment {
  SKIP,
  KEEP,
  REPAIR;

  private static final long IMPOSSIBLE = Long.MAX_VALUE;

  /**
   * Every choice of a treatment for each job that the machine can run in some order. Choices are
   * numbers in base 3, and the earliest end of one comes from trying each of its jobs last.
   */
  static List<Treatment[]> allRunnable(List<Job> jobs) {
    int count = (int) Math.round(Math.pow(3, jobs.size()));
    long[] end = new long[count];
    Arrays.fill(end, 1, count, IMPOSSIBLE);
    Treatment[] digits = values();
    List<Treatment[]> runnable = new ArrayList<>();
    for (int code = 0; code < count; code++) {
      Treatment[] plan = new Treatment[jobs.size()];
      for (int last = 0, unit = 1; last < plan.length; last++, unit *= 3) {
        int digit = code / unit % 3;
        plan[last] = digits[digit];
        if (plan[last] != SKIP) {
          long free = end[code - digit * unit];
          end[code] = Math.min(end[code], plan[last].end(jobs.get(last), free));
        }
      }
      if (end[code] != IMPOSSIBLE) {
        runnable.add(plan);
      }
    }
    return runnable;
  }

  private long end(Job job, long free) {
    if (free == IMPOSSIBLE || (this == REPAIR && job.repairTime().isEmpty())) {
      return IMPOSSIBLE;
    }
    long repair = this == REPAIR ? job.repairTime().getAsLong() : 0;
    long end = Math.max(free, job.release()) + job.duration() + repair;
    return end <= job.due() ? end : IMPOSSIBLE;
  }
}
