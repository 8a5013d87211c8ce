package org.rwnt.dsl.internal.rules;

import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.JobDraft;

/** Fills in the clauses that a job leaves out. */
final class Defaults {
  private Defaults() {}

  static JobDraft apply(JobDraft job, @Nullable JobDraft defaults) {
    if (defaults == null) {
      return job;
    }
    return new JobDraft(
        job.name(),
        job.place(),
        or(job.release(), defaults.release()),
        or(job.due(), defaults.due()),
        or(job.duration(), defaults.duration()),
        or(job.weight(), defaults.weight()),
        or(job.failureCost(), defaults.failureCost()),
        or(job.repairTime(), defaults.repairTime()),
        // "repair takes T" is a whole clause: it does not keep the default's cost.
        job.repairTime() == null ? or(job.repairCost(), defaults.repairCost()) : job.repairCost(),
        or(job.outsourceCost(), defaults.outsourceCost()),
        or(job.must(), defaults.must()),
        or(job.group(), defaults.group()));
  }

  private static <T> @Nullable Clause<T> or(@Nullable Clause<T> own, @Nullable Clause<T> other) {
    return own == null ? other : own;
  }
}
