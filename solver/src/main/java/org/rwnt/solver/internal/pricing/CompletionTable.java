package org.rwnt.solver.internal.pricing;

import java.util.Arrays;

/**
 * The backward pass: for each occurrence and time, the cheapest way to the end when a job may run
 * any number of times and earns its multiplier each time.
 *
 * <p>No multiplier is above the cost of skipping its job, so the multipliers of the jobs still to
 * come plus this value never exceed the true cost of the rest. Times are rounded down to a grid and
 * costs down to integers, which only widens the relaxation; the integer loops run on vector units.
 */
final class CompletionTable {
  private static final int BLOCKED = 1 << 30;
  private static final int MOST = 1 << 28;

  private final Occurrences occurrences;
  private final Clock clock;
  private final int shift;
  private final int blocks;

  // A row holds the cells from low to high; an earlier time counts as low. Each occurrence has one,
  // and each block one more for the way in, where the block may still be left out.
  private final long[] low;
  private final long[] high;
  private final int[] offset;
  private final int[] rowOf;
  private final int[] cells;
  private final int[] row;
  private final int[] shifted;
  private final int[] lowered;
  private final int[] reduced;
  private double unit;

  CompletionTable(Occurrences occurrences, long mostCells) {
    this.occurrences = occurrences;
    clock = occurrences.clock;
    blocks = occurrences.host.length;
    int rows = occurrences.count() + blocks + 1;
    low = new long[rows];
    high = new long[rows];
    offset = new int[rows];
    rowOf = new int[occurrences.count()];
    reduced = new int[2 * blocks];
    int bits = clock.gridBits();
    while (layOut(bits) > mostCells + rows) {
      bits++;
    }
    shift = bits;
    cells = new int[(int) layOut(bits)];
    int widest = 1;
    for (int block = 0; block < blocks; block++) {
      long width = (clock.due[occurrences.host[block]] >> shift) - low[entry(block)];
      widest = Math.max(widest, (int) width + 1);
    }
    row = new int[widest];
    shifted = new int[widest];
    lowered = new int[widest];
  }

  private int entry(int block) {
    return occurrences.count() + block;
  }

  /** Sets the rows' ranges for this grid, and returns their cells in all. */
  private double layOut(int bits) {
    for (int block = 0; block <= blocks; block++) {
      low[entry(block)] = occurrences.earliest[block] >> bits;
      high[entry(block)] = block == 0 ? 0 : clock.due[occurrences.host[block - 1]] >> bits;
      if (block < blocks) {
        int host = occurrences.host[block];
        int at = occurrences.first[block];
        for (int guest : occurrences.guests[block]) {
          low[at] = clock.release[guest] >> bits;
          high[at++] = (clock.release[host] - 1) >> bits;
        }
        low[at] = clock.release[host] >> bits;
        high[at] = clock.due[host] >> bits;
      }
    }
    double total = 0;
    for (int i = 0; i < low.length; i++) {
      high[i] = Math.max(high[i], low[i]);
      offset[i] = (int) total;
      total += (double) (high[i] - low[i] + 1);
    }
    return total;
  }

  /** What one fill costs, in the units of {@link Means#attempt}. */
  long work() {
    return cells.length / 4 + 40L * rowOf.length;
  }

  /** Fills the table, and returns the bound that it gives on every column. */
  double fill(Choices choices, double[] multiplier) {
    round(choices, multiplier);
    for (int block = blocks - 1; block >= 0; block--) {
      fillBlock(choices, block);
    }
    double sum = 0;
    for (double value : multiplier) {
      sum += value;
    }
    return sum + fromBlock(0, 0) - 1e-12 * sum;
  }

  /** Turns costs less multipliers into integers so small that no path overflows. */
  private void round(Choices choices, double[] multiplier) {
    double gains = 0;
    for (int block = 0; block < blocks; block++) {
      gains += gain(choices, multiplier, occurrences.host[block]);
      for (int guest : occurrences.guests[block]) {
        gains += gain(choices, multiplier, guest);
      }
    }
    unit = Math.max(gains, 1e-200) / MOST;
    for (int step = 0; step < reduced.length; step++) {
      double value = Math.floor((choices.cost[step] - multiplier[step >> 1]) / unit);
      reduced[step] = choices.cost[step] == Choices.NO ? BLOCKED : (int) Math.min(MOST, value);
    }
  }

  private static double gain(Choices choices, double[] multiplier, int job) {
    double cheaper = Math.min(choices.cost[2 * job], choices.cost[2 * job + 1]);
    return Math.max(0, multiplier[job] - cheaper);
  }

