package org.rwnt.solver.gurobi.simulated;

import java.util.Map;
import java.util.TreeMap;

public final class GRBLinExpr {
  final Map<Integer, Double> terms = new TreeMap<>();

  public void addTerms(double[] coefficients, GRBVar[] variables) throws GRBException {
    GRBException.require(coefficients.length == variables.length, "The lengths differ");
    for (int i = 0; i < variables.length; i++) {
      terms.merge(variables[i].index(), coefficients[i], Double::sum);
    }
  }
}
