package org.rwnt.solver.internal.ortools;

import com.google.ortools.linearsolver.MPSolver.OptimizationProblemType;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.rwnt.solver.backend.LinearProgram;

/** An LP solved by GLOP. */
final class GlopProgram implements LinearProgram {
  /** Presolve and scaling would change the matrix between solves and so lose the basis. */
  private static final String WARM = "use_preprocessing:false use_scaling:false";

  /** Tried in turn, from scratch, when a warm solve fails. */
  private static final List<String> CAREFUL =
      List.of(
          "use_preprocessing:true use_scaling:true",
          "use_preprocessing:false use_scaling:true use_dual_simplex:true");

  private final NativeSolver solver =
      new NativeSolver(OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
  private boolean solved;

  GlopProgram() {
    solver.setParameters(WARM);
  }

  @Override
  public int addRow(double lower, double upper, int[] columns, double[] coefficients) {
    solved = false;
    return solver.addRow(lower, upper, columns, coefficients);
  }

  @Override
  public int addColumn(double cost, double lower, double upper, int[] rows, double[] coefficients) {
    solved = false;
    return solver.addColumn(cost, lower, upper, false, rows, coefficients);
  }

  @Override
  public boolean solve(BooleanSupplier stop) {
    solved = solver.solve(stop) == ResultStatus.OPTIMAL;
    for (int i = 0; !solved && i < CAREFUL.size() && !stop.getAsBoolean(); i++) {
      solver.reset();
      solver.setParameters(CAREFUL.get(i));
      solved = solver.solve(stop) == ResultStatus.OPTIMAL;
      solver.setParameters(WARM);
    }
    return solved;
  }

  @Override
  public double value(int column) {
    requireOptimum();
    return solver.value(column);
  }

  @Override
  public double dual(int row) {
    requireOptimum();
    return solver.dual(row);
  }

  private void requireOptimum() {
    if (!solved) {
      throw new IllegalStateException("The LP has no optimum since its last change");
    }
  }

  @Override
  public void close() {
    solver.close();
  }
}
