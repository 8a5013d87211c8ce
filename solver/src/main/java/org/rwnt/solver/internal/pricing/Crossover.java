package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.rwnt.solver.internal.search.Column;

/**
 * Breeds a column from two good ones. It orders all jobs as the first does up to some moment and as
 * the second does after it, and finds the cheapest treatments for that order by dynamic programming
 * over time. Times are rounded against the schedule, so every result is feasible.
 */
final class Crossover {
  /** A sort key holds a job's index in so many bits, below its start. */
  private static final int INDEX_BITS = 14;

  private final int size;
  private final int shift;
  private final Clock clock;
  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] order;
  private final long[] first;
  private final long[] second;
  private final int[] saving;

  // Row k holds, for each cell from low[k] to high[k], the most that the jobs from k on can save.
  private final long[] low;
  private final long[] high;
  private final int[][] rows;
  private int[] shifted = new int[0];

  Crossover(Clock clock, long mostCells) {
    this.clock = clock;
    size = clock.due.length;
    long widest = 0;
    for (int job = 0; job < size; job++) {
      widest = Math.max(widest, clock.due[job] - clock.release[job]);
    }
    // A row spans two windows at most.
    int bits = clock.gridBits();
    while ((widest >> bits) > mostCells / (2L * size + 1)) {
      bits++;
    }
    shift = bits;
    order = new long[size];
    first = new long[size];
    second = new long[size];
    saving = new int[2 * size];
    low = new long[size + 1];
    high = new long[size + 1];
    rows = new int[size + 1][1];
  }

  Column breed(Choices choices, List<Column> parents) {
    startTimes(parents.get(random.nextInt(parents.size())), first);
    startTimes(parents.get(random.nextInt(parents.size())), second);
    int count = arrange(choices);
    round(choices);
    low[count] = Arrays.stream(clock.due).max().orElse(0) >> shift;
    high[0] = 0;
    for (int at = 0; at < count; at++) {
      high[at + 1] = Math.max(high[at], clock.due[job(at)] >> shift);
    }
    high[count] = low[count];
    rows[count][0] = 0;
    for (int at = count - 1; at >= 0; at--) {
      low[at] = Math.min(low[at + 1], up(clock.release[job(at)]));
      high[at] = Math.max(high[at], low[at]);
      fill(at);
    }
    return best(count);
  }

  private int job(int at) {
    return (int) (order[at] & ((1 << INDEX_BITS) - 1));
  }

  private long up(long time) {
    return -(-time >> shift);
  }

  private void startTimes(Column column, long[] starts) {
    Arrays.fill(starts, -1);
    long time = 0;
    for (int position = 0; position < column.size(); position++) {
      int job = column.job(position);
      starts[job] = Math.max(time, clock.release[job]);
      time = starts[job] + clock.length[column.step(position)];
    }
  }

  /** Sorts the jobs that can run by a start time, and returns their number. */
  private int arrange(Choices choices) {
    long cut = random.nextInt(4) == 0 ? Long.MAX_VALUE : clock.due[random.nextInt(size)];
    int count = 0;
    for (int job = 0; job < size; job++) {
      if (choices.canRun(job)) {
        long start =
            first[job] >= 0 && (first[job] < cut || second[job] < 0) ? first[job] : second[job];
        if (start < 0) {
          long latest = clock.due[job] - clock.length[choices.shortest(job)];
          start = random.nextLong(clock.release[job], latest + 1);
        }
        order[count++] = ((start >> shift) << INDEX_BITS) | job;
      }
    }
    Arrays.sort(order, 0, count);
    return count;
  }

  private void round(Choices choices) {
    double total = Double.MIN_NORMAL;
    for (int job = 0; job < size; job++) {
      total += choices.canRun(job) ? choices.relaxedSkip[job] : 0;
    }
    for (int step = 0; step < saving.length; step++) {
      double saved = Math.max(0, choices.relaxedSkip[step >> 1] - choices.cost[step]);
      saving[step] = (int) (saved / total * (1 << 30));
    }
  }

  private void fill(int at) {
    int width = (int) (high[at] - low[at] + 1);
    if (rows[at].length < width) {
      rows[at] = new int[width + width / 4];
    }
    if (shifted.length < width) {
      shifted = new int[width + width / 4];
    }
    int[] row = rows[at];
    copy(at + 1, low[at], row, 0, width);
    int job = job(at);
    long release = up(clock.release[job]);
    for (int step = 2 * job; step <= 2 * job + 1; step++) {
      long length = up(clock.length[step]);
      long latest = (clock.due[job] >> shift) - length;
      if (saving[step] > 0 && latest >= release) {
        int to = (int) (Math.min(latest, high[at]) - low[at] + 1);
        int from = (int) Math.min(to, release - low[at]);
        Arrays.fill(shifted, 0, from, cell(at + 1, release + length));
        copy(at + 1, low[at] + from + length, shifted, from, to - from);
        raise(row, shifted, to, saving[step]);
      }
    }
  }

  /** A maximum, written so that Java 17 vectorises it. */
  private static void raise(int[] target, int[] source, int count, int saved) {
    for (int i = 0; i < count; i++) {
      int excess = target[i] - (source[i] + saved);
      target[i] -= excess & (excess >> 31);
    }
  }

  private void copy(int source, long time, int[] target, int at, int count) {
    int early = (int) Math.max(0, Math.min(count, low[source] - time));
    Arrays.fill(target, at, at + early, rows[source][0]);
    if (early < count) {
      System.arraycopy(
          rows[source], (int) (time + early - low[source]), target, at + early, count - early);
    }
  }

  private int cell(int at, long time) {
    return rows[at][(int) Math.max(0, time - low[at])];
  }

  private Column best(int count) {
    int[] steps = new int[count];
    int taken = 0;
    long time = 0;
    for (int at = 0; at < count; at++) {
      int saved = cell(at, time);
      if (saved != cell(at + 1, time)) {
        long start = Math.max(time, up(clock.release[job(at)]));
        int step = 2 * job(at);
        if (saving[step] == 0
            || saved != saving[step] + cell(at + 1, start + up(clock.length[step]))) {
          step++;
        }
        steps[taken++] = step;
        time = start + up(clock.length[step]);
      }
    }
    return new Column(Arrays.copyOf(steps, taken));
  }
}
