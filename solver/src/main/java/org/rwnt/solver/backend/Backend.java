package org.rwnt.solver.backend;

/**
 * An LP and MILP library, found by {@link java.util.ServiceLoader}.
 *
 * <p>One instance serves all threads. Making it and asking its {@link #name} must work even when
 * the library is missing; every other method then throws a {@link org.rwnt.solver.SolverException}
 * that says what to install. A backend prints nothing.
 */
public interface Backend {
  /** The word that selects this backend, in lower case. */
  String name();

  /** The library's version. It returns only if the backend is ready to solve. */
  String version();

  /** Returns an empty LP. */
  LinearProgram newLinearProgram();

  /** Returns an empty MILP. */
  IntegerProgram newIntegerProgram();
}
