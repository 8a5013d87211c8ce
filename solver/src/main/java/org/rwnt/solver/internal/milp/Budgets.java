package org.rwnt.solver.internal.milp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rwnt.solver.internal.milp.Milp.Sense;
import org.rwnt.solver.internal.search.Instance;

/**
 * The worst case as its LP dual: the paper's u, v and constraint (10), with one more u for each
 * group. Under a budget below 1 the rows and u are scaled by it, so that it may be tiny.
 */
final class Budgets {
  private Budgets() {}

  /** What keeping the job costs at the highest level that it can fail to. */
  static double exposure(Instance instance, int job) {
    return instance.failureCost[job] * highestLevel(instance, job);
  }

  private static double highestLevel(Instance instance, int job) {
    return instance.highestLevel(instance.group[job]);
  }

  /**
   * Adds the cost of the worst failures to the objective.
   *
   * @param losses for each job, its {@link #exposure} times the share in which it is kept
   */
  static void charge(Milp milp, Instance instance, Labels labels, List<Sum> losses) {
    int[] exposed =
        IntStream.range(0, instance.size).filter(j -> !losses.get(j).isEmpty()).toArray();
    double[] groupLevels = new double[instance.groupBudget.length];
    double allLevels = 0;
    for (int job : exposed) {
      allLevels += highestLevel(instance, job);
      if (instance.group[job] >= 0) {
        groupLevels[instance.group[job]] += highestLevel(instance, job);
      }
    }
    // A budget that cannot be spent needs no variable.
    boolean binds = instance.budget < allLevels;
    double unit = Math.min(1, instance.budget);
    double price = binds ? startingPrice(milp, instance, losses, exposed) : 0;
    int overall = binds ? add(milp, "u", instance.budget / unit, price * unit) : Milp.NONE;
    int[] groups = new int[groupLevels.length];
    for (int group = 0; group < groups.length; group++) {
      double budget = instance.groupBudget[group];
      String name = "u(" + labels.group(group) + ")";
      groups[group] =
          budget < groupLevels[group] ? add(milp, name, Math.max(1, budget), 0) : Milp.NONE;
    }
    for (int job : exposed) {
      double level = highestLevel(instance, job);
      double excess = Math.max(0, milp.start(losses.get(job)) - level * price);
      String of = "(" + labels.job(job) + ")";
      Sum cover = Sum.of(add(milp, "v" + of, 1, excess)).plus(level / unit, overall);
      int group = instance.group[job];
      if (group >= 0) {
        cover.plus(level / Math.min(1, instance.groupBudget[group]), groups[group]);
      }
      milp.row("worst" + of, cover.plus(-1, losses.get(job)), Sense.AT_LEAST, 0);
    }
  }

  private static int add(Milp milp, String name, double cost, double start) {
    return milp.continuous(name, cost, Double.POSITIVE_INFINITY, start);
  }

  /** What the last unit of the budget costs the starting solution, were there no groups. */
  private static double startingPrice(
      Milp milp, Instance instance, List<Sum> losses, int[] exposed) {
    double[] rates =
        Arrays.stream(exposed)
            .mapToDouble(job -> milp.start(losses.get(job)) / highestLevel(instance, job))
            .sorted()
            .toArray();
    return rates[rates.length - (int) Math.ceil(instance.budget)];
  }
}
