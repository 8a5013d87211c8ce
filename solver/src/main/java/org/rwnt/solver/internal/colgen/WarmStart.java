package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rwnt.solver.internal.colgen.DualSearch.Point;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;

/**
 * Finds good first duals in a fixed number of rounds. The master learns about only a few jobs from
 * each column, so on its own it needs more rounds the more jobs there are.
 *
 * <p>Failures do most harm on the jobs of highest failure cost, each up to the loss at which plans
 * stop keeping it. All those losses are bisected at once. It only picks prices, and any prices give
 * a valid bound.
 */
final class WarmStart {
  /** With fewer jobs the master is as quick. */
  static final int FEWEST_JOBS = 100;

  private static final int ROUNDS = 8;

  private final Worker worker;
  private final Instance instance;
  private final Region region;
  private final DualSearch duals;
  private final List<Column> columns;
  private final int[] byFailureCost;

  // For each job, a loss at which it was kept, and one at which it was not.
  private final double[] kept;
  private final double[] dropped;

  /** For each threshold, the failure cost at which its budget ran out. */
  private final double[] thresholds;

  private WarmStart(Worker worker, Region region, DualSearch duals, List<Column> start) {
    this.worker = worker;
    this.region = region;
    this.duals = duals;
    instance = worker.instance;
    columns = new ArrayList<>(start);
    byFailureCost =
        IntStream.range(0, instance.size)
            .boxed()
            .sorted(Comparator.comparingDouble(job -> -instance.failureCost[job]))
            .mapToInt(job -> job)
            .toArray();
    kept = new double[instance.size];
    dropped = new double[instance.size];
    thresholds = new double[region.low.length];
  }

  /** Returns new columns and those given, of which the first is the best when nothing fails. */
  static List<Column> run(Worker worker, Region region, DualSearch duals, List<Column> start) {
    return new WarmStart(worker, region, duals, start).run();
  }

  private List<Column> run() {
    Mix calm = Mix.of(instance, columns.get(0));
    for (int job = 0; job < instance.size; job++) {
      dropped[job] = Math.min(calm.exposure(job), region.skipCost(instance, job));
    }
    Duals trial = trial();
    for (int round = 0; round < ROUNDS && !worker.control.stopped(); round++) {
      Mix plan = Mix.of(instance, cheapestAt(trial));
      for (int job = 0; job < instance.size; job++) {
        if (trial.kept()[job] > 0) {
          (plan.kept[job] > 0 ? kept : dropped)[job] = trial.kept()[job];
        }
      }
      trial = trial();
    }
    // The best single plan for these thresholds (Bertsimas and Sim) is a good first answer.
    for (int job = 0; job < instance.size; job++) {
      double excess = instance.failureCost[job] - thresholds[Region.thresholdOf(instance, job)];
      trial.kept()[job] = Math.max(0, excess);
    }
    worker.incumbent.offer(Mix.of(instance, cheapestAt(trial)), thresholds);
    return columns;
  }

  /** Spends the budgets on the middle of each job's range, the highest failure cost first. */
  private Duals trial() {
    Duals trial = Duals.calm(instance);
    double[] spent = trial.spent();
    double left = spent[0];
    Arrays.fill(thresholds, 0);
    for (int job : byFailureCost) {
      int threshold = Region.thresholdOf(instance, job);
      double failure = instance.failureCost[job];
      double room =
          threshold == 0
              ? left
              : Math.min(left, Region.budget(instance, threshold) - spent[threshold]);
      double level = failure > 0 ? Math.min(room, (kept[job] + dropped[job]) / 2 / failure) : 0;
      if (room <= 0) {
        thresholds[threshold] = Math.max(thresholds[threshold], failure);
      } else {
        trial.kept()[job] = level * failure;
        left -= level;
        spent[0] -= level;
        spent[threshold] += level;
      }
    }
    return trial;
  }

  private Column cheapestAt(Duals trial) {
    Point point = duals.at(trial);
    worker.pricing.suggest(List.copyOf(columns.subList(0, Math.min(columns.size(), 4))));
    duals.price(point, point.cheapest(columns), Effort.QUICK).stream()
        .findFirst()
        .ifPresent(column -> columns.add(0, column));
    return Collections.min(columns, Comparator.comparingDouble(point.prices()::cost));
  }
}
