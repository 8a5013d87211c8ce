package org.rwnt.solver.internal.ortools;

import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import java.util.function.BooleanSupplier;
import org.rwnt.solver.SolverException;
import org.rwnt.solver.backend.IntegerProgram;

/** A MILP solved by SCIP, on one thread. */
final class ScipProgram implements IntegerProgram {
  /**
   * Ctrl-C belongs to the JVM. Under a tighter tolerance SCIP asks its LP solver for more than that
   * can give, and it complains on standard error. On the occurrence MILPs, restarts and all but a
   * few rounds of cuts cost several times what they save.
   */
  private static final String PARAMETERS =
      """
      misc/catchctrlc = FALSE
      numerics/feastol = 1e-7
      presolving/maxrestarts = 0
      separating/maxrounds = 0
      separating/maxroundsroot = 5
      separating/aggregation/freq = -1
      """;

  /** About 30 years: a longer limit would overflow OR-Tools' clock. */
  private static final double LONGEST_LIMIT = 1e9;

  private static final int[] NO_ROWS = {};
  private static final double[] NO_COEFFICIENTS = {};

  private final NativeSolver solver =
      new NativeSolver(OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
  private double gap;
  private double timeLimit = Double.POSITIVE_INFINITY;
  private boolean hasSolution;
  private double bound = Double.NEGATIVE_INFINITY;

  @Override
  public int addColumn(double cost, double lower, double upper, boolean integer) {
    return solver.addColumn(cost, lower, upper, integer, NO_ROWS, NO_COEFFICIENTS);
  }

  @Override
  public void addRow(double lower, double upper, int[] columns, double[] coefficients) {
    solver.addRow(lower, upper, columns, coefficients);
  }

  @Override
  public void setStart(double[] values) {
    solver.setHint(values);
  }

  @Override
  public void setGap(double gap) {
    this.gap = gap;
  }

  @Override
  public void setTimeLimit(double seconds) {
    timeLimit = seconds;
  }

  @Override
  public void setThreads(int threads) {
    // SCIP's concurrent mode cannot be interrupted through OR-Tools.
  }

  @Override
  public Ending solve(BooleanSupplier stop) {
    // SCIP divides the gap by the bound, not by the objective.
    solver.setParameters(PARAMETERS + "limits/gap = " + gap / Math.max(1 - gap, 1e-9));
    if (timeLimit < LONGEST_LIMIT) {
      solver.setTimeLimit(1 + (long) (1000 * timeLimit)); // 0 would mean no limit
    }
    long started = System.nanoTime();
    ResultStatus status = solver.solve(stop);
    if (status == ResultStatus.INFEASIBLE) {
      bound = Double.POSITIVE_INFINITY;
      return Ending.INFEASIBLE;
    }
    hasSolution = status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE;
    if (hasSolution) {
      bound = solver.bound();
      return status == ResultStatus.OPTIMAL ? Ending.SOLVED : Ending.STOPPED;
    }
    if (status == ResultStatus.NOT_SOLVED
        || stop.getAsBoolean()
        || System.nanoTime() - started >= 1e9 * timeLimit) {
      return Ending.STOPPED;
    }
    throw new SolverException(
        "SCIP failed on a MILP (" + status + "). The default method, colgen, needs no MILP.");
  }

  @Override
  public boolean hasSolution() {
    return hasSolution;
  }

  @Override
  public double value(int column) {
    if (!hasSolution) {
      throw new IllegalStateException("The MILP has no solution");
    }
    return solver.value(column);
  }

  @Override
  public double bound() {
    return bound <= -1e20 ? Double.NEGATIVE_INFINITY : bound; // SCIP's infinity
  }

  @Override
  public void close() {
    solver.close();
  }
}
