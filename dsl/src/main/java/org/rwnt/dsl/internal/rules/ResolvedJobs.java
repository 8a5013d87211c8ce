package org.rwnt.dsl.internal.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.model.Timeline;

/**
 * All jobs of a model, in the order written.
 *
 * @param timeline null unless the model is dated
 */
public record ResolvedJobs(List<ResolvedJob> all, @Nullable Timeline timeline) {
  public boolean someCanFail() {
    return all.stream().map(ResolvedJob::job).anyMatch(job -> job != null && job.failureCost() > 0);
  }

  /** Starts the problem. No job may have an error. */
  public Problem.Builder toProblem() {
    Problem.Builder problem = Problem.builder();
    for (ResolvedJob resolved : all) {
      Job job = resolved.job();
      if (job == null) {
        throw new IllegalStateException("job " + resolved.name() + " has errors");
      }
      problem.job(job);
    }
    return timeline == null ? problem : problem.timeline(timeline);
  }
}
