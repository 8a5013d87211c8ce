package org.rwnt.solver.internal.pricing;

import java.util.Arrays;

/** A list of partial schedules, as parallel arrays. */
final class Labels {
  private final int words;
  int size;

  /** When the machine is free. */
  long[] time = new long[16];

  /** What the jobs dealt with so far cost. */
  double[] cost = new double[16];

  /** The multipliers that its guests have taken out of the future. */
  double[] claimed = new double[16];

  /** No completion costs less. */
  double[] bound = new double[16];

  /** The {@link Trail} entry before its last step. */
  int[] trail = new int[16];

  /** Its last step, until that is written to the trail; then -1. */
  int[] step = new int[16];

  private long[] guests;

  Labels(int words) {
    this.words = words;
    guests = new long[16 * words];
  }

  static long bytesEach(int words) {
    return 40 + 8L * words;
  }

  /** Makes this the list of the empty schedule alone. */
  void start() {
    size = 1;
    time[0] = 0;
    cost[0] = 0;
    claimed[0] = 0;
    trail[0] = Trail.START;
    step[0] = -1;
    Arrays.fill(guests, 0, words, 0);
  }

  /** Appends a copy of a label, and returns its index. */
  int add(Labels from, int label) {
    if (size == time.length) {
      int capacity = 2 * size;
      time = Arrays.copyOf(time, capacity);
      cost = Arrays.copyOf(cost, capacity);
      claimed = Arrays.copyOf(claimed, capacity);
      bound = Arrays.copyOf(bound, capacity);
      trail = Arrays.copyOf(trail, capacity);
      step = Arrays.copyOf(step, capacity);
      guests = Arrays.copyOf(guests, capacity * words);
    }
    set(size, from, label);
    return size++;
  }

  void set(int at, Labels from, int label) {
    time[at] = from.time[label];
    cost[at] = from.cost[label];
    claimed[at] = from.claimed[label];
    bound[at] = from.bound[label];
    trail[at] = from.trail[label];
    step[at] = from.step[label];
    for (int word = 0; word < words; word++) {
      guests[at * words + word] = from.guests[label * words + word];
    }
  }

  boolean has(int label, int slot) {
    return slot >= 0 && (guests[label * words + (slot >> 6)] & (1L << slot)) != 0;
  }

  void flip(int label, int slot) {
    guests[label * words + (slot >> 6)] ^= 1L << slot;
  }

  int guestHash(int label) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = (hash + guests[label * words + word]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 33);
  }

  boolean sameGuests(int label, Labels others, int other) {
    for (int word = 0; word < words; word++) {
      if (guests[label * words + word] != others.guests[other * words + word]) {
        return false;
      }
    }
    return true;
  }
}
