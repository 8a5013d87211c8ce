package org.rwnt.solver.internal.limit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rwnt.solver.internal.search.Instance;

/**
 * The worst case of one plan, cut into layers of failure cost.
 *
 * <p>The worst case is the integral, over heights s, of how much failure the budgets can put on the
 * kept jobs whose failure cost is above s. Each budget has a <em>threshold</em>, the height below
 * which those jobs exhaust it. Given all thresholds, the worst case is a constant plus a price for
 * each kept job (Bertsimas and Sim). Given a range for each, it is a constant plus a submodular
 * function of the kept jobs, so their marginal costs in any order are prices that never overcharge.
 *
 * <p>Budget 0 is the overall one, and budget g + 1 is that of group g.
 */
final class Thresholds {
  /** A range of indexes into each budget's possible thresholds, both ends included. */
  record Box(int[] low, int[] high) {
    boolean canSplit(int budget) {
      return low[budget] < high[budget];
    }

    Box lowerHalf(int budget) {
      int[] changed = high.clone();
      changed[budget] = (low[budget] + high[budget]) / 2;
      return new Box(low, changed);
    }

    Box upperHalf(int budget) {
      int[] changed = low.clone();
      changed[budget] = (low[budget] + high[budget]) / 2 + 1;
      return new Box(changed, high);
    }
  }

  /** Each job's price, in two parts: within the overall threshold's range, and above it. */
  record Marginals(double[] within, double[] above) {}

  private final Instance instance;
  private final int[] failing;
  private final double[] heights;
  private final double[][] possible;

  Thresholds(Instance instance, Decisions root) {
    this.instance = instance;
    failing = IntStream.range(0, instance.size).filter(root::canFail).toArray();
    heights = distinctCosts(Arrays.stream(failing), Double.POSITIVE_INFINITY);
    double[] highest = thresholdsOfKeepingAll();
    possible = new double[highest.length][];
    for (int budget = 0; budget < highest.length; budget++) {
      int group = budget - 1;
      IntStream jobs = Arrays.stream(failing).filter(j -> group < 0 || instance.group[j] == group);
      possible[budget] = distinctCosts(jobs, highest[budget]);
    }
  }

  private double[] distinctCosts(IntStream jobs, double most) {
    return DoubleStream.concat(DoubleStream.of(0), jobs.mapToDouble(j -> instance.failureCost[j]))
        .filter(cost -> cost <= most)
        .sorted()
        .distinct()
        .toArray();
  }

  /** No plan has higher ones. A budget that even all jobs together respect has threshold 0. */
  private double[] thresholdsOfKeepingAll() {
    double[] highest = new double[instance.groupBudget.length + 1];
    int[] members = new int[instance.groupBudget.length];
    double total = 0;
    for (int job : order(new double[instance.size])) {
      int group = instance.group[job];
      double room = group < 0 ? 1 : instance.groupBudget[group] - members[group]++;
      if (room < 1) {
        highest[group + 1] = Math.max(highest[group + 1], instance.failureCost[job]);
      }
      total += Math.max(0, Math.min(1, room));
      if (total > instance.budget) {
        highest[0] = Math.max(highest[0], instance.failureCost[job]);
      }
    }
    return highest;
  }

  int budgets() {
    return possible.length;
  }

  /** The box that holds the thresholds of every plan. */
  Box all() {
    return new Box(
        new int[possible.length], Arrays.stream(possible).mapToInt(p -> p.length - 1).toArray());
  }

  /** The jobs that can fail, by falling priority and then by falling failure cost. */
  int[] order(double[] priority) {
    return Arrays.stream(failing)
        .boxed()
        .sorted(
            (a, b) ->
                priority[a] != priority[b]
                    ? Double.compare(priority[b], priority[a])
                    : Double.compare(instance.failureCost[b], instance.failureCost[a]))
        .mapToInt(job -> job)
        .toArray();
  }

  /** What every plan with its thresholds in the box pays for the budgets that it exhausts. */
  double constant(Box box) {
    double overall = low(box, 0);
    double sum = instance.budget * overall;
    for (int layer = 0; layer + 1 < heights.length; layer++) {
      if (heights[layer] >= overall) {
        double exhausted = Math.min(instance.budget, exhaustedGroups(box, heights[layer]));
        sum += exhausted * (heights[layer + 1] - heights[layer]);
      }
    }
    return sum;
  }

  /** What each job adds to the worst case when the jobs before it in the order are kept too. */
  Marginals marginals(Box box, int[] order) {
    Marginals prices = new Marginals(new double[instance.size], new double[instance.size]);
    double[] groupRoom = new double[instance.groupBudget.length];
    for (int layer = 0; layer + 1 < heights.length; layer++) {
      double height = heights[layer];
      if (height < low(box, 0)) {
        continue;
      }
      boolean within = height < high(box, 0);
      double room =
          within ? instance.budget - exhaustedGroups(box, height) : Double.POSITIVE_INFINITY;
      for (int group = 0; group < groupRoom.length; group++) {
        groupRoom[group] = groupRoom(box, group, height);
      }
      double[] price = within ? prices.within() : prices.above();
      for (int i = 0; i < order.length && room > 0; i++) {
        int job = order[i];
        if (instance.failureCost[job] > height) {
          int group = instance.group[job];
          double level = Math.min(1, group < 0 ? room : Math.min(room, groupRoom[group]));
          price[job] += level * (heights[layer + 1] - height);
          room -= level;
          if (group >= 0) {
            groupRoom[group] -= level;
          }
        }
      }
    }
    return prices;
  }

  private double groupRoom(Box box, int group, double height) {
    if (height < low(box, group + 1)) {
      return 0;
    }
    return height < high(box, group + 1) ? instance.groupBudget[group] : Double.POSITIVE_INFINITY;
  }

  private double exhaustedGroups(Box box, double height) {
    double sum = 0;
    for (int group = 0; group < instance.groupBudget.length; group++) {
      sum += height < low(box, group + 1) ? instance.groupBudget[group] : 0;
    }
    return sum;
  }

  private double low(Box box, int budget) {
    return possible[budget][box.low()[budget]];
  }

  private double high(Box box, int budget) {
    return possible[budget][box.high()[budget]];
  }
}
