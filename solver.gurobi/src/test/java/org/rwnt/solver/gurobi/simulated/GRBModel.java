package org.rwnt.solver.gurobi.simulated;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.rwnt.solver.gurobi.simulated.GRBException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rwnt.solver.backend.IntegerProgram;
import org.rwnt.solver.backend.LinearProgram;
import org.rwnt.solver.gurobi.simulated.GRB.DoubleAttr;
import org.rwnt.solver.gurobi.simulated.GRB.DoubleParam;
import org.rwnt.solver.internal.backend.Backends;

public final class GRBModel {
  private final GRBEnv env;
  private final List<GRBVar> variables = new ArrayList<>();
  private final List<GRBConstr> constraints = new ArrayList<>();
  private final Map<DoubleParam, Double> parameters =
      new EnumMap<>(Map.of(DoubleParam.MIPGap, 1e-4, DoubleParam.TimeLimit, 1e100));
  private volatile boolean terminated;
  private int status = 1;
  private double[] start;
  private double[] values;
  private double[] duals;
  private double bound;

  public GRBModel(GRBEnv env) throws GRBException {
    require(env.started, "The environment is not started");
    require(env.models++ == 0, "Two models could use one environment at once");
    this.env = env;
    GRB.OPEN.incrementAndGet();
  }

  public GRBVar addVar(
      double lower, double upper, double cost, char type, GRBConstr[] in, double[] by, String name)
      throws GRBException {
    require("CI".indexOf(type) >= 0 && in.length == by.length, "Bad variable");
    GRBVar variable = new GRBVar(variables.size(), open(lower), open(upper), cost, type == 'I');
    for (int i = 0; i < in.length; i++) {
      in[i].terms().put(variable.index(), by[i]);
    }
    variables.add(variable);
    return variable;
  }

  public GRBConstr addConstr(GRBLinExpr sum, char sense, double side, String name)
      throws GRBException {
    require("<=>".indexOf(sense) >= 0, "Bad sense");
    double lower = sense == '<' ? NEGATIVE_INFINITY : open(side);
    double upper = sense == '>' ? POSITIVE_INFINITY : open(side);
    constraints.add(new GRBConstr(constraints.size(), lower, upper, new TreeMap<>(sum.terms)));
    return constraints.get(constraints.size() - 1);
  }

  private static double open(double bound) {
    return Math.abs(bound) >= 1e100 ? bound * POSITIVE_INFINITY : bound;
  }

  public void set(GRB.IntParam parameter, int value) throws GRBException {
    require(value >= 0 && value <= 1024, parameter + " is out of range");
  }

  public void set(DoubleParam parameter, double value) throws GRBException {
    require(value >= (parameter.name().endsWith("Tol") ? 1e-9 : 0), parameter + " is too small");
    parameters.put(parameter, value);
  }

  public void set(DoubleAttr attribute, GRBVar[] on, double[] to) throws GRBException {
    require(attribute == DoubleAttr.Start && on.length == to.length, "Bad start");
    start = to.clone();
  }

  public void update() {}

  public void terminate() {
    terminated = true;
  }

  public void optimize() {
    terminated = false;
    values = null;
    duals = null;
    status = get(GRB.IntAttr.IsMIP) == 1 ? solveMilp() : solveLp();
  }

  private int solveLp() {
    try (LinearProgram lp = Backends.get("ortools").newLinearProgram()) {
      variables.forEach(
          v -> lp.addColumn(v.cost(), v.lower(), v.upper(), new int[0], new double[0]));
      constraints.forEach(c -> lp.addRow(c.lower(), c.upper(), c.columns(), c.coefficients()));
      if (!lp.solve(() -> terminated)) {
        return terminated ? 11 : 4;
      }
      values = variables.stream().mapToDouble(v -> lp.value(v.index())).toArray();
      duals = constraints.stream().mapToDouble(c -> lp.dual(c.index())).toArray();
      return 2;
    }
  }

  private int solveMilp() {
    try (IntegerProgram milp = Backends.get("ortools").newIntegerProgram()) {
      variables.forEach(v -> milp.addColumn(v.cost(), v.lower(), v.upper(), v.integer()));
      constraints.forEach(c -> milp.addRow(c.lower(), c.upper(), c.columns(), c.coefficients()));
      if (start != null) {
        milp.setStart(start);
      }
      milp.setGap(parameters.get(DoubleParam.MIPGap));
      milp.setTimeLimit(parameters.get(DoubleParam.TimeLimit));
      IntegerProgram.Ending ending = milp.solve(() -> terminated);
      if (milp.hasSolution()) {
        values = variables.stream().mapToDouble(v -> milp.value(v.index())).toArray();
      }
      bound = Math.max(-1e100, milp.bound());
      return switch (ending) {
        case SOLVED -> 2;
        case INFEASIBLE -> 3;
        case STOPPED -> terminated ? 11 : 9;
      };
    }
  }

  public int get(GRB.IntAttr attribute) {
    return switch (attribute) {
      case Status -> status;
      case SolCount -> values == null ? 0 : 1;
      case IsMIP -> variables.stream().anyMatch(GRBVar::integer) ? 1 : 0;
    };
  }

  public double get(DoubleAttr attribute) throws GRBException {
    if (attribute == DoubleAttr.ObjBound && duals == null) {
      return bound;
    }
    require(attribute == DoubleAttr.ObjVal && values != null, "No " + attribute);
    return variables.stream().mapToDouble(v -> v.cost() * values[v.index()]).sum();
  }

  public double[] get(DoubleAttr attribute, GRBVar[] of) throws GRBException {
    require(attribute == DoubleAttr.X && values != null, "No " + attribute);
    return Arrays.stream(of).mapToDouble(v -> values[v.index()]).toArray();
  }

  public double[] get(DoubleAttr attribute, GRBConstr[] of) throws GRBException {
    require(attribute == DoubleAttr.Pi && duals != null, "No " + attribute);
    return Arrays.stream(of).mapToDouble(c -> duals[c.index()]).toArray();
  }

  public void dispose() {
    env.models--;
    GRB.OPEN.decrementAndGet();
  }
}
