package org.rwnt.solver.backend;

/** An LP and MILP library, found by {@link java.util.ServiceLoader}. */
public interface Backend {
  /** Returns an empty LP. */
  LinearProgram newLinearProgram();
}
