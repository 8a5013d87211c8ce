package org.rwnt.model.internal;

/** The documented limits of a problem. */
public final class Limits {
  public static final int MAX_JOBS = 10_000;
  public static final long MAX_TIME = 1_000_000_000_000_000L;

  /** Bounds budgets as well as costs. */
  public static final double MAX_COST = 1e12;

  private Limits() {}

  /** Returns {@code value} if it is a legal time of at least {@code least}. */
  public static long time(String what, long value, long least) {
    if (value < least || value > MAX_TIME) {
      throw new IllegalArgumentException(
          what + " must be from " + least + " to 10^15, but is " + value);
    }
    return value;
  }

  /** Returns {@code value} if it is a legal cost or budget. */
  public static double amount(String what, double value) {
    if (!(value >= 0 && value <= MAX_COST)) {
      throw new IllegalArgumentException(what + " must be from 0 to 10^12, but is " + value);
    }
    return Math.abs(value); // no negative zero
  }
}
