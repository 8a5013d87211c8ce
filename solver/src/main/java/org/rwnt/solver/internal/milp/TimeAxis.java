package org.rwnt.solver.internal.milp;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rwnt.solver.internal.search.Instance;

/**
 * The smallest numbers that say the same about time: a running order fits the windows on this axis
 * exactly if it fits the real ones. A stretch without a release or due time shrinks to the work
 * that could be done in it, and a common factor is divided out.
 */
final class TimeAxis {
  private final long[] points;
  private final long[] positions;
  private final long unit;

  /** Takes the jobs that may run, and for each of them whether it may be repaired. */
  TimeAxis(Instance instance, int[] jobs, boolean[] repairable) {
    points =
        Arrays.stream(jobs)
            .boxed()
            .flatMapToLong(job -> LongStream.of(instance.release[job], instance.due[job]))
            .sorted()
            .distinct()
            .toArray();
    long[] work = new long[points.length];
    long common = 0;
    for (int job : jobs) {
      long longest = instance.length(job, repairable[job]);
      common = gcd(gcd(common, longest), instance.duration[job]);
      int end = index(instance.due[job]);
      for (int i = index(instance.release[job]); i < end; i++) {
        work[i] = Math.min(work[i] + longest, points[i + 1] - points[i]);
      }
    }
    unit = Math.max(1, Arrays.stream(work).reduce(common, TimeAxis::gcd));
    positions = new long[points.length];
    IntStream.range(1, points.length)
        .forEachOrdered(i -> positions[i] = positions[i - 1] + work[i - 1] / unit);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  private int index(long point) {
    return Arrays.binarySearch(points, point);
  }

  /** Where a release or due time of one of the jobs lies. */
  long at(long point) {
    return positions[index(point)];
  }

  /** How long a duration of one of the jobs is. */
  long length(long duration) {
    return duration / unit;
  }
}
