package org.rwnt.solver.internal.colgen;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.pricing.Pricing.Effort;

/**
 * Finds good answers early. It decides the jobs that the master is surest about, solves again with
 * quick pricing, and so on until none is left. It only offers answers, so it can lose no optimum.
 */
final class Dive {
  /** The part of the split jobs that each step decides. */
  private static final double SHARE = 0.34;

  private static final int ROUNDS = 15;

  private long nodes;
  private long next;

  /** On a small problem the tree finds good answers as soon as a dive would, so that one waits. */
  Dive(int jobs) {
    next = 1000 / (jobs + 1);
  }

  /** Counts a node. Dives get rarer as the tree grows, by count, so that one thread repeats. */
  boolean isDue() {
    if (++nodes < next) {
      return false;
    }
    next = nodes + 4 + nodes / 2;
    return true;
  }

  static void from(Worker worker, Node top, Solution solved, Runnable progress) {
    Node node = top;
    Solution solution = solved;
    while (solution != null && !worker.control.stopped()) {
      Region region = decided(node.region(), solution);
      if (region == null) {
        return;
      }
      try (ColumnGeneration relaxation =
          new ColumnGeneration(worker, node.in(region, false), Effort.QUICK)) {
        relaxation.run(ROUNDS, bound -> progress.run());
        node = Node.after(relaxation, region, false);
        solution = node.estimate() < worker.incumbent.cutoff() ? relaxation.solution() : null;
      }
    }
  }

  /** The region with a part of the split jobs decided; null if no job is split. */
  private static @Nullable Region decided(Region region, Solution solution) {
    double[] rejected = solution.rejected();
    List<Integer> split =
        IntStream.range(0, rejected.length)
            .filter(job -> solution.splits(region, job))
            .boxed()
            .sorted(Comparator.comparingDouble(job -> -Math.abs(rejected[job] - 0.5)))
            .toList();
    Region next = region.copy();
    for (int job : split.subList(0, (int) Math.ceil(SHARE * split.size()))) {
      next.decision[job] = rejected[job] > 0.5 ? Pin.REJECT : Pin.ACCEPT;
    }
    for (int threshold = 0; threshold < next.low.length; threshold++) {
      double at = solution.thresholds()[threshold];
      next.narrow(
          threshold,
          Math.max(0.8 * at, (at + region.low[threshold]) / 2),
          Math.min(1.25 * at, (at + region.high[threshold]) / 2));
    }
    return split.isEmpty() || next.isEmpty() ? null : next;
  }
}
