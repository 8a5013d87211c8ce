package org.rwnt.solver.internal.pricing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.rwnt.solver.internal.search.Instance;

/**
 * An instance's times made small without changing which schedules are feasible. They start at 0,
 * lose their common factor, and lose any stretch after a release that is longer than all the work,
 * because a schedule that starts each job as early as it can is idle there.
 */
final class Clock {
  /** Finer than this many cells to the mean job, a table costs more than it prunes. */
  private static final int CELLS_PER_JOB = 256;

  final long[] release;
  final long[] due;

  /** The machine time of each step; {@link Instance#NEVER} where it does not fit. */
  final long[] length;

  Clock(Instance instance) {
    int size = instance.size;
    length = new long[2 * size];
    long work = 0;
    for (int job = 0; job < size; job++) {
      length[2 * job] = instance.fits(job) ? instance.duration[job] : Instance.NEVER;
      length[2 * job + 1] = instance.repairedDuration[job];
      long longest = instance.fits(job) ? instance.length(job, instance.canRepair(job)) : 0;
      work = Math.min(Instance.NEVER, work + longest);
    }
    long[] moments = LongStream.of(instance.release).sorted().distinct().toArray();
    long[] moved = new long[moments.length];
    long unit = 0;
    for (int i = 1; i < moments.length; i++) {
      moved[i] = moved[i - 1] + Math.min(work, moments[i] - moments[i - 1]);
      unit = gcd(unit, moved[i]);
    }
    for (long time : length) {
      unit = time == Instance.NEVER ? unit : gcd(unit, time);
    }
    unit = Math.max(1, unit);
    release = new long[size];
    due = new long[size];
    for (int job = 0; job < size; job++) {
      release[job] = moved[Arrays.binarySearch(moments, instance.release[job])] / unit;
      int found = Arrays.binarySearch(moments, instance.due[job]);
      int before = found < 0 ? -found - 2 : found;
      due[job] = (moved[before] + Math.min(work, instance.due[job] - moments[before])) / unit;
    }
    for (int step = 0; step < length.length; step++) {
      length[step] /= length[step] == Instance.NEVER ? 1 : unit;
    }
  }

  /** How many low bits of a time a table should drop. */
  int gridBits() {
    double total = 0;
    for (int job = 0; job < due.length; job++) {
      total += (double) Math.min(length[2 * job], due[job] - release[job]);
    }
    return Math.max(0, Math.getExponent(2 * total / (due.length + 1) / CELLS_PER_JOB));
  }

  private static long gcd(long a, long b) {
    return a == 1 ? 1 : BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
  }
}
