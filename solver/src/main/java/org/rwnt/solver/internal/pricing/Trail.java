package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import org.rwnt.solver.internal.search.Column;

/** The steps of all labels, as a tree in which each entry points to the one before it. */
final class Trail {
  static final int START = -1;

  private int[] entries = new int[256];
  private int size;

  void clear() {
    size = 0;
  }

  long bytes() {
    return 4L * size;
  }

  /** Writes the label's last step, if it is not written yet, and returns its entry. */
  int of(Labels labels, int label) {
    if (labels.step[label] >= 0) {
      if (size == entries.length) {
        entries = Arrays.copyOf(entries, 2 * size);
      }
      entries[size] = labels.trail[label];
      entries[size + 1] = labels.step[label];
      labels.trail[label] = size;
      labels.step[label] = -1;
      size += 2;
    }
    return labels.trail[label];
  }

  Column column(int last) {
    int count = 0;
    for (int entry = last; entry != START; entry = entries[entry]) {
      count++;
    }
    int[] steps = new int[count];
    for (int entry = last; entry != START; entry = entries[entry]) {
      steps[--count] = entries[entry + 1];
    }
    return new Column(steps);
  }
}
