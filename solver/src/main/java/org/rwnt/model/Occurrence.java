package org.rwnt.model;

/** A place in the running order that a job may take: ahead of its host, or as the host itself. */
public final class Occurrence {
  private final Job job;
  private final Job host;

  Occurrence(Job job, Job host) {
    this.job = job;
    this.host = host;
  }

  /** The job that runs. */
  public Job job() {
    return job;
  }

  /** The job that lends its due time: the job itself, or one whose window lies inside its own. */
  public Job host() {
    return host;
  }

  /** The earliest start. */
  public long release() {
    return job.release();
  }

  /** The latest end. */
  public long deadline() {
    return host.due();
  }
}
