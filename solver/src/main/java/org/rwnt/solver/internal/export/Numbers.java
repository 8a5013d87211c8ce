package org.rwnt.solver.internal.export;

/** Numbers as both formats take them. */
final class Numbers {
  private Numbers() {}

  /** Reads back as the same double, in any locale. */
  static String text(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e18
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
