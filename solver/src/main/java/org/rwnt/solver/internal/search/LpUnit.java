package org.rwnt.solver.internal.search;

/** The unit of cost inside an LP, whose tolerances are absolute. */
public final class LpUnit {
  private LpUnit() {}

  /** A power of two, so that scaling is exact, in which this objective is some hundreds. */
  public static double of(double objective) {
    return Math.scalb(1.0, Math.max(-10, Math.getExponent(objective) - 8));
  }

  /** An objective that has this unit. */
  public static double objective(double unit) {
    return 256 * unit;
  }
}
