package org.rwnt.solver.internal.pricing;

import java.util.Arrays;

/** Thins out lists of labels, by dominance and by bound. */
final class Sieve {
  private int[] buckets = new int[64];
  private int[] nextOnFront = new int[32];
  private double[] keys = new double[32];

  /**
   * Drops each label for which another has the same guests and is no later and no dearer: every
   * completion of the one also completes the other.
   */
  void dropDominated(Labels labels) {
    int size = labels.size;
    if (size < 2) {
      return;
    }
    int mask = 4 * Integer.highestOneBit(size) - 1;
    if (buckets.length <= mask) {
      buckets = new int[mask + 1];
    }
    if (nextOnFront.length < size) {
      nextOnFront = new int[2 * size];
    }
    Arrays.fill(buckets, 0, mask + 1, -1);
    for (int label = 0; label < size; label++) {
      int bucket = labels.guestHash(label) & mask;
      while (buckets[bucket] >= 0 && !labels.sameGuests(label, labels, buckets[bucket])) {
        bucket = (bucket + 1) & mask;
      }
      nextOnFront[label] = buckets[bucket];
      buckets[bucket] = label;
    }
    for (int bucket = 0; bucket <= mask; bucket++) {
      if (buckets[bucket] >= 0 && nextOnFront[buckets[bucket]] >= 0) {
        markDominated(labels, sortedByTime(labels, buckets[bucket]));
      }
    }
    keepBelow(labels, Choices.NO, 0);
  }

  private void markDominated(Labels labels, int first) {
    double least = Choices.NO;
    for (int label = first; label >= 0; label = nextOnFront[label]) {
      if (labels.cost[label] < least) {
        least = labels.cost[label];
      } else {
        labels.bound[label] = Choices.NO;
      }
    }
  }

  /** Merge-sorts a chain by time, then cost. */
  private int sortedByTime(Labels labels, int first) {
    int[] next = nextOnFront;
    if (next[first] < 0) {
      return first;
    }
    int middle = first;
    for (int ahead = next[first]; ahead >= 0 && next[ahead] >= 0; ahead = next[next[ahead]]) {
      middle = next[middle];
    }
    int second = next[middle];
    next[middle] = -1;
    int a = sortedByTime(labels, first);
    int b = sortedByTime(labels, second);
    int head = -1;
    int tail = -1;
    while (a >= 0 && b >= 0) {
      boolean takeA =
          labels.time[a] < labels.time[b]
              || (labels.time[a] == labels.time[b] && labels.cost[a] <= labels.cost[b]);
      int taken = takeA ? a : b;
      a = takeA ? next[a] : a;
      b = takeA ? b : next[b];
      if (tail < 0) {
        head = taken;
      } else {
        next[tail] = taken;
      }
      tail = taken;
    }
    next[tail] = a >= 0 ? a : b;
    return head;
  }

  /** Keeps the {@code width} labels of lowest bound; returns the lowest bound that it dropped. */
  double truncate(Labels labels, int width) {
    if (labels.size <= width) {
      return Choices.NO;
    }
    if (keys.length < labels.size) {
      keys = new double[2 * labels.size];
    }
    System.arraycopy(labels.bound, 0, keys, 0, labels.size);
    double limit = select(labels.size, width);
    int ties = width;
    for (int i = 0; i < width; i++) {
      ties -= keys[i] < limit ? 1 : 0;
    }
    keepBelow(labels, limit, ties);
    return limit;
  }

  /** Keeps the labels whose bound is under the limit, and so many that are at it. */
  static void keepBelow(Labels labels, double limit, int ties) {
    int kept = 0;
    int tiesLeft = ties;
    for (int label = 0; label < labels.size; label++) {
      if (labels.bound[label] < limit || (labels.bound[label] == limit && tiesLeft-- > 0)) {
        if (kept != label) {
          labels.set(kept, labels, label);
        }
        kept++;
      }
    }
    labels.size = kept;
  }

  /** Quickselect: puts the key of this rank in its place, with no greater key before it. */
  private double select(int size, int rank) {
    int left = 0;
    int right = size - 1;
    while (left < right) {
      double pivot = keys[(left + right) >>> 1];
      int i = left;
      int j = right;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = keys[i];
          keys[i++] = keys[j];
          keys[j--] = swapped;
        }
      }
      right = j < rank ? right : j;
      left = j < rank ? i : left;
      if (j < rank && rank < i) {
        break;
      }
    }
    return keys[rank];
  }
}
