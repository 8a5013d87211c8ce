package org.rwnt.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;

/**
 * Looks for an order in which some steps all meet their windows, by Carlier's branching. It may
 * give up, so finding none proves nothing; the clashes that it met then say where to look closer.
 */
final class Carlier {
  /** A step that started just before others were released, and one of those that it made late. */
  record Clash(int blocker, int late) {}

  private static final int MOST_NODES = 200;

  private final int[] steps;
  private final long[] length;
  private final long[] release;
  private final long[] due;
  private final int[] order;
  private final Spans spans;
  private final List<Clash> clashes = new ArrayList<>();
  private int nodes;

  Carlier(Clock clock, int[] steps) {
    this.steps = steps;
    int size = steps.length;
    length = new long[size];
    release = new long[size];
    due = new long[size];
    order = new int[size];
    for (int i = 0; i < size; i++) {
      length[i] = clock.length[steps[i]];
      release[i] = clock.release[steps[i] >> 1];
      due[i] = clock.due[steps[i] >> 1];
    }
    spans = new Spans(release, due, length);
  }

  List<Clash> clashes() {
    return clashes;
  }

  @Nullable Column schedule(Control control) {
    return search(control) ? new Column(Arrays.stream(order).map(i -> steps[i]).toArray()) : null;
  }

  private boolean search(Control control) {
    if (++nodes > MOST_NODES || control.stopped() || spans.overloadedFrom() >= 0) {
      return false;
    }
    int late = spans.dispatch(order);
    if (late < 0) {
      return true;
    }
    // Some step with a later due time started just before the others were released, as the steps
    // would fit with pre-emption. It must go before them all or after them all.
    int last = order[late];
    long work = 0;
    long first = Long.MAX_VALUE;
    int at = late;
    for (; due[order[at]] <= due[last]; at--) {
      work += length[order[at]];
      first = Math.min(first, release[order[at]]);
    }
    int blocker = order[at];
    clashes.add(new Clash(steps[blocker], steps[last]));
    long oldRelease = release[blocker];
    long oldDue = due[blocker];
    long latest = due[last] - work;
    release[blocker] = first + work;
    boolean found = release[blocker] + length[blocker] <= oldDue && search(control);
    release[blocker] = oldRelease;
    due[blocker] = latest;
    found = found || (oldRelease + length[blocker] <= latest && search(control));
    due[blocker] = oldDue;
    return found;
  }
}
