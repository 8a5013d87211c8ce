package org.rwnt.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.rwnt.solver.internal.search.Control;

/** Drops a coarse label if another has the same guests, and no higher cost, time or load. */
final class CoarseSieve {
  /** The labels next in cost are the likeliest to dominate, so only so many are tried. */
  private static final int MOST_TRIED = 2000;

  private static final Comparator<CoarseLabel> BY_GUESTS_AND_COST =
      (a, b) -> {
        int order = Long.compare(a.guests, b.guests);
        order = order != 0 ? order : Double.compare(a.cost, b.cost);
        return order != 0 ? order : Arrays.compare(a.loads, b.loads);
      };

  private final Control control;
  private long[] front = new long[0];
  private long work;

  CoarseSieve(Control control) {
    this.control = control;
  }

  long work() {
    return work;
  }

  List<CoarseLabel> undominated(List<CoarseLabel> labels) {
    if (labels.size() < 2) {
      return labels;
    }
    labels.sort(BY_GUESTS_AND_COST);
    int marks = labels.get(0).loads.length;
    if (front.length < (marks + 1) * labels.size()) {
      front = new long[2 * (marks + 1) * labels.size()];
    }
    List<CoarseLabel> kept = new ArrayList<>();
    int end = 0;
    long guests = 0;
    long lightest = Long.MAX_VALUE;
    for (int i = 0; i < labels.size(); i++) {
      if (i % 1024 == 1023 && control.stopped()) {
        return labels;
      }
      CoarseLabel label = labels.get(i);
      if (label.guests != guests) {
        guests = label.guests;
        end = 0;
        lightest = Long.MAX_VALUE;
      }
      System.arraycopy(label.loads, 0, front, end, marks);
      front[end + marks] = label.time;
      if (label.loads[0] < lightest || !isDominated(end, marks + 1)) {
        lightest = Math.min(lightest, label.loads[0]);
        kept.add(label);
        end += marks + 1;
      }
    }
    return kept;
  }

  private boolean isDominated(int at, int stride) {
    for (int other = at - stride; other >= Math.max(0, at - MOST_TRIED * stride); other -= stride) {
      work += 3;
      int i = 0;
      while (i < stride && front[other + i] <= front[at + i]) {
        i++;
      }
      if (i == stride) {
        return true;
      }
    }
    return false;
  }
}
