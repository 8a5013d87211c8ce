package org.rwnt.solver.internal.pricing;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;

/**
 * The forward pass over the occurrences, in which each job runs at most once. A guest starts before
 * its host is released, and a block that is used ends with its host; some best schedule obeys both.
 *
 * <p>A pass keeps a limited number of labels. The lowest bound that it drops for that reason caps
 * the bound that it returns, so a narrow pass is a heuristic and a wide enough one a proof.
 */
final class Labelling {
  private static final int COLUMNS = 4;

  private final Occurrences occurrences;
  private final Clock clock;
  private final CompletionTable table;
  private final double[] multiplier;
  private final Control control;
  private final long trailBytes;
  private final Trail trail = new Trail();
  private final Sieve sieve = new Sieve();

  /** The multipliers of the hosts of each block and all later ones. */
  private final double[] ahead;

  /** The labels before the current block, after it, and inside it before the host's release. */
  private Labels before;

  private Labels after;
  private final Labels inside;

  private double threshold;
  private double dropped;
  private int width;
  private long work;
  private long nextLook;

  Labelling(
      Occurrences occurrences,
      CompletionTable table,
      double[] multiplier,
      Control control,
      long trailBytes) {
    this.occurrences = occurrences;
    this.table = table;
    this.multiplier = multiplier;
    this.control = control;
    this.trailBytes = trailBytes;
    clock = occurrences.clock;
    ahead = new double[multiplier.length + 1];
    before = new Labels(occurrences.words);
    after = new Labels(occurrences.words);
    inside = new Labels(occurrences.words);
  }

  /** One pass, on the table as it was last filled. */
  Priced run(Choices choices, double threshold, int width) {
    this.threshold = threshold;
    this.width = width;
    dropped = threshold;
    work = 1000;
    nextLook = 1_000_000;
    int blocks = multiplier.length;
    for (int block = blocks - 1; block >= 0; block--) {
      ahead[block] = ahead[block + 1] + (1 - 1e-12) * multiplier[occurrences.host[block]];
    }
    trail.clear();
    before.start();
    for (int block = 0; block < blocks && before.size > 0; block++) {
      if (trail.bytes() > trailBytes) {
        this.width = 1;
        narrow(before);
      }
      if (!cross(choices, block)) {
        return new Priced(List.of(), 0);
      }
      if (block + 1 < blocks) {
        sieve.dropDominated(after);
        narrow(after);
      }
      Labels done = before;
      before = after;
      after = done;
    }
    return cheapest();
  }

  /** What the last pass cost, in the units of {@link Means#attempt}. */
  long work() {
    return work;
  }

  private void narrow(Labels labels) {
    dropped = Math.min(dropped, sieve.truncate(labels, width));
  }

  /** Fills the list after the block; false if the search was stopped. */
  private boolean cross(Choices choices, int block) {
    int host = occurrences.host[block];
    int slot = occurrences.slot[host];
    boolean runs = choices.canRun(host);
    work += 60L * before.size;
    after.size = 0;
    inside.size = 0;
    for (int label = 0; label < before.size; label++) {
      if (before.has(label, slot)) {
        before.flip(label, slot);
        before.claimed[label] -= multiplier[host];
        leave(block, before, label, before.time[label], 0, -1);
        continue;
      }
      leave(block, before, label, before.time[label], choices.skip[host], -1);
      if (runs) {
        runHost(choices, block, before, label);
        if (before.time[label] < clock.release[host]) {
          inside.add(before, label);
        }
      }
    }
    int[] guests = occurrences.guests[block];
    for (int i = 0; i < guests.length && inside.size > 0; i++) {
      if (isStopped()) {
        return false;
      }
      if (choices.canRun(guests[i])) {
        runGuest(choices, block, occurrences.first[block] + i, guests[i]);
      }
    }
    return !isStopped();
  }

  /** Reads the clock only about once a millisecond. */
  private boolean isStopped() {
    if (work < nextLook) {
      return false;
    }
    nextLook = work + 1_000_000;
    return control.stopped();
  }

  /** Adds the label to those after the block, with a last step if {@code step} is not -1. */
  private void leave(int block, Labels from, int label, long time, double cost, int step) {
    double total = from.cost[label] + cost;
    double bound =
        total + (ahead[block + 1] - from.claimed[label]) + table.fromBlock(block + 1, time);
    if (bound < threshold && total < threshold) {
      if (step >= 0) {
        trail.of(from, label);
      }
      int added = after.add(from, label);
      after.time[added] = Math.max(time, occurrences.earliest[block + 1]);
      after.cost[added] = total;
      after.bound[added] = bound;
      after.step[added] = step >= 0 ? step : after.step[added];
    }
  }

  private void runHost(Choices choices, int block, Labels from, int label) {
    int host = occurrences.host[block];
    long start = Math.max(from.time[label], clock.release[host]);
    for (int step = 2 * host; step <= 2 * host + 1; step++) {
      long end = start + clock.length[step];
      if (end <= clock.due[host] && choices.cost[step] != Choices.NO) {
        leave(block, from, label, end, choices.cost[step], step);
      }
    }
  }

  /** Extends the labels inside the block by one guest, and closes each new one with the host. */
  private void runGuest(Choices choices, int block, int occurrence, int guest) {
    int last = occurrences.first[block + 1] - 1;
    int slot = occurrences.slot[guest];
    long hostRelease = clock.release[occurrences.host[block]];
    int count = inside.size;
    work += 25L * count;
    for (int label = 0; label < count; label++) {
      long time = inside.time[label];
      double known = inside.cost[label] + (ahead[block] - inside.claimed[label]);
      inside.bound[label] = known + table.fromOccurrence(occurrence + 1, last, time);
      if (inside.has(label, slot)) {
        continue;
      }
      long start = Math.max(time, clock.release[guest]);
      for (int step = 2 * guest; step <= 2 * guest + 1; step++) {
        if (choices.cost[step] == Choices.NO) {
          continue;
        }
        long end = start + clock.length[step];
        double bound =
            known
                + (choices.cost[step] - multiplier[guest])
                + table.fromOccurrence(occurrence + 1, last, end);
        if (bound < threshold) {
          trail.of(inside, label);
          int added = inside.add(inside, label);
          inside.time[added] = end;
          inside.cost[added] += choices.cost[step];
          inside.claimed[added] += multiplier[guest];
          inside.bound[added] = end < hostRelease ? bound : Choices.NO;
          inside.step[added] = step;
          inside.flip(added, slot);
          runHost(choices, block, inside, added);
        }
      }
    }
    Sieve.keepBelow(inside, threshold, 0);
    if (inside.size > 2 * width) {
      sieve.dropDominated(inside);
      narrow(inside);
    }
    if (after.size > 4 * width) {
      sieve.dropDominated(after);
      narrow(after);
    }
  }

  private Priced cheapest() {
    System.arraycopy(before.cost, 0, before.bound, 0, before.size);
    sieve.truncate(before, COLUMNS);
    List<Column> columns = new ArrayList<>();
    double bound = dropped;
    for (int label = 0; label < before.size; label++) {
      columns.add(trail.column(trail.of(before, label)));
      bound = Math.min(bound, before.cost[label]);
    }
    return new Priced(columns, bound);
  }
}
