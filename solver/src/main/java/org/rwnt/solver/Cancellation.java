package org.rwnt.solver;

/** Ends a solve early from any thread. The solve still returns its best answer and bound. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Makes one that is not cancelled yet. */
  public Cancellation() {}

  /** Asks every solve that uses this to stop. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether {@link #cancel()} was called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
