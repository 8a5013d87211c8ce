package org.rwnt.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.pricing.Spans.Span;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;

/**
 * Looks for an order in which some steps all meet their windows, by Carlier's branching. A failure
 * jumps back over the branches that it does not depend on, so that clashes in different parts of
 * the horizon do not multiply. No bound rests on its finding none; the clashes that caused that
 * only say where to look closer.
 */
final class Carlier {
  /** A step that started just before others were released, and one of those that it made late. */
  record Clash(int blocker, int late) {}

  /** Keeps the recursion well within a thread's stack. */
  private static final int DEEPEST = 500;

  private final int[] steps;
  private final Clock clock;
  private final long mostNodes;
  private final Control control;
  private final long[] length;
  private final long[] release;
  private final long[] due;

  // The depth of the branch that last moved each release, and each due time.
  private final int[] releaseMoved;
  private final int[] dueMoved;

  private final int[] order;
  private final Spans spans;
  private final List<Clash> clashes = new ArrayList<>();
  private long nodes;
  private boolean gaveUp;

  Carlier(Clock clock, int[] steps, long mostNodes, Control control) {
    this.steps = steps;
    this.clock = clock;
    this.mostNodes = mostNodes;
    this.control = control;
    length = Arrays.stream(steps).mapToLong(step -> clock.length[step]).toArray();
    release = Arrays.stream(steps).mapToLong(step -> clock.release[step >> 1]).toArray();
    due = Arrays.stream(steps).mapToLong(step -> clock.due[step >> 1]).toArray();
    releaseMoved = new int[steps.length];
    dueMoved = new int[steps.length];
    order = new int[steps.length];
    spans = new Spans(release, due, length);
  }

  @Nullable Column schedule() {
    return search(0) == null ? new Column(Arrays.stream(order).map(i -> steps[i]).toArray()) : null;
  }

  List<Clash> clashes() {
    return clashes;
  }

  /** Whether it found no order only because its nodes ran out. */
  boolean gaveUp() {
    return gaveUp;
  }

  /** In the units of {@link Means#attempt}. */
  long work() {
    return (500 + 40 * nodes) * steps.length;
  }

  /** Null once an order is found; otherwise the depths of the branches that the failure needs. */
  private @Nullable BitSet search(int depth) {
    if (++nodes > mostNodes || depth > DEEPEST || (nodes % 64 == 0 && control.stopped())) {
      gaveUp = true;
      return new BitSet();
    }
    Span overloaded = spans.overloaded();
    if (overloaded != null) {
      BitSet causes = new BitSet();
      for (int task = 0; task < steps.length; task++) {
        if (release[task] >= overloaded.from() && due[task] <= overloaded.to()) {
          addCauses(causes, task, overloaded);
        }
      }
      return causes;
    }
    int late = spans.dispatch(order);
    return late < 0 ? null : branch(depth, late);
  }

  /**
   * The steps would fit with pre-emption, so one with a later due time must have started just
   * before the late one and its run were released. It goes after them all or before them all.
   */
  private @Nullable BitSet branch(int depth, int late) {
    long work = 0;
    long first = Long.MAX_VALUE;
    int at = late;
    for (; due[order[at]] <= due[order[late]]; at--) {
      work += length[order[at]];
      first = Math.min(first, release[order[at]]);
    }
    int blocker = order[at];
    Span span = new Span(first, due[order[late]]);
    BitSet causes = new BitSet();
    for (int i = at + 1; i <= late; i++) {
      addCauses(causes, order[i], span);
    }
    Clash clash = new Clash(steps[blocker], steps[order[late]]);
    int start = clashes.size();
    BitSet after = searchWith(depth, blocker, release, releaseMoved, first + work);
    if (after == null || (!after.get(depth) && !gaveUp)) {
      return after;
    }
    clashes.add(clash);
    int middle = clashes.size();
    BitSet before = gaveUp ? after : searchWith(depth, blocker, due, dueMoved, span.to() - work);
    if (before == null || gaveUp) {
      return before;
    }
    if (!before.get(depth)) {
      clashes.subList(start, middle).clear();
      return before;
    }
    causes.or(after);
    causes.or(before);
    causes.clear(depth);
    return causes;
  }

  private @Nullable BitSet searchWith(int depth, int task, long[] times, int[] moved, long time) {
    long oldTime = times[task];
    int oldDepth = moved[task];
    times[task] = time;
    moved[task] = depth;
    BitSet causes = search(depth + 1);
    times[task] = oldTime;
    moved[task] = oldDepth;
    return causes;
  }

  /** Adds the branches without which the task's window would not lie in the span. */
  private void addCauses(BitSet causes, int task, Span span) {
    if (clock.release[steps[task] >> 1] < span.from()) {
      causes.set(releaseMoved[task]);
    }
    if (clock.due[steps[task] >> 1] > span.to()) {
      causes.set(dueMoved[task]);
    }
  }
}
