package org.rwnt.dsl.internal.convert;

import org.rwnt.model.Job;
import org.rwnt.model.Problem;

/** Writes the jobs as a published instance. */
public final class PublishedWriter {
  private PublishedWriter() {}

  /** Every job must have a repair and an outsource cost. */
  public static String text(Problem problem) {
    StringBuilder text = new StringBuilder().append(problem.jobs().size()).append('\n');
    for (Job job : problem.jobs()) {
      text.append(
          String.join(
              " ",
              Values.number(job.weight()),
              Long.toString(job.release()),
              Long.toString(job.due()),
              Long.toString(job.duration()),
              Long.toString(job.repairTime().orElseThrow()),
              Values.number(job.failureCost()),
              Values.number(job.outsourceCost().orElseThrow())));
      text.append('\n');
    }
    return text.toString();
  }
}
