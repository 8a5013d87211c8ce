package org.rwnt.dsl.internal.rules;

import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.model.Job;

/**
 * A job on its way from the text to the solver.
 *
 * @param written its own clauses
 * @param effective those and the defaults that it inherits
 * @param job null if it has an error
 */
public record ResolvedJob(JobDraft written, JobDraft effective, @Nullable Job job) {
  public String name() {
    return Names.normal(written.name());
  }
}
