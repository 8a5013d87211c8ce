package org.rwnt.solver.internal.milp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A minimisation MILP with names, to be solved or written. No variable is negative. */
public final class Milp {
  /** Stands for a variable that the model does not need because it would always be 0. */
  public static final int NONE = -1;

  /** How a row's sum relates to its right-hand side. */
  public enum Sense {
    AT_MOST,
    AT_LEAST,
    EQUAL
  }

  /** A variable from 0 to {@code upper}, with its value in the starting solution. */
  public record Variable(String name, double cost, double upper, boolean binary, double start) {}

  /** A constraint. */
  public record Row(
      String name, int[] variables, double[] coefficients, Sense sense, double side) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final BooleanSupplier stop;

  public Milp() {
    this(() -> false);
  }

  /** Building a large model takes seconds, so it throws {@link Abandoned} once told to stop. */
  Milp(BooleanSupplier stop) {
    this.stop = stop;
  }

  /** The model is not wanted any more. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public int binary(String name, double cost, boolean start) {
    variables.add(new Variable(name, cost, 1, true, start ? 1 : 0));
    return variables.size() - 1;
  }

  public int continuous(String name, double cost, double upper, double start) {
    variables.add(new Variable(name, cost, upper, false, start));
    return variables.size() - 1;
  }

  /** Adds a multiple of the sum to the objective. */
  public void charge(double factor, Sum sum) {
    int[] charged = sum.variables();
    double[] coefficients = sum.coefficients();
    for (int i = 0; i < charged.length; i++) {
      Variable old = variables.get(charged[i]);
      double cost = old.cost() + factor * coefficients[i];
      variables.set(
          charged[i], new Variable(old.name(), cost, old.upper(), old.binary(), old.start()));
    }
  }

  public void row(String name, Sum sum, Sense sense, double side) {
    if (rows.size() % 1024 == 1023 && stop.getAsBoolean()) {
      throw new Abandoned();
    }
    rows.add(new Row(name, sum.variables(), sum.coefficients(), sense, side));
  }

  /** The sum's value in the starting solution. */
  double start(Sum sum) {
    int[] terms = sum.variables();
    double[] coefficients = sum.coefficients();
    double value = 0;
    for (int i = 0; i < terms.length; i++) {
      value += coefficients[i] * variables.get(terms[i]).start();
    }
    return value;
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }
}
