package org.rwnt.solver.internal.milp;

import java.util.LinkedHashMap;
import java.util.Map;

/** A linear expression under construction. Terms keep the order in which they first came. */
public final class Sum {
  private final Map<Integer, Double> terms = new LinkedHashMap<>();

  public static Sum of(int variable) {
    return new Sum().plus(1, variable);
  }

  /** Adds a term, unless the variable is {@link Milp#NONE}. */
  public Sum plus(double coefficient, int variable) {
    if (variable != Milp.NONE && coefficient != 0) {
      terms.merge(variable, coefficient, (a, b) -> a + b == 0 ? null : a + b);
    }
    return this;
  }

  public Sum plus(double factor, Sum other) {
    other.terms.forEach((variable, coefficient) -> plus(factor * coefficient, variable));
    return this;
  }

  public boolean isEmpty() {
    return terms.isEmpty();
  }

  int[] variables() {
    int[] variables = new int[terms.size()];
    int next = 0;
    for (int variable : terms.keySet()) {
      variables[next++] = variable;
    }
    return variables;
  }

  double[] coefficients() {
    double[] coefficients = new double[terms.size()];
    int next = 0;
    for (double coefficient : terms.values()) {
      coefficients[next++] = coefficient;
    }
    return coefficients;
  }
}