  private void fillBlock(Choices choices, int block) {
    int host = occurrences.host[block];
    int in = entry(block);
    long base = low[in];
    int width = (int) (high[in] - base + 1);
    if (!choices.canRun(host)) {
      copy(entry(block + 1), base, cells, offset[in], width);
      return;
    }
    int at = occurrences.first[block + 1] - 1;
    int from = (int) (low[at] - base);
    int end = (int) (high[at] - base + 1);
    Arrays.fill(row, from, Math.max(end, width), BLOCKED);
    for (int step = 2 * host; step <= 2 * host + 1; step++) {
      long length = clock.length[step] >> shift;
      if (reduced[step] != BLOCKED && length < end - from) {
        int to = end - (int) length;
        copy(entry(block + 1), low[at] + length, shifted, from, to - from);
        lower(from, to, reduced[step]);
      }
    }
    System.arraycopy(row, from, cells, offset[at], end - from);
    rowOf[at] = at;
    int[] guests = occurrences.guests[block];
    for (int i = guests.length - 1; i >= 0; i--) {
      at--;
      rowOf[at] = rowOf[at + 1];
      if (reduced[2 * guests[i]] < 0 || reduced[2 * guests[i] + 1] < 0) {
        int start = (int) (low[at] - base);
        Arrays.fill(row, start, from, row[from]);
        from = start;
        addGuest(guests[i], from, (int) (high[at] - base + 1), end);
        System.arraycopy(row, from, cells, offset[at], (int) (high[at] - low[at] + 1));
        rowOf[at] = at;
      }
    }
    Arrays.fill(row, 0, from, row[from]);
    copy(entry(block + 1), base, shifted, 0, width);
    lower(0, width, 0);
    System.arraycopy(row, 0, cells, offset[in], width);
  }

  /** Lets the guest start in the cells from {@code from} up to {@code to}, in one mode at most. */
  private void addGuest(int guest, int from, int to, int end) {
    int kept = shiftInto(shifted, 2 * guest, from, to, end);
    int repaired = shiftInto(lowered, 2 * guest + 1, from, to, end);
    lower(from, kept, reduced[2 * guest]);
    lower(row, lowered, from, repaired, reduced[2 * guest + 1]);
  }

  /** Copies the row as it is one step later, and returns where that copy ends. */
  private int shiftInto(int[] target, int step, int from, int to, int end) {
    long length = clock.length[step] >> shift;
    if (reduced[step] >= 0 || length >= end - from) {
      return from;
    }
    int last = Math.min(to, end - (int) length);
    System.arraycopy(row, from + (int) length, target, from, last - from);
    return last;
  }

  private void lower(int from, int to, int cost) {
    lower(row, shifted, from, to, cost);
  }

  /** A minimum. Java 17 vectorises it only with one index for both arrays, and without Math.min. */
  private static void lower(int[] target, int[] source, int from, int to, int cost) {
    for (int i = from; i < to; i++) {
      int change = source[i] + cost - target[i];
      target[i] += change & (change >> 31);
    }
  }

  /** Copies cells of a row from a time on, with its first value for earlier times. */
  private void copy(int source, long time, int[] target, int at, int count) {
    int early = (int) Math.max(0, Math.min(count, low[source] - time));
    Arrays.fill(target, at, at + early, cells[offset[source]]);
    if (early < count) {
      int start = offset[source] + (int) (time + early - low[source]);
      System.arraycopy(cells, start, target, at + early, count - early);
    }
  }

  private int cell(int source, long time) {
    return cells[offset[source] + (int) Math.max(0, time - low[source])];
  }

  private int inBlock(int occurrence, int hostOccurrence, long time) {
    int source = rowOf[occurrence];
    if (time > high[source]) {
      return time > high[hostOccurrence] ? BLOCKED : cell(hostOccurrence, time);
    }
    return cell(source, time);
  }

  /** The value from the start of a block. */
  double fromBlock(int block, long time) {
    return unit * cell(entry(block), Math.min(high[entry(block)], time >> shift));
  }

  /** The value from an occurrence on, given that the host of its block runs. */
  double fromOccurrence(int occurrence, int hostOccurrence, long time) {
    int value = inBlock(occurrence, hostOccurrence, time >> shift);
    return value > 2 * MOST ? Choices.NO : unit * value;
  }

  /** Counts how often each job runs on a cheapest path. */
  void countRuns(int[] runs) {
    Arrays.fill(runs, 0);
    long time = 0;
    for (int block = 0; block < blocks; block++) {
      int value = cell(entry(block), time);
      if (value == cell(entry(block + 1), time)) {
        continue;
      }
      int last = occurrences.first[block + 1] - 1;
      int[] guests = occurrences.guests[block];
      for (int at = occurrences.first[block], i = 0; at <= last; at++, i++) {
        if (at < last && inBlock(at + 1, last, time) == value) {
          continue;
        }
        int job = at < last ? guests[i] : occurrences.host[block];
        long start = Math.max(time, low[at]);
        int step = 2 * job;
        time = start + (clock.length[step] >> shift);
        if (reduced[step] == BLOCKED
            || value - reduced[step]
                != (at < last ? inBlock(at + 1, last, time) : cell(entry(block + 1), time))) {
          time = start + (clock.length[++step] >> shift);
        }
        value -= reduced[step];
        runs[job]++;
      }
    }
  }
}
