package org.rwnt.solver;

import java.util.Locale;

/** Why the work ended before it was complete. */
public enum StopReason {
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The gap limit was reached. */
  GAP_LIMIT,
  /** The solve was cancelled, or its thread interrupted. */
  CANCELLED,
  /** A proof would have needed more memory than the heap has. */
  MEMORY,
  /** The backend's arithmetic was not exact enough to close the gap. */
  NUMERICS;

  /** The name in JSON and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
