package org.rwnt.solver.internal.search;

import java.util.Arrays;

/** The failures that hurt most. Groups are disjoint, so spending the budgets greedily is exact. */
public final class WorstCase {
  private WorstCase() {}

  /** The levels within all budgets that maximise the sum of level × exposure. */
  public static double[] levels(Instance instance, double[] exposure) {
    Integer[] exposed = new Integer[instance.size];
    int count = 0;
    for (int job = 0; job < instance.size; job++) {
      if (exposure[job] > 0) {
        exposed[count++] = job;
      }
    }
    Arrays.sort(exposed, 0, count, (a, b) -> Double.compare(exposure[b], exposure[a]));
    double[] levels = new double[instance.size];
    double left = instance.budget;
    double[] groupLeft = instance.groupBudget.clone();
    for (int i = 0; i < count && left > 0; i++) {
      int job = exposed[i];
      int group = instance.group[job];
      levels[job] = Math.min(1, group < 0 ? left : Math.min(left, groupLeft[group]));
      left -= levels[job];
      if (group >= 0) {
        groupLeft[group] -= levels[job];
      }
    }
    return levels;
  }

  /** What those levels cost. */
  public static double cost(Instance instance, double[] exposure) {
    double[] levels = levels(instance, exposure);
    double sum = 0;
    for (int job = 0; job < instance.size; job++) {
      sum += levels[job] * exposure[job];
    }
    return sum;
  }
}
