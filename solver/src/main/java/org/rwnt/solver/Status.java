package org.rwnt.solver;

import java.util.Locale;

/** What is known about the optimum. */
public enum Status {
  /** The objective is within 1e-6 + 1e-8 × objective of the proved bound. */
  OPTIMAL,
  /** There is an answer, and a bound on how much better one can be. */
  FEASIBLE,
  /** The jobs that must be accepted cannot all run. */
  INFEASIBLE,
  /** The work ended before any answer was found. */
  UNKNOWN;

  /** The name in JSON and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
