package org.rwnt.solver.internal.pricing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Instance;

/**
 * The blocks of an instance in memory. A <em>guest</em> is a job that runs ahead of its own block.
 * A label remembers its guests in a bit set, where a job holds a slot from its first block as a
 * guest to its own, so the set is as long as the windows are wide, however many jobs there are.
 */
final class Occurrences {
  /** The job whose block it is. */
  final int[] host;

  /** The guests of each block, in release order. */
  final int[][] guests;

  /** The number, over all blocks, of each block's first occurrence; the host is its last. */
  final int[] first;

  /** Each job's bit, or -1 if it is never a guest. */
  final int[] slot;

  /** The longs in a set. */
  final int words;

  /** The earliest release in this block and all later ones. */
  final long[] earliest;

  /** The times that labels and tables count in. */
  final Clock clock;

  private Occurrences(Instance instance, int[][] guests) {
    clock = new Clock(instance);
    int size = instance.size;
    this.guests = guests;
    host = IntStream.range(0, size).map(instance.blocks::host).toArray();
    first = new int[size + 1];
    slot = new int[size];
    Arrays.fill(slot, -1);
    Deque<Integer> spare = new ArrayDeque<>();
    int slots = 0;
    for (int block = 0; block < size; block++) {
      first[block + 1] = first[block] + guests[block].length + 1;
      for (int guest : guests[block]) {
        if (slot[guest] < 0) {
          slot[guest] = spare.isEmpty() ? slots++ : spare.pop();
        }
      }
      if (slot[host[block]] >= 0) {
        spare.push(slot[host[block]]);
      }
    }
    words = Math.max(1, (slots + 63) / 64);
    earliest = new long[size + 1];
    earliest[size] = size == 0 ? 0 : clock.due[host[size - 1]];
    for (int block = size - 1; block >= 0; block--) {
      earliest[block] = Math.min(earliest[block + 1], clock.release[host[block]]);
    }
  }

  /** Returns null if there are more than {@code most} occurrences. */
  static @Nullable Occurrences of(Instance instance, long most) {
    int[][] guests = new int[instance.size][];
    long count = 0;
    for (int block = 0; block < instance.size && count <= most; block++) {
      int[] jobs = instance.blocks.jobs(block);
      guests[block] = Arrays.copyOf(jobs, jobs.length - 1);
      count += jobs.length;
    }
    return count <= most ? new Occurrences(instance, guests) : null;
  }

  int count() {
    return first[host.length];
  }
}
