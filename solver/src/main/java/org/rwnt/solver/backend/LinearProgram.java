package org.rwnt.solver.backend;

import java.util.function.BooleanSupplier;

/**
 * A minimisation LP that grows between solves and starts each from the last basis. Rows and columns
 * are numbered from 0 as they are added, and bounds may be infinite. One thread uses it at a time.
 */
public interface LinearProgram extends AutoCloseable {
  /** Adds a row with coefficients in distinct, existing columns, and returns its number. */
  int addRow(double lower, double upper, int[] columns, double[] coefficients);

  /** Adds a column with coefficients in distinct, existing rows, and returns its number. */
  int addColumn(double cost, double lower, double upper, int[] rows, double[] coefficients);

  /**
   * Solves, giving up soon after {@code stop} turns true. Any thread may ask {@code stop}.
   *
   * @return whether an optimum was found; only then may values be read, until the next change
   */
  boolean solve(BooleanSupplier stop);

  /** A column's optimal value. */
  double value(int column);

  /** The rate at which the optimum grows with the row's active bound. */
  double dual(int row);

  /** Frees native memory. */
  @Override
  void close();
}
