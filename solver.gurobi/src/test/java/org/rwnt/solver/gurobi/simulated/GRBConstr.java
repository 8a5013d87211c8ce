package org.rwnt.solver.gurobi.simulated;

import java.util.Map;

public record GRBConstr(int index, double lower, double upper, Map<Integer, Double> terms) {
  int[] columns() {
    return terms.keySet().stream().mapToInt(column -> column).toArray();
  }

  double[] coefficients() {
    return terms.values().stream().mapToDouble(coefficient -> coefficient).toArray();
  }
}
