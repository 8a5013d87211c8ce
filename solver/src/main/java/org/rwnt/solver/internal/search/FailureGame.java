package org.rwnt.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.backend.Backend;
import org.rwnt.solver.backend.LinearProgram;

/**
 * The LP in which the failures make the cheapest of some plans as dear as they can. Its variables
 * are losses (level × failure cost), so that a giant cost shows only as a harmless tiny entry in a
 * budget row. The duals of the plans' rows are their shares.
 */
final class FailureGame {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Instance instance;
  private final boolean[] accepted;
  private final List<Column> plans;
  private final List<Mix> alone;
  private final double[] fixedCost;

  FailureGame(Instance instance, boolean[] accepted, List<Column> plans) {
    this.instance = instance;
    this.accepted = accepted;
    this.plans = plans;
    alone = plans.stream().map(plan -> Mix.of(instance, plan)).toList();
    fixedCost = alone.stream().mapToDouble(this::fixedCost).toArray();
  }

  private double fixedCost(Mix plan) {
    double sum = 0;
    for (int job = 0; job < instance.size; job++) {
      sum += accepted[job] ? plan.fixedCost(job) : instance.weight[job];
    }
    return sum;
  }

  /**
   * The answer, or null if the backend cannot make both halves of the proof meet.
   *
   * @param known a mix of the plans that the answer will be no worse than
   */
  @Nullable Answer solve(Backend backend, @Nullable Mix known) {
    Mix best = known == null ? alone.get(0) : known;
    double upper = best.cost(accepted);
    for (Mix plan : alone) {
      double cost = plan.cost(accepted);
      if (cost <= upper) {
        best = plan;
        upper = cost;
      }
    }
    double[] exposure = IntStream.range(0, instance.size).mapToDouble(best::exposure).toArray();
    double[] levels = WorstCase.levels(instance, exposure);
    // Each round is scaled by the best value so far, which may start far above the true one.
    for (int round = 0; round < 4 && !meet(upper, levels, 1e-3); round++) {
      double unit = LpUnit.of(upper) * (round == 3 ? 0x1p-10 : 1);
      try (LinearProgram lp = backend.newLinearProgram()) {
        int[] lossColumn = build(lp, unit, upper);
        if (!lp.solve(() -> false)) {
          continue;
        }
        double[] weights = IntStream.range(0, plans.size()).mapToDouble(e -> -lp.dual(e)).toArray();
        for (Mix mix : new Mix(instance, plans, weights).withTrimmings()) {
          // Of equals, the LP's mix is better than the one given: it is a vertex, with few plans.
          if (!mix.columns.isEmpty() && mix.cost(accepted) < upper + 1e-12 * upper) {
            best = mix;
            upper = mix.cost(accepted);
          }
        }
        double[] found = levels(lp, lossColumn, unit);
        levels = cheapest(found) > cheapest(levels) ? found : levels;
      }
    }
    return meet(upper, levels, 5)
        ? new Answer(accepted, List.copyOf(best.columns), best.shares, levels, upper)
        : null;
  }

  private boolean meet(double upper, double[] levels, double tolerances) {
    return upper - cheapest(levels) <= tolerances * Outcome.tolerance(upper);
  }

  private double cheapest(double[] levels) {
    double least = INFINITY;
    for (int plan = 0; plan < plans.size(); plan++) {
      double cost = fixedCost[plan];
      for (int job = 0; job < instance.size; job++) {
        cost += levels[job] * alone.get(plan).exposure(job);
      }
      least = Math.min(least, cost);
    }
    return least;
  }

  /** Returns each job's column, or -1 if no plan is exposed to its failure. */
  private int[] build(LinearProgram lp, double unit, double upper) {
    int count = plans.size();
    for (double cost : fixedCost) {
      lp.addRow(-INFINITY, cost / unit, new int[0], new double[0]);
    }
    // A budget row is divided by its highest level, so that a tiny budget is not lost in
    // tolerances.
    for (int group = -1; group < instance.groupBudget.length; group++) {
      double budget = group < 0 ? instance.budget : instance.groupBudget[group];
      double most =
          budget == 0 ? 0 : Math.min(instance.size, budget / instance.highestLevel(group));
      lp.addRow(-INFINITY, most, new int[0], new double[0]);
    }
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    lp.addColumn(-1, -INFINITY, INFINITY, IntStream.range(0, count).toArray(), ones);
    int[] lossColumn = new int[instance.size];
    for (int job = 0; job < instance.size; job++) {
      lossColumn[job] = addLoss(lp, job, unit, upper);
    }
    return lossColumn;
  }

  private int addLoss(LinearProgram lp, int job, double unit, double upper) {
    int count = plans.size();
    int group = instance.group[job];
    long keeping = alone.stream().filter(plan -> plan.exposure(job) > 0).count();
    if (keeping == 0 || instance.highestLevel(group) == 0) {
      return -1;
    }
    double scale = scale(job, unit);
    // Where most plans keep the job, the rows list those that do not, which keeps the LP sparse.
    boolean usual = keeping == count || (2 * keeping > count && greatestLoss(job) <= upper);
    List<Integer> rows = new ArrayList<>();
    for (int plan = 0; plan < count; plan++) {
      if ((alone.get(plan).exposure(job) > 0) != usual) {
        rows.add(plan);
      }
    }
    int planRows = rows.size();
    rows.add(count);
    if (group >= 0) {
      rows.add(count + 1 + group);
    }
    double loss = greatestLoss(job) / unit / scale;
    double[] entries = new double[rows.size()];
    Arrays.fill(entries, 0, planRows, usual ? loss : -loss);
    Arrays.fill(entries, planRows, entries.length, 1 / scale);
    entries[planRows] *= instance.highestLevel(group) / instance.highestLevel(-1);
    // A loss above the game's value changes nothing, and without a cap it could be astronomical.
    double most = Math.min(scale, 2 * upper / unit + 1);
    return lp.addColumn(
        usual ? -loss : 0, 0, most, rows.stream().mapToInt(row -> row).toArray(), entries);
  }

  private double greatestLoss(int job) {
    return instance.failureCost[job] * instance.highestLevel(instance.group[job]);
  }

  /** The value of a job's variable at its highest level. */
  private double scale(int job, double unit) {
    return Math.max(1, greatestLoss(job) / unit);
  }

  /** The LP's levels, cut so that rounding cannot take them past a budget. */
  private double[] levels(LinearProgram lp, int[] lossColumn, double unit) {
    double[] levels = new double[instance.size];
    double total = 0;
    double[] groupTotal = new double[instance.groupBudget.length];
    for (int job = 0; job < instance.size; job++) {
      double value = lossColumn[job] < 0 ? 0 : lp.value(lossColumn[job]);
      levels[job] = value < 1e-12 ? 0 : Math.min(1, value / scale(job, unit));
      levels[job] *= instance.highestLevel(instance.group[job]);
      total += levels[job];
      if (instance.group[job] >= 0) {
        groupTotal[instance.group[job]] += levels[job];
      }
    }
    for (int job = 0; job < instance.size; job++) {
      int group = instance.group[job];
      double room = instance.budget / total;
      if (group >= 0) {
        room = Math.min(room, instance.groupBudget[group] / groupTotal[group]);
      }
      if (levels[job] > 0 && room < 1 - 1e-14) {
        levels[job] *= room;
      }
    }
    return levels;
  }
}
