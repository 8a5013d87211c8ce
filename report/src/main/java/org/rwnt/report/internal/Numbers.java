package org.rwnt.report.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Digits that read back as exactly this number, without an exponent. */
  public static String exact(double value) {
    return plain(BigDecimal.valueOf(value));
  }

  /** No decimals if whole; otherwise two, or as many as three significant digits need. */
  public static String cost(double value) {
    String text = rounded(value, 2, 3);
    return text.length() > 2 && text.charAt(text.length() - 2) == '.' ? text + "0" : text;
  }

  /** A failure level, to three significant digits. */
  public static String level(double value) {
    return rounded(value, 0, 3);
  }

  /** A fraction as a percentage, which is 0 only if the fraction is. */
  public static String percent(double fraction) {
    return rounded(100 * fraction, 0, 2) + "%";
  }

  /** How far a cost is from another, with its sign; 0 within the solver's tolerance. */
  public static String difference(double cost, double base) {
    return same(cost, base) ? "0" : (cost > base ? "+" : "") + cost(cost - base);
  }

  /** Whether two costs are equal within the tolerance of {@code optimal}. */
  public static boolean same(double one, double other) {
    return Math.abs(one - other) <= 1e-6 + 1e-8 * Math.max(one, other);
  }

  /** For example {@code 1 job} or {@code 3 jobs}. */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String rounded(double value, int decimals, int digits) {
    BigDecimal number = BigDecimal.valueOf(value);
    int wholeDigits = number.precision() - number.scale();
    int scale = Math.min(9, Math.max(decimals, digits - wholeDigits));
    return plain(number.setScale(scale, RoundingMode.HALF_UP));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
