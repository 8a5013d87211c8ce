package org.rwnt.solver.internal.limit;

/** Sets of jobs as words of bits. */
final class Bits {
  private Bits() {}

  static long[] none(int jobs) {
    return new long[(jobs + 63) / 64];
  }

  static boolean has(long[] set, int job) {
    return (set[job >> 6] & (1L << job)) != 0;
  }

  static void set(long[] set, int job) {
    set[job >> 6] |= 1L << job;
  }

  static long[] with(long[] set, int job) {
    long[] copy = set.clone();
    set(copy, job);
    return copy;
  }
}
