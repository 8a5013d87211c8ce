package org.rwnt.solver.internal.colgen;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.search.Control;

/**
 * The open nodes, which all workers share, and the bound that they imply. Every region is open,
 * being worked on, given up with its bound noted, or known to hold nothing under the cutoff.
 */
final class Tree {
  /** A node from when it is opened until it is finished. */
  static final class Entry {
    final Node node;
    private final long number;
    private double bound;

    private Entry(Node node, long number) {
      this.node = node;
      this.number = number;
      bound = node.bound();
    }
  }

  private static final Comparator<Entry> NEWEST = Comparator.comparingLong(entry -> -entry.number);

  private final Incumbent incumbent;
  private final Control control;
  private final NavigableSet<Entry> byEstimate =
      new TreeSet<>(
          Comparator.<Entry>comparingDouble(entry -> entry.node.estimate()).thenComparing(NEWEST));
  private final NavigableSet<Entry> byAge = new TreeSet<>(NEWEST);

  /** Unlike the other two, this also holds the nodes being worked on. */
  private final NavigableSet<Entry> byBound =
      new TreeSet<>(Comparator.<Entry>comparingDouble(entry -> entry.bound).thenComparing(NEWEST));

  private long opened;
  private long taken;
  private long bytes;
  private boolean ended;
  private double givenUp = Double.POSITIVE_INFINITY;
  private @Nullable StopReason reason;
  private double reportedCost = Double.NaN;
  private double reportedBound;

  Tree(Incumbent incumbent, Control control) {
    this.incumbent = incumbent;
    this.control = control;
  }

  synchronized void open(Node node) {
    Entry entry = new Entry(node, opened++);
    byEstimate.add(entry);
    byAge.add(entry);
    byBound.add(entry);
    bytes += node.bytes();
    notifyAll();
  }

  /**
   * Waits for a node; null once the search is over. It is the most promising one, or the newest if
   * memory is short, because a depth-first search adds at most one node for each level.
   */
  synchronized @Nullable Entry take() throws InterruptedException {
    while (!ended && !control.stopped() && !byBound.isEmpty()) {
      if (byEstimate.isEmpty()) {
        wait(50);
        continue;
      }
      Entry entry = bytes > control.memory() / 2 ? byAge.first() : promising();
      byEstimate.remove(entry);
      byAge.remove(entry);
      bytes -= entry.node.bytes();
      if (entry.bound < incumbent.cutoff()) {
        return entry;
      }
      finish(entry, List.of());
    }
    return null;
  }

  /** The best estimate, but every other time the weakest bound, if that lags by over 1%. */
  private Entry promising() {
    Entry best = byEstimate.first();
    if (taken++ % 2 == 1) {
      for (Entry weakest : byBound) {
        if (byAge.contains(weakest)) {
          return weakest.bound < 0.99 * Math.min(best.node.estimate(), incumbent.cost())
              ? weakest
              : best;
        }
      }
    }
    return best;
  }

  /** Notes a better bound on a node being worked on, and tells the listener of any news. */
  synchronized void update(Entry entry, double bound) {
    if (bound > entry.bound) {
      byBound.remove(entry);
      entry.bound = bound;
      byBound.add(entry);
    }
    report();
  }

  /** Replaces a node by those that cover what is left of it. */
  synchronized void finish(Entry entry, List<Node> children) {
    children.forEach(this::open);
    byBound.remove(entry);
    notifyAll();
    report();
  }

  /** Leaves a region unsearched. Its bound then caps the tree's for good. */
  synchronized void giveUp(double bound, StopReason why) {
    if (bound < givenUp) {
      givenUp = bound;
      reason = why;
    }
  }

  /** Makes every worker stop after its node. */
  synchronized void end() {
    ended = true;
    notifyAll();
  }

  /** Tells the listener if the incumbent or the bound has improved. */
  synchronized void report() {
    double cost = incumbent.cost();
    double bound = bound();
    if ((cost != reportedCost || bound > reportedBound) && Double.isFinite(Math.min(cost, bound))) {
      reportedCost = cost;
      reportedBound = bound;
      control.report(cost, bound);
    }
  }

  synchronized int waiting() {
    return byEstimate.size();
  }

  /** No answer costs less. Infinite if there is none. */
  synchronized double bound() {
    double open = byBound.isEmpty() ? givenUp : Math.min(givenUp, byBound.first().bound);
    return Math.min(open, incumbent.cutoff());
  }

  /** Why the bound is under the cutoff, if it is. */
  synchronized @Nullable StopReason shortfall() {
    if (bound() >= incumbent.cutoff()) {
      return null;
    }
    StopReason stopped = control.stopReason();
    return stopped != null ? stopped : reason;
  }
}
