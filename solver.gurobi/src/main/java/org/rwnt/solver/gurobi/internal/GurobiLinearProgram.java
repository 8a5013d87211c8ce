package org.rwnt.solver.gurobi.internal;

import java.util.function.BooleanSupplier;
import org.rwnt.solver.backend.LinearProgram;

/** An LP solved by Gurobi, which keeps the basis between solves by itself. */
final class GurobiLinearProgram implements LinearProgram {
  /** Gurobi's tightest: the bounds of the search are only as good as the duals. */
  private static final double TOLERANCE = 1e-9;

  private final GurobiModel model;
  private boolean solved;
  private double[] values = {};
  private double[] duals = {};

  GurobiLinearProgram(Environments environments) {
    model = new GurobiModel(environments, TOLERANCE);
  }

  @Override
  public int addRow(double lower, double upper, int[] columns, double[] coefficients) {
    solved = false;
    return model.addRow(lower, upper, columns, coefficients);
  }

  @Override
  public int addColumn(double cost, double lower, double upper, int[] rows, double[] coefficients) {
    solved = false;
    return model.addColumn(cost, lower, upper, 'C', rows, coefficients);
  }

  @Override
  public boolean solve(BooleanSupplier stop) {
    solved = false;
    if (model.optimize(stop) == GurobiModel.OPTIMAL) {
      values = model.values();
      duals = model.duals();
      solved = true;
    }
    return solved;
  }

  @Override
  public double value(int column) {
    requireOptimum();
    return values[column];
  }

  @Override
  public double dual(int row) {
    requireOptimum();
    return duals[row];
  }

  private void requireOptimum() {
    if (!solved) {
      throw new IllegalStateException("The LP has no optimum since its last change");
    }
  }

  @Override
  public void close() {
    model.close();
  }
}
