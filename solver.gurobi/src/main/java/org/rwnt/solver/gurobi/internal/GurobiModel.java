package org.rwnt.solver.gurobi.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.rwnt.solver.gurobi.internal.GurobiApi.Symbol;
import org.rwnt.solver.internal.backend.Watchdog;

/**
 * A {@code GRBModel} with numbered rows and columns. A row with two different bounds becomes two
 * constraints, because Gurobi's own ranges add a hidden variable.
 */
final class GurobiModel implements AutoCloseable {
  /** {@code GRB.Status.OPTIMAL}. */
  static final int OPTIMAL = 2;

  private final Environments environments;
  private final GurobiApi api;
  private final Object env;
  private final Object model;
  private final List<Object> variables = new ArrayList<>();
  private final List<Object> constraints = new ArrayList<>();

  /** For each row, the positions of its constraints. */
  private final List<int[]> rows = new ArrayList<>();

  private boolean closed;

  /** Starts an empty model on one thread, with this tolerance for rows, duals and integrality. */
  GurobiModel(Environments environments, double tolerance) {
    this.environments = environments;
    api = environments.api();
    env = environments.borrow();
    try {
      model = api.create(api.newModel, env);
    } catch (RuntimeException e) {
      environments.giveBack(env);
      throw e;
    }
    try {
      set(Symbol.THREADS, 1);
      set(Symbol.FEASIBILITY_TOL, tolerance);
      set(Symbol.OPTIMALITY_TOL, tolerance);
      set(Symbol.INT_FEAS_TOL, tolerance);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  int addColumn(double cost, double lower, double upper, char type, int[] in, double[] entries) {
    List<Object> where = new ArrayList<>();
    DoubleStream.Builder coefficients = DoubleStream.builder();
    for (int i = 0; i < in.length; i++) {
      for (int constraint : rows.get(in[i])) {
        where.add(constraints.get(constraint));
        coefficients.add(entries[i]);
      }
    }
    variables.add(
        api.call(
            api.addVar,
            open(),
            finite(lower),
            finite(upper),
            cost,
            type,
            api.constraints(where),
            coefficients.build().toArray(),
            ""));
    return variables.size() - 1;
  }

  int addRow(double lower, double upper, int[] in, double[] entries) {
    Object sum = api.create(api.newExpr);
    Object terms = api.variables(Arrays.stream(in).mapToObj(variables::get).toList());
    api.call(api.addTerms, sum, entries, terms);
    if (lower == upper) {
      rows.add(new int[] {constrain(sum, '=', lower)});
    } else if (lower == Double.NEGATIVE_INFINITY) {
      rows.add(new int[] {constrain(sum, '<', upper)});
    } else if (upper == Double.POSITIVE_INFINITY) {
      rows.add(new int[] {constrain(sum, '>', lower)});
    } else {
      rows.add(new int[] {constrain(sum, '>', lower), constrain(sum, '<', upper)});
    }
    return rows.size() - 1;
  }

  private int constrain(Object sum, char sense, double side) {
    constraints.add(api.call(api.addConstr, open(), sum, sense, finite(side), ""));
    return constraints.size() - 1;
  }

  private static double finite(double value) {
    return Math.max(-GurobiApi.INFINITY, Math.min(GurobiApi.INFINITY, value));
  }

  void set(Symbol parameter, int value) {
    api.call(api.setIntParam, open(), parameter, value);
  }

  void set(Symbol parameter, double value) {
    api.call(api.setDoubleParam, open(), parameter, finite(value));
  }

  void setStart(double[] values) {
    api.call(api.update, open());
    api.call(api.setOnVars, open(), Symbol.START, api.variables(variables), values);
  }

  /** Returns Gurobi's status code. */
  int optimize(BooleanSupplier stop) {
    Object target = open();
    Watchdog.Watch watch = Watchdog.watch(stop, () -> api.call(api.terminate, target));
    try {
      api.call(api.optimize, target);
    } finally {
      watch.end();
    }
    return integer(Symbol.STATUS);
  }

  int integer(Symbol attribute) {
    return (int) api.call(api.getInt, open(), attribute);
  }

  double real(Symbol attribute) {
    return (double) api.call(api.getDouble, open(), attribute);
  }

  double[] values() {
    return variables.isEmpty()
        ? new double[0]
        : (double[]) api.call(api.getOnVars, open(), Symbol.X, api.variables(variables));
  }

  /** One for each row. At most one of a row's two constraints is active. */
  double[] duals() {
    if (rows.isEmpty()) {
      return new double[0];
    }
    double[] pi =
        (double[]) api.call(api.getOnConstrs, open(), Symbol.PI, api.constraints(constraints));
    return rows.stream()
        .mapToDouble(row -> Arrays.stream(row).mapToDouble(i -> pi[i]).sum())
        .toArray();
  }

  private Object open() {
    if (closed) {
      throw new IllegalStateException("The program is closed");
    }
    return model;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      api.call(api.modelDispose, model);
      environments.giveBack(env);
    }
  }
}
