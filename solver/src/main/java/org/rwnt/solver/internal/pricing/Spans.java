package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Earliest-due-date dispatching of tasks whose windows may change between calls. */
final class Spans {
  record Span(long from, long to) {}

  private final long[] release;
  private final long[] due;
  private final long[] length;
  private final int[] byRelease;
  private final long[] left;

  /** The released tasks, the most urgent last. */
  private final int[] ready;

  private int waiting;
  private int released;

  Spans(long[] release, long[] due, long[] length) {
    this.release = release;
    this.due = due;
    this.length = length;
    byRelease = new int[release.length];
    Arrays.setAll(byRelease, task -> task);
    left = new long[release.length];
    ready = new int[release.length];
  }

  /** An insertion sort, because the order is nearly right from the last call. */
  private void begin() {
    for (int i = 1; i < byRelease.length; i++) {
      int task = byRelease[i];
      int at = i;
      for (; at > 0 && release[byRelease[at - 1]] > release[task]; at--) {
        byRelease[at] = byRelease[at - 1];
      }
      byRelease[at] = task;
    }
    waiting = 0;
    released = 0;
  }

  /** Makes ready what is released by now, waiting for a task if need be; returns the time. */
  private long releaseBy(long time) {
    long now = waiting == 0 ? Math.max(time, release[byRelease[released]]) : time;
    while (released < byRelease.length && release[byRelease[released]] <= now) {
      int task = byRelease[released++];
      int at = waiting++;
      for (; at > 0 && due[ready[at - 1]] <= due[task]; at--) {
        ready[at] = ready[at - 1];
      }
      ready[at] = task;
    }
    return now;
  }

  /** Without pre-emption: fills in the order, and returns the latest task's place, or -1. */
  int dispatch(int[] order) {
    begin();
    long time = 0;
    long worst = 0;
    int late = -1;
    for (int at = 0; at < order.length; at++) {
      time = releaseBy(time);
      order[at] = ready[--waiting];
      time += length[order[at]];
      if (time - due[order[at]] > worst) {
        worst = time - due[order[at]];
        late = at;
      }
    }
    return late;
  }

  /** The span that is most overloaded even with pre-emption; null if there is none. */
  @Nullable Span overloaded() {
    begin();
    System.arraycopy(length, 0, left, 0, left.length);
    long time = 0;
    long worst = 0;
    long end = -1;
    while (waiting > 0 || released < byRelease.length) {
      time = releaseBy(time);
      int task = ready[waiting - 1];
      long next = released < byRelease.length ? release[byRelease[released]] : Long.MAX_VALUE;
      long run = Math.min(left[task], next - time);
      time += run;
      left[task] -= run;
      if (left[task] == 0) {
        waiting--;
        end = time - due[task] > worst ? due[task] : end;
        worst = Math.max(worst, time - due[task]);
      }
    }
    long work = 0;
    for (int i = byRelease.length - 1; i >= 0 && worst > 0; i--) {
      int task = byRelease[i];
      work += due[task] <= end ? length[task] : 0;
      if (due[task] <= end && release[task] + work - end >= worst) {
        return new Span(release[task], end);
      }
    }
    return null;
  }
}
