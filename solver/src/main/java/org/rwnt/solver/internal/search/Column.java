package org.rwnt.solver.internal.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A feasible schedule: jobs in running order, each kept or repaired, each started as early as it
 * can. Two columns are equal if they treat every job alike, whatever their order. Immutable.
 */
public final class Column {
  public static final Column EMPTY = new Column(new int[0]);

  private final int[] steps;
  private final long hash;

  /** Takes over an array of {@link #step} codes. */
  public Column(int[] steps) {
    this.steps = steps;
    long sum = 0;
    for (int step : steps) {
      long mixed = (step + 1) * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
    hash = sum;
  }

  /** Encodes a job with its mode. */
  public static int step(int job, boolean repaired) {
    return 2 * job + (repaired ? 1 : 0);
  }

  public int size() {
    return steps.length;
  }

  public int job(int position) {
    return steps[position] >> 1;
  }

  public boolean repaired(int position) {
    return (steps[position] & 1) == 1;
  }

  public int step(int position) {
    return steps[position];
  }

  /** This column with only the jobs that pass the test, which is still feasible. */
  public Column retaining(IntPredicate job) {
    int[] kept = new int[steps.length];
    int size = 0;
    for (int step : steps) {
      if (job.test(step >> 1)) {
        kept[size++] = step;
      }
    }
    return size == steps.length ? this : new Column(Arrays.copyOf(kept, size));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column column
        && hash == column.hash
        && Arrays.equals(sorted(), column.sorted());
  }

  private int[] sorted() {
    int[] copy = steps.clone();
    Arrays.sort(copy);
    return copy;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(hash);
  }
}
