package org.rwnt.solver.backend;

import java.util.function.BooleanSupplier;

/**
 * A minimisation MILP that is built and then solved once. Columns are numbered from 0 as they are
 * added, bounds may be infinite, and the objective is bounded below. Rows and integrality must hold
 * to 10<sup>-7</sup>. One thread uses it at a time.
 */
public interface IntegerProgram extends AutoCloseable {
  /** Adds a column and returns its number. */
  int addColumn(double cost, double lower, double upper, boolean integer);

  /** Adds a row with coefficients in distinct, existing columns. */
  void addRow(double lower, double upper, int[] columns, double[] coefficients);

  /** Offers a first solution, with a value for every column. One that is infeasible is ignored. */
  void setStart(double[] values);

  /** Lets the solve end once (objective − bound) / objective is at most this. Unless set, 0. */
  void setGap(double gap);

  /** Limits the solve's wall-clock time. Unless set, it is infinite. */
  void setTimeLimit(double seconds);

  /** Allows this many threads. Unless set, 1. */
  void setThreads(int threads);

  /**
   * Solves, giving up soon after {@code stop} turns true. Any thread may ask {@code stop}.
   *
   * @throws org.rwnt.solver.SolverException if the library fails
   */
  Ending solve(BooleanSupplier stop);

  /** Whether the solve found a solution, which a stopped one may have too. */
  boolean hasSolution();

  /** A column's value in the best solution. */
  double value(int column);

  /** No solution costs less: negative infinity if nothing is known, positive if there is none. */
  double bound();

  /** Frees native memory. */
  @Override
  void close();

  /** How a solve ended. */
  enum Ending {
    /** There is a solution within the gap of the bound. */
    SOLVED,
    /** It is proved that there is no solution. */
    INFEASIBLE,
    /** The time limit or {@code stop} came first. */
    STOPPED
  }
}
