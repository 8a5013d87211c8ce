package org.rwnt.solver.internal.ortools;

import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.mainJNI;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.rwnt.solver.internal.backend.Watchdog;

/**
 * An {@code MPSolver} held by raw handles. OR-Tools' Java proxies have finalizers, one for every
 * row and column, which would cost as much as solving a small LP. Misuse throws, and never reaches
 * native code.
 */
@SuppressWarnings("NullAway") // the proxy arguments of the JNI calls only keep a proxy alive
final class NativeSolver implements AutoCloseable {
  private long solver;
  private final long objective;
  private long[] columns = new long[64];
  private long[] rows = new long[32];
  private int columnCount;
  private int rowCount;

  NativeSolver(OptimizationProblemType type) {
    solver = mainJNI.new_MPSolver("", type.swigValue());
    objective = mainJNI.MPSolver_objective(solver, null);
  }

  int addColumn(
      double cost, double lower, double upper, boolean whole, int[] in, double[] coefficients) {
    check(in, coefficients, rowCount);
    long column = mainJNI.MPSolver_makeVar(handle(), null, lower, upper, whole, "");
    if (columnCount == columns.length) {
      columns = Arrays.copyOf(columns, 2 * columnCount);
    }
    columns[columnCount] = column;
    if (cost != 0) {
      mainJNI.MPObjective_setCoefficient(objective, null, column, null, cost);
    }
    for (int i = 0; i < in.length; i++) {
      mainJNI.MPConstraint_setCoefficient(row(in[i]), null, column, null, coefficients[i]);
    }
    return columnCount++;
  }

  int addRow(double lower, double upper, int[] in, double[] coefficients) {
    check(in, coefficients, columnCount);
    long row = mainJNI.MPSolver_makeConstraint__SWIG_0(handle(), null, lower, upper);
    if (rowCount == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rowCount);
    }
    rows[rowCount] = row;
    for (int i = 0; i < in.length; i++) {
      mainJNI.MPConstraint_setCoefficient(row, null, column(in[i]), null, coefficients[i]);
    }
    return rowCount++;
  }

  /** Comes before any change, so that a refused call leaves the program as it was. */
  private static void check(int[] in, double[] coefficients, int count) {
    Objects.checkFromIndexSize(0, in.length, coefficients.length);
    for (int index : in) {
      Objects.checkIndex(index, count);
    }
  }

  /** Takes a value for each column. */
  void setHint(double[] values) {
    if (values.length != columnCount) {
      throw new IllegalArgumentException(values.length + " values for " + columnCount + " columns");
    }
    MPVariable[] proxies = mainJNI.MPSolver_variables(handle(), null);
    mainJNI.MPSolver_setHint(handle(), null, proxies, values);
  }

  void setTimeLimit(long milliseconds) {
    mainJNI.MPSolver_setTimeLimit(handle(), null, milliseconds);
  }

  /** Only after a solve that found a solution. */
  double bound() {
    handle();
    return mainJNI.MPObjective_bestBound(objective, null);
  }

  void setParameters(String parameters) {
    if (!mainJNI.MPSolver_setSolverSpecificParametersAsString(handle(), null, parameters)) {
      throw new IllegalStateException("OR-Tools refused the parameters " + parameters);
    }
  }

  ResultStatus solve(BooleanSupplier stop) {
    long handle = handle();
    Watchdog.Watch watch =
        Watchdog.watch(stop, () -> mainJNI.MPSolver_interruptSolve(handle, null));
    try {
      return ResultStatus.swigToEnum(mainJNI.MPSolver_solve__SWIG_0(handle, null));
    } finally {
      watch.end();
    }
  }

  /** Forgets the basis. */
  void reset() {
    mainJNI.MPSolver_reset(handle(), null);
  }

  double value(int column) {
    return mainJNI.MPVariable_solutionValue(column(column), null);
  }

  double dual(int row) {
    return mainJNI.MPConstraint_dualValue(row(row), null);
  }

  private long column(int index) {
    return columns[Objects.checkIndex(index, columnCount)];
  }

  private long row(int index) {
    return rows[Objects.checkIndex(index, rowCount)];
  }

  private long handle() {
    if (solver == 0) {
      throw new IllegalStateException("The program is closed");
    }
    return solver;
  }

  @Override
  public void close() {
    if (solver != 0) {
      mainJNI.delete_MPSolver(solver);
      solver = 0;
      columnCount = 0;
      rowCount = 0;
    }
  }
}
