package org.rwnt.solver.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The simplex method in whole numbers, with Bland's rule. It has no tolerance, so a cost of 10^12
 * beside one of 0.01 loses nothing.
 */
final class ExactSimplex {
  private final BigInteger[][] table;
  private final int rows;
  private final int columns;
  private final int[] basic;
  private final int[] nonbasic;
  private BigInteger denominator = BigInteger.ONE;

  private ExactSimplex(List<BigDecimal[]> constraints) {
    rows = constraints.size();
    columns = constraints.get(0).length - 1;
    table = new BigInteger[rows + 1][];
    for (int i = 0; i < rows; i++) {
      table[i] = whole(constraints.get(i));
    }
    table[rows] = new BigInteger[columns + 1];
    Arrays.fill(table[rows], BigInteger.ZERO);
    table[rows][0] = BigInteger.ONE.negate();
    nonbasic = IntStream.range(0, columns).toArray();
    basic = IntStream.range(columns, columns + rows).toArray();
  }

  /**
   * The largest value of the first variable, subject to {@code a·x ≤ b} and {@code x ≥ 0}. Each
   * constraint is its {@code a} followed by its {@code b}, which is not negative.
   */
  static double maximiseFirst(List<BigDecimal[]> constraints) {
    ExactSimplex lp = new ExactSimplex(constraints);
    for (int column = lp.entering(); column >= 0; column = lp.entering()) {
      lp.pivot(lp.leaving(column), column);
    }
    return new BigDecimal(lp.table[lp.rows][lp.columns])
        .divide(new BigDecimal(lp.denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  private static BigInteger[] whole(BigDecimal[] row) {
    int scale = Arrays.stream(row).mapToInt(BigDecimal::scale).max().orElseThrow();
    return Arrays.stream(row)
        .map(a -> a.setScale(scale).unscaledValue())
        .toArray(BigInteger[]::new);
  }

  private int entering() {
    int best = -1;
    for (int j = 0; j < columns; j++) {
      if (table[rows][j].signum() < 0 && (best < 0 || nonbasic[j] < nonbasic[best])) {
        best = j;
      }
    }
    return best;
  }

  private int leaving(int column) {
    int best = -1;
    for (int i = 0; i < rows; i++) {
      if (table[i][column].signum() <= 0) {
        continue;
      }
      int order =
          best < 0
              ? -1
              : table[i][columns]
                  .multiply(table[best][column])
                  .compareTo(table[best][columns].multiply(table[i][column]));
      if (order < 0 || (order == 0 && basic[i] < basic[best])) {
        best = i;
      }
    }
    return best;
  }

  private void pivot(int row, int column) {
    BigInteger pivot = table[row][column];
    for (int i = 0; i <= rows; i++) {
      if (i == row) {
        continue;
      }
      BigInteger factor = table[i][column];
      for (int j = 0; j <= columns; j++) {
        table[i][j] =
            table[i][j]
                .multiply(pivot)
                .subtract(factor.multiply(table[row][j]))
                .divide(denominator);
      }
      table[i][column] = factor.negate();
    }
    table[row][column] = denominator;
    denominator = pivot;
    int entered = nonbasic[column];
    nonbasic[column] = basic[row];
    basic[row] = entered;
  }
}
