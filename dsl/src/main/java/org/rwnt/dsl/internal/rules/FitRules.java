package org.rwnt.dsl.internal.rules;

import static org.rwnt.io.internal.Printable.quote;

import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;

/** Warns of a job that is valid, but cannot do what it was given the numbers for. */
final class FitRules {
  private final boolean dated;
  private final Findings findings;

  FitRules(boolean dated, Findings findings) {
    this.dated = dated;
    this.findings = findings;
  }

  void check(Job job, JobDraft written) {
    long room = job.due() - job.release();
    long repaired = job.duration() + job.repairTime().orElse(0);
    if (job.duration() > room) {
      findings.warning(
          place(written.duration(), written),
          Codes.JOB_NEVER_FITS,
          "job " + quote(job.name()) + " can never run",
          "It takes "
              + Times.length(job.duration(), dated)
              + but(room)
              + fate(job)
              + " Widen the window or shorten the job.");
    } else if (repaired > room && (written.repairTime() != null || job.failureCost() > 0)) {
      findings.warning(
          place(written.repairTime(), written),
          Codes.REPAIR_NEVER_FITS,
          "job " + quote(job.name()) + " can never be repaired",
          "It takes "
              + Times.length(job.duration(), dated)
              + ", and "
              + Times.length(repaired, dated)
              + " with the repair"
              + but(room)
              + ". Widen the window or "
              + (written.repairTime() == null ? "opt out of the default" : "remove the")
              + " repair.");
    }
    if (job.repairTime().isEmpty()
        && JobRules.value(written.repairCost()).filter(cost -> cost.signum() > 0).isPresent()) {
      findings.warning(
          place(written.repairCost(), written),
          Codes.REPAIR_COST_UNUSED,
          "job " + quote(job.name()) + " has a repair cost but no repair time",
          "It cannot be repaired. Give it a repair time, if only 0.");
    }
  }

  private String but(long room) {
    String length = Times.length(room, dated);
    return ", but its window " + (dated ? "has " + length + " of work" : "is " + length + " long");
  }

  private static String fate(Job job) {
    return job.pin() == Pin.ACCEPT && job.outsourceCost().isEmpty()
        ? ". It must be accepted and cannot be outsourced, so the model is infeasible."
        : ".";
  }

  /** An inherited clause suits other jobs, so then the job's name is blamed. */
  private static Place place(@Nullable Clause<?> own, JobDraft job) {
    return own == null ? job.place() : own.place();
  }
}
