package org.rwnt.solver.gurobi.internal;

import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.SolverException;
import org.rwnt.solver.backend.IntegerProgram;
import org.rwnt.solver.gurobi.internal.GurobiApi.Symbol;

/** A MILP solved by Gurobi. */
final class GurobiIntegerProgram implements IntegerProgram {
  private static final double TOLERANCE = 1e-8;

  /** INFEASIBLE, and INF_OR_UNBD, which means the same since the objective is bounded. */
  private static final Set<Integer> NO_SOLUTION = Set.of(3, 4);

  /** TIME_LIMIT and INTERRUPTED. */
  private static final Set<Integer> CUT_SHORT = Set.of(9, 11);

  private static final int[] NO_ROWS = {};
  private static final double[] NO_COEFFICIENTS = {};

  private final GurobiModel model;
  private double gap;
  private double @Nullable [] values;
  private double bound = Double.NEGATIVE_INFINITY;

  GurobiIntegerProgram(Environments environments) {
    model = new GurobiModel(environments, TOLERANCE);
  }

  @Override
  public int addColumn(double cost, double lower, double upper, boolean integer) {
    return model.addColumn(cost, lower, upper, integer ? 'I' : 'C', NO_ROWS, NO_COEFFICIENTS);
  }

  @Override
  public void addRow(double lower, double upper, int[] columns, double[] coefficients) {
    model.addRow(lower, upper, columns, coefficients);
  }

  @Override
  public void setStart(double[] values) {
    model.setStart(values);
  }

  @Override
  public void setGap(double gap) {
    this.gap = gap;
  }

  @Override
  public void setTimeLimit(double seconds) {
    model.set(Symbol.TIME_LIMIT, seconds);
  }

  @Override
  public void setThreads(int threads) {
    model.set(Symbol.THREADS, Math.min(threads, 1024)); // Gurobi's maximum
  }

  @Override
  public Ending solve(BooleanSupplier stop) {
    model.set(Symbol.MIP_GAP, gap);
    model.set(Symbol.MIP_GAP_ABS, 0.0);
    int status = model.optimize(stop);
    if (NO_SOLUTION.contains(status)) {
      bound = Double.POSITIVE_INFINITY;
      return Ending.INFEASIBLE;
    }
    boolean optimal = status == GurobiModel.OPTIMAL;
    if (!optimal && !CUT_SHORT.contains(status)) {
      throw new SolverException(
          "Gurobi ended a MILP with status code "
              + status
              + ". If a file gurobi.env sets limits, remove them.");
    }
    // A solve that is stopped before its first solution may have no bound to read yet.
    if (optimal || model.integer(Symbol.SOL_COUNT) > 0) {
      values = model.values();
      if (model.integer(Symbol.IS_MIP) != 0) {
        bound = model.real(Symbol.OBJ_BOUND);
      } else if (optimal) {
        bound = model.real(Symbol.OBJ_VAL);
      }
    }
    return optimal ? Ending.SOLVED : Ending.STOPPED;
  }

  @Override
  public boolean hasSolution() {
    return values != null;
  }

  @Override
  public double value(int column) {
    if (values == null) {
      throw new IllegalStateException("The MILP has no solution");
    }
    return values[column];
  }

  @Override
  public double bound() {
    return bound <= -GurobiApi.INFINITY ? Double.NEGATIVE_INFINITY : bound;
  }

  @Override
  public void close() {
    model.close();
  }
}
