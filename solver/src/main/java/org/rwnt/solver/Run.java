package org.rwnt.solver;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A job's time on the machine in one plan. Immutable. */
public final class Run {
  private final String job;
  private final long start;
  private final long end;
  private final boolean repair;

  private Run(String job, long start, long end, boolean repair) {
    this.job = job;
    this.start = start;
    this.end = end;
    this.repair = repair;
  }

  /** Returns a run. */
  public static Run of(String job, long start, long end, boolean repair) {
    return new Run(job, start, end, repair);
  }

  /** The job's name. */
  public String job() {
    return job;
  }

  /** When it starts. */
  public long start() {
    return start;
  }

  /** When it ends, with its repair. */
  public long end() {
    return end;
  }

  /** Whether it is repaired rather than kept. */
  public boolean repair() {
    return repair;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Run run
        && job.equals(run.job)
        && start == run.start
        && end == run.end
        && repair == run.repair;
  }

  @Override
  public int hashCode() {
    return Objects.hash(job, start, end, repair);
  }

  @Override
  public String toString() {
    return job + " " + start + ".." + end + (repair ? " repaired" : "");
  }
}
