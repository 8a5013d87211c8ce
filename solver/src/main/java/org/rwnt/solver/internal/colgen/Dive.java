package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.colgen.Master.Solution;
import org.rwnt.solver.internal.pricing.Knobs;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Instance;

/**
 * Finds good answers early. It decides the jobs that the master is surest about, solves again with
 * quick pricing, and so on until none is left. It only offers answers, so it can lose no optimum.
 */
final class Dive {
  private static final double SHARE = Knobs.get("dshare", 0.34);
  private static final double FIRST = Knobs.get("dfirst", 4);
  private final Instance instance;
  private long branchings;
  private long next;

  Dive(Instance instance) {
    this.instance = instance;
    next = instance.size > 200 ? 1 : (long) FIRST;
  }

  /**
   * Counts a branching. Dives get rarer as the tree grows, by count, so one thread is repeatable.
   */
  boolean isDue() {
    if (++branchings < next) {
      return false;
    }
    next = branchings + 3 + branchings / 2;
    return true;
  }

  void from(Worker worker, Node like, Region region, Runnable progress) {
    Node node =
        new Node(region, like.bound(), like.estimate(), like.columns(), like.duals(), null, false);
    while (!worker.control.stopped()) {
      try (ColumnGeneration relaxation =
          new ColumnGeneration(worker, node, bound -> progress.run())) {
        relaxation.run(Effort.QUICK);
        Solution solution = relaxation.solution();
        if (solution == null || relaxation.estimate() >= worker.incumbent.cutoff()) {
          return;
        }
        Region next = decided(node.region(), solution);
        if (next == node.region()) {
          return;
        }
        node =
            new Node(
                next,
                relaxation.bound(),
                relaxation.estimate(),
                relaxation.columns(),
                relaxation.centre(),
                null,
                false);
      }
    }
  }

  /** The region with a part of the split jobs decided; the same region if no job is split. */
  private Region decided(Region region, Solution solution) {
    List<Integer> split = new ArrayList<>();
    for (int job = 0; job < instance.size; job++) {
      double rejected = rejected(solution, job);
      if (region.decision[job] == Pin.FREE && rejected > 1e-9 && rejected < 1 - 1e-9) {
        split.add(job);
      }
    }
    if (split.isEmpty()) {
      return region;
    }
    split.sort(Comparator.comparingDouble(job -> -Math.abs(rejected(solution, job) - 0.5)));
    Region next = region.copy();
    for (int job : split.subList(0, (int) Math.ceil(SHARE * split.size()))) {
      next.decision[job] = rejected(solution, job) > 0.5 ? Pin.REJECT : Pin.ACCEPT;
    }
    for (int threshold = 0; threshold < next.low.length; threshold++) {
      double at = solution.thresholds()[threshold];
      next.narrow(
          threshold,
          Math.max(0.8 * at, at - 0.5 * (at - region.low[threshold])),
          Math.min(1.25 * at, at + 0.5 * (region.high[threshold] - at)));
    }
    return next.isEmpty() ? region : next;
  }

  private static double rejected(Solution solution, int job) {
    return solution.mix().skipped[job] - solution.outsourced()[job];
  }
}
