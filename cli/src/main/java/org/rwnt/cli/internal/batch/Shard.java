package org.rwnt.cli.internal.batch;

/**
 * One of {@code count} parts of a case list, numbered from 1.
 *
 * <p>Each run of {@code count} neighbouring cases gives one to every shard, so a list sorted by
 * size is spread evenly. The deal starts at another shard each time, so that a pattern in the list,
 * such as eight budgets for each model, does not give one shard all the hard ones. Unfinished
 * result files rely on this deal: it must never change.
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** The shard, out of {@code count}, that a case belongs to. */
  public static int of(int caseNumber, int count) {
    long round = (caseNumber - 1L) / count;
    long mixed = (round + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    long start = (mixed ^ (mixed >>> 31)) >>> 2;
    return Math.floorMod(start + caseNumber - 1, count) + 1;
  }

  public boolean has(int caseNumber) {
    return of(caseNumber, count) == index;
  }
}
