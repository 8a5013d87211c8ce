package org.rwnt.solver.internal.pricing;

/** A way to find columns or raise the bound that tries harder each time that it is asked. */
interface Means {
  /** Returned when trying harder would not help, or would not fit in memory. */
  long SPENT = -1;

  /**
   * Makes one attempt.
   *
   * @return its work in about nanoseconds, but counted, so that a run repeats; or {@link #SPENT}
   */
  long attempt();
}
