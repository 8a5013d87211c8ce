package org.rwnt.solver.internal.pricing;

/**
 * For each block and load, the cheapest way to deal with the hosts from there on if they had no
 * releases (Lawler and Moore). Each job runs once, which {@link CompletionTable} does not ensure,
 * so the two bounds are weak in different places. Rounding times down only relaxes it.
 */
final class KnapsackTable {
  private final Occurrences occurrences;
  private final Clock clock;
  private final int shift;
  private final double[][] rows;
  private final double[] shifted;

  KnapsackTable(Occurrences occurrences, long mostCells) {
    this.occurrences = occurrences;
    clock = occurrences.clock;
    int blocks = occurrences.host.length;
    long horizon = occurrences.earliest[blocks];
    int bits = clock.gridBits();
    while ((horizon >> bits) > mostCells / (blocks + 1)) {
      bits++;
    }
    shift = bits;
    rows = new double[blocks + 1][];
    for (int block = 0; block <= blocks; block++) {
      long latest = block == 0 ? 0 : clock.due[occurrences.host[block - 1]];
      rows[block] = new double[(int) (Math.max(latest, occurrences.earliest[block]) >> shift) + 1];
    }
    shifted = new double[rows[blocks].length];
  }

  /** Returns its work, in the units of {@link Means#attempt}. */
  long fill(Choices choices) {
    long work = 0;
    for (int block = rows.length - 2; block >= 0; block--) {
      int job = occurrences.host[block];
      double[] row = rows[block];
      double[] next = rows[block + 1];
      add(row, next, choices.skip[job]);
      work += row.length / 2;
      for (int step = 2 * job; step <= 2 * job + 1; step++) {
        if (choices.cost[step] != Choices.NO) {
          int length = (int) (clock.length[step] >> shift);
          int count = Math.min(row.length, (int) (clock.due[job] >> shift) - length + 1);
          System.arraycopy(next, length, shifted, 0, count);
          lower(row, shifted, count, choices.cost[step]);
        }
      }
    }
    return work;
  }

  private static void add(double[] target, double[] source, double cost) {
    for (int i = 0; i < target.length; i++) {
      target[i] = source[i] + cost;
    }
  }

  private static void lower(double[] target, double[] source, int count, double cost) {
    for (int i = 0; i < count; i++) {
      target[i] = Math.min(target[i], source[i] + cost);
    }
  }

  double from(int block, long load) {
    return rows[block][(int) Math.min(rows[block].length - 1, load >> shift)];
  }
}
