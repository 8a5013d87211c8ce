package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rwnt.solver.internal.search.Instance;

/** What lies ahead of each block in one pass of the coarse labelling. */
final class Outlook {
  final Occurrences occurrences;
  final Choices choices;
  final long[] marks;
  final double[] multiplier;

  /** A bit for each job with a rigid step; 0 for the others. */
  final long[] slot;

  /** For each block, the rigid steps of its guests, in release order. */
  final int[][] guestSteps;

  private final boolean[] rigid;
  private final CompletionTable table;
  private final KnapsackTable knapsack;

  // From each block on: the multipliers, the first rigid release, the most work before each mark.
  private final double[] ahead;
  private final long[] rigidRelease;
  private final long[][] early;

  Outlook(
      Occurrences occurrences,
      Choices choices,
      Detail detail,
      CompletionTable table,
      double[] multiplier,
      KnapsackTable knapsack) {
    this.occurrences = occurrences;
    this.choices = choices;
    this.table = table;
    this.multiplier = multiplier;
    this.knapsack = knapsack;
    marks = detail.marks();
    int blocks = multiplier.length;
    rigid = new boolean[2 * blocks];
    for (int step = 0; step < rigid.length; step++) {
      rigid[step] = detail.isRigid(step) && choices.cost[step] != Choices.NO;
    }
    slot = new long[blocks];
    guestSteps = new int[blocks][];
    ahead = new double[blocks + 1];
    rigidRelease = new long[blocks + 1];
    rigidRelease[blocks] = Instance.NEVER;
    early = new long[blocks + 1][marks.length];
    for (int block = blocks - 1, slots = 0; block >= 0; block--) {
      int host = occurrences.host[block];
      ahead[block] = ahead[block + 1] + (1 - 1e-12) * multiplier[host];
      rigidRelease[block] = rigidRelease[block + 1];
      if (rigid[2 * host] || rigid[2 * host + 1]) {
        slot[host] = 1L << slots++;
        rigidRelease[block] = Math.min(rigidRelease[block], occurrences.clock.release[host]);
        guestSteps[block] =
            Arrays.stream(occurrences.guests[block])
                .flatMap(job -> IntStream.of(2 * job, 2 * job + 1))
                .filter(this::isRigid)
                .toArray();
      }
      addEarlyWork(block, host);
    }
  }

  private void addEarlyWork(int block, int host) {
    int longest = choices.cost[2 * host + 1] != Choices.NO ? 2 * host + 1 : 2 * host;
    long length = choices.canRun(host) ? occurrences.clock.length[longest] : 0;
    for (int mark = 0; mark < marks.length; mark++) {
      long room = Math.max(0, marks[mark] - occurrences.clock.release[host]);
      early[block][mark] = Math.min(marks[mark], early[block + 1][mark] + Math.min(length, room));
    }
  }

  boolean isRigid(int step) {
    return rigid[step];
  }

  /**
   * Raises a label's times as far as no completion could tell, so that more labels are comparable.
   * Idle time that the jobs to come cannot fill is lost; and whatever they add after one mark, they
   * add after every earlier one.
   */
  void normalise(int block, CoarseLabel label) {
    long[] loads = label.loads;
    long floor = occurrences.earliest[block];
    // A load past the last due time is a mark that no work has reached, and tells nothing.
    long lastDue = occurrences.clock.due[occurrences.host[block - 1]];
    for (int mark = 0; mark < loads.length && loads[mark] <= lastDue; mark++) {
      floor = Math.max(floor, loads[mark] - early[block][mark]);
    }
    for (int mark = 0; mark < loads.length; mark++) {
      floor = Math.max(floor, loads[mark]);
      loads[mark] = floor;
    }
    label.time = Math.max(label.time, rigidRelease[block]);
  }

  /**
   * No real schedule that extends the label costs less. The jobs to come are due no sooner than all
   * work so far, so they would also fit behind that work if it were packed from time 0.
   */
  double bound(int block, CoarseLabel label) {
    long load = label.loads[0];
    double once = knapsack.from(block, load - label.guestWork) - label.guestCost;
    double released = ahead[block] - label.claimed + table.fromBlock(block, load);
    return label.cost + Math.max(once, released);
  }
}
