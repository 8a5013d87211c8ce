package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/** A schedule under construction, with each step's earliest end and latest start. */
final class Sequence {
  private final Instance instance;
  private final int[] steps;
  private final long[] earliestEnd;
  private final long[] latestStart;
  private final boolean[] runs;
  private int size;

  Sequence(Instance instance) {
    this.instance = instance;
    steps = new int[instance.size];
    earliestEnd = new long[instance.size];
    latestStart = new long[instance.size];
    runs = new boolean[instance.size];
  }

  void clear() {
    size = 0;
    Arrays.fill(runs, false);
  }

  int size() {
    return size;
  }

  int step(int position) {
    return steps[position];
  }

  boolean runs(int job) {
    return runs[job];
  }

  long length(int step) {
    return instance.length(step >> 1, (step & 1) == 1);
  }

  /** When the steps before this position end at the earliest. */
  long free(int position) {
    return position == 0 ? 0 : earliestEnd[position - 1];
  }

  /** When the step at this position must start at the latest. */
  long needed(int position) {
    return position == size ? Instance.NEVER : latestStart[position];
  }

  /** Whether the step fits in place of those from {@code from} up to, and without, {@code to}. */
  boolean fits(int step, int from, int to) {
    long end = Math.max(free(from), instance.release[step >> 1]) + length(step);
    return end <= instance.due[step >> 1] && end <= needed(to);
  }

  /** The first position whose step can start late enough for the job to go before it. */
  int firstPosition(int job) {
    long end = instance.release[job] + instance.duration[job];
    int found = Arrays.binarySearch(latestStart, 0, size, end);
    return found < 0 ? -found - 1 : found;
  }

  /** Where the step fits and adds the least idle time, the latest of equals; -1 if nowhere. */
  int bestPosition(int step) {
    int job = step >> 1;
    long length = length(step);
    int best = -1;
    long leastDelay = Long.MAX_VALUE;
    for (int at = firstPosition(job); at <= size && free(at) + length <= instance.due[job]; at++) {
      if (fits(step, at, at)) {
        long start = Math.max(free(at), instance.release[job]);
        long next = at == size ? free(at) : earliestEnd[at] - length(steps[at]);
        long delay = Math.max(0, start + length - next);
        if (delay == 0) {
          return at;
        }
        if (delay <= leastDelay) {
          leastDelay = delay;
          best = at;
        }
      }
    }
    return best;
  }

  void insert(int position, int step) {
    int moved = size - position;
    System.arraycopy(steps, position, steps, position + 1, moved);
    System.arraycopy(earliestEnd, position, earliestEnd, position + 1, moved);
    System.arraycopy(latestStart, position, latestStart, position + 1, moved);
    size++;
    runs[step >> 1] = true;
    steps[position] = step;
    retime(position);
  }

  void replace(int position, int step) {
    runs[steps[position] >> 1] = false;
    runs[step >> 1] = true;
    steps[position] = step;
    retime(position);
  }

  void remove(int position) {
    runs[steps[position] >> 1] = false;
    size--;
    int moved = size - position;
    System.arraycopy(steps, position + 1, steps, position, moved);
    System.arraycopy(earliestEnd, position + 1, earliestEnd, position, moved);
    System.arraycopy(latestStart, position + 1, latestStart, position, moved);
    retime(position);
  }

  /** Spreads a change at this position both ways, as far as it has an effect. */
  private void retime(int position) {
    for (int at = position; at < size; at++) {
      long end = Math.max(free(at), instance.release[steps[at] >> 1]) + length(steps[at]);
      if (at > position && end == earliestEnd[at]) {
        break;
      }
      earliestEnd[at] = end;
    }
    for (int at = Math.min(position, size - 1); at >= 0; at--) {
      long start = Math.min(needed(at + 1), instance.due[steps[at] >> 1]) - length(steps[at]);
      if (at < position && start == latestStart[at]) {
        break;
      }
      latestStart[at] = start;
    }
  }

  Column column() {
    return new Column(Arrays.copyOf(steps, size));
  }
}
