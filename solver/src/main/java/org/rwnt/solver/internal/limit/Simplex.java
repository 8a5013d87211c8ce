package org.rwnt.solver.internal.limit;

import java.util.Arrays;

/**
 * A dense simplex for the search's many tiny LPs, which take less time to solve than to hand to a
 * backend. It maximises the first variable subject to {@code a·x ≤ b} with {@code b ≥ 0} and {@code
 * 0 ≤ x ≤ upper}; rows can be added between solves. Nothing is proved by it: its point is only a
 * good place to price at, and its duals only suggest answers and branches.
 */
final class Simplex {
  private static final double FEASIBLE = 1e-12;
  private static final double PIVOT = 1e-9;

  private final int width;

  /** Row i says: its basic variable = row[width] − Σ row[j] × the nonbasic variable j. */
  private double[][] rows = new double[32][];

  private final double[] objective;
  private int height;

  /** Variables are numbered: the given ones first, then a slack for each row. */
  private int[] basic = new int[32];

  private final int[] nonbasic;
  private final double[] upper;

  /** Whether a variable stands in the table as its distance from its upper bound. */
  private final boolean[] flipped;

  Simplex(double[] upper) {
    this.upper = upper;
    width = upper.length;
    flipped = new boolean[width];
    objective = new double[width + 1];
    objective[0] = -1;
    nonbasic = new int[width];
    Arrays.setAll(nonbasic, j -> j);
  }

  /** Adds {@code coefficients·x ≤ limit} and returns its number. */
  int addRow(double[] coefficients, double limit) {
    double[] row = new double[width + 1];
    row[width] = limit;
    for (int v = 0; v < width; v++) {
      row[width] -= flipped[v] ? coefficients[v] * upper[v] : 0;
    }
    for (int j = 0; j < width; j++) {
      row[j] = signed(coefficients, nonbasic[j]);
    }
    for (int i = 0; i < height; i++) {
      subtract(row, signed(coefficients, basic[i]), rows[i]);
    }
    if (height == rows.length) {
      rows = Arrays.copyOf(rows, 2 * height);
      basic = Arrays.copyOf(basic, 2 * height);
    }
    rows[height] = row;
    basic[height] = width + height;
    return height++;
  }

  private double signed(double[] coefficients, int variable) {
    if (variable >= width) {
      return 0;
    }
    return flipped[variable] ? -coefficients[variable] : coefficients[variable];
  }

  /** Solves; false if it stalled or lost its accuracy, in which case it is of no more use. */
  boolean solve() {
    for (int steps = 20 * (width + height); steps > 0; steps--) {
      int row = mostViolated();
      if (row >= 0) {
        if (!dualStep(row)) {
          return false;
        }
        continue;
      }
      int column = mostImproving();
      if (column < 0) {
        return true;
      }
      if (!primalStep(column)) {
        return false;
      }
    }
    return false;
  }

  /** The given variables' values. */
  double[] point() {
    double[] point = new double[width];
    for (int i = 0; i < height; i++) {
      if (basic[i] < width) {
        point[basic[i]] = rows[i][width];
      }
    }
    for (int v = 0; v < width; v++) {
      point[v] = Math.max(0, Math.min(upper[v], flipped[v] ? upper[v] - point[v] : point[v]));
    }
    return point;
  }

  /** Each row's dual value, which is not negative. */
  double[] duals() {
    double[] duals = new double[height];
    for (int j = 0; j < width; j++) {
      if (nonbasic[j] >= width) {
        duals[nonbasic[j] - width] = Math.max(0, objective[j]);
      }
    }
    return duals;
  }

  private double upperOf(int variable) {
    return variable < width ? upper[variable] : Double.POSITIVE_INFINITY;
  }

  private int mostViolated() {
    int worst = -1;
    double most = 10 * FEASIBLE;
    for (int i = 0; i < height; i++) {
      double violation = Math.max(-rows[i][width], rows[i][width] - upperOf(basic[i]));
      if (violation > most) {
        worst = i;
        most = violation;
      }
    }
    return worst;
  }

  private int mostImproving() {
    int best = -1;
    double least = -10 * FEASIBLE;
    for (int j = 0; j < width; j++) {
      if (objective[j] < least) {
        best = j;
        least = objective[j];
      }
    }
    return best;
  }

  /** Harris's ratio test: among the rows that block at about the same step, the largest pivot. */
  private boolean primalStep(int column) {
    double longest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < height; i++) {
      double size = Math.abs(rows[i][column]);
      if (size > FEASIBLE) {
        longest = Math.min(longest, (room(i, column) + FEASIBLE) / size);
      }
    }
    if (upperOf(nonbasic[column]) <= longest) {
      if (Double.isInfinite(upperOf(nonbasic[column]))) {
        return false;
      }
      flipColumn(column);
      return true;
    }
    int best = -1;
    double largest = FEASIBLE;
    for (int i = 0; i < height; i++) {
      double size = Math.abs(rows[i][column]);
      if (size > largest && room(i, column) <= longest * size) {
        best = i;
        largest = size;
      }
    }
    if (best < 0) {
      return false;
    }
    if (rows[best][column] < 0) {
      flipRow(best);
    }
    rows[best][width] = Math.max(0, rows[best][width]);
    pivot(best, column);
    return true;
  }

  /** How far the row's variable can move the way that raising the column moves it. */
  private double room(int row, int column) {
    double value = rows[row][width];
    return Math.max(0, rows[row][column] > 0 ? value : upperOf(basic[row]) - value);
  }

  private boolean dualStep(int leaving) {
    if (rows[leaving][width] > 0) {
      flipRow(leaving);
    }
    double[] row = rows[leaving];
    double longest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < width; j++) {
      if (row[j] < -PIVOT) {
        longest = Math.min(longest, (Math.max(0, objective[j]) + FEASIBLE) / -row[j]);
      }
    }
    int best = -1;
    double largest = PIVOT;
    for (int j = 0; j < width; j++) {
      if (-row[j] > largest && objective[j] <= longest * -row[j]) {
        best = j;
        largest = -row[j];
      }
    }
    if (best >= 0) {
      pivot(leaving, best);
    }
    return best >= 0;
  }

  private void flipColumn(int column) {
    int variable = nonbasic[column];
    flipped[variable] = !flipped[variable];
    for (int i = 0; i <= height; i++) {
      double[] row = i < height ? rows[i] : objective;
      row[width] -= row[column] * upper[variable];
      row[column] = -row[column];
    }
  }

  private void flipRow(int row) {
    int variable = basic[row];
    flipped[variable] = !flipped[variable];
    for (int j = 0; j <= width; j++) {
      rows[row][j] = -rows[row][j];
    }
    rows[row][width] += upper[variable];
  }

  private void pivot(int leaving, int entering) {
    double[] source = rows[leaving];
    double inverse = 1 / source[entering];
    source[entering] = 1;
    for (int j = 0; j <= width; j++) {
      source[j] *= inverse;
    }
    for (int i = 0; i <= height; i++) {
      if (i != leaving) {
        double[] row = i < height ? rows[i] : objective;
        double factor = row[entering];
        row[entering] = 0;
        subtract(row, factor, source);
      }
    }
    int left = basic[leaving];
    basic[leaving] = nonbasic[entering];
    nonbasic[entering] = left;
  }

  private static void subtract(double[] row, double factor, double[] source) {
    if (factor != 0) {
      for (int j = 0; j < row.length; j++) {
        row[j] -= factor * source[j];
      }
    }
  }
}
