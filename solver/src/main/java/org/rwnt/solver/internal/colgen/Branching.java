package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.colgen.Master.Solution;
import org.rwnt.solver.internal.pricing.Knobs;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.Technique;

/** Chooses branches, and learns from what each one gained. Thread-safe. */
final class Branching {
  private static final double KAPPA = Knobs.get("kappa", 1);
  private static final double PRIOR = Knobs.get("prior", 1);
  private final Instance instance;
  private final Control control;

  // By subject and side: the gains seen, and the distances that they were seen for.
  private final double[] gains;
  private final double[] distances;
  private final int[] counts;
  private final double[] allGains = new double[4];
  private final double[] allDistances = new double[4];

  Branching(Instance instance, Control control) {
    this.instance = instance;
    this.control = control;
    gains = new double[2 * (instance.size + instance.groupBudget.length + 1)];
    distances = new double[gains.length];
    counts = new int[gains.length];
  }

  /** The branches that would cut off this solution. */
  List<Branch> candidates(Region region, Solution solution) {
    List<Branch> candidates = new ArrayList<>();
    Mix mix = solution.mix();
    double[] unearned = new double[region.low.length];
    for (int job = 0; job < instance.size; job++) {
      double rejected = mix.skipped[job] - solution.outsourced()[job];
      if (region.decision[job] != Pin.FREE
          || rejected <= 0
          || mix.kept[job] + mix.repaired[job] == 0) {
        continue;
      }
      int threshold = Region.thresholdOf(instance, job);
      double at = solution.thresholds()[threshold];
      double dearer =
          instance.canOutsource(job)
              ? instance.outsourceCost[job] - instance.weight[job]
              : 2 * instance.weight[job] + 1e-9;
      candidates.add(
          new Branch(job, 0, (1 - rejected) * instance.weight[job] + 1e-12, rejected * dearer));
      double cover =
          Math.min(at - region.low[threshold] * rejected, region.high[threshold] * (1 - rejected));
      double excess = Math.min(mix.exposure(job), cover) - at * (1 - rejected);
      unearned[threshold] +=
          Math.max(0, excess)
              * Math.min(
                  1, solution.duals().kept()[job] / Math.max(1e-300, instance.failureCost[job]));
    }
    for (int threshold = 0; threshold < unearned.length; threshold++) {
      double low = region.low[threshold];
      double high = region.high[threshold];
      if (control.uses(Technique.THRESHOLD_BRANCHING)
          && unearned[threshold] > 0
          && high - low > 1e-3 * high) {
        double at = solution.thresholds()[threshold];
        double margin = 0.1 * Math.min(high - low, at);
        double point = Math.max(low + margin, Math.min(high - margin, at));
        candidates.add(
            new Branch(instance.size + threshold, point, unearned[threshold], unearned[threshold]));
      }
    }
    return candidates;
  }

  /** The candidate that promises most on both sides; null if there is none. */
  synchronized @Nullable Branch best(List<Branch> candidates) {
    Branch best = null;
    double most = -1;
    for (Branch branch : candidates) {
      double score = promise(branch, false) * promise(branch, true);
      if (Knobs.get("min", 0) == 1) score = Math.min(promise(branch, false), promise(branch, true));
      if (score > most) {
        most = score;
        best = branch;
      }
    }
    return best;
  }

  private double promise(Branch branch, boolean up) {
    int side = 2 * branch.subject() + (up ? 1 : 0);
    int kind = kind(side);
    double guess = kind < 2 ? 0.2 : 0.3;
    double usual =
        allDistances[kind] > 0
            ? (allGains[kind] + 1e-3 * allDistances[kind]) / allDistances[kind]
            : guess;
    double own = counts[side] > 0 ? gains[side] / distances[side] : usual;
    double rate = (PRIOR * usual + counts[side] * own) / (PRIOR + counts[side]);
    return (kind < 2 ? 1 : KAPPA) * rate * (up ? branch.up() : branch.down());
  }

  private int kind(int side) {
    return (side / 2 < instance.size ? 0 : 2) + side % 2;
  }

  /** Notes by how much a child's relaxation rose above its parent's. */
  synchronized void learn(Node.Origin origin, double gain) {
    if (control.uses(Technique.PSEUDO_COSTS)) {
      int side = 2 * origin.branch().subject() + (origin.up() ? 1 : 0);
      double distance = origin.up() ? origin.branch().up() : origin.branch().down();
      gains[side] += Math.max(0, gain);
      distances[side] += distance;
      counts[side]++;
      allGains[kind(side)] += Math.max(0, gain);
      allDistances[kind(side)] += distance;
    }
  }
}
