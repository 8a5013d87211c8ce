package org.rwnt.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Columns with positive shares that add up to 1, and the share of each treatment of each job. Its
 * worst case bounds that of choosing the cheapest column. Nothing may write to the arrays.
 */
public final class Mix {
  /** Below this, a share is an LP's rounding error. */
  private static final double NOISE = 1e-13;

  public final List<Column> columns = new ArrayList<>();
  public final double[] shares;
  public final double[] skipped;
  public final double[] kept;
  public final double[] repaired;
  private final Instance instance;

  /** Takes the candidates of positive weight, of which there must be one. */
  public Mix(Instance instance, List<Column> candidates, double[] weights) {
    this.instance = instance;
    double[] positive = new double[weights.length];
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > NOISE) {
        positive[columns.size()] = weights[i];
        columns.add(candidates.get(i));
        total += weights[i];
      }
    }
    shares = Arrays.copyOf(positive, columns.size());
    skipped = new double[instance.size];
    kept = new double[instance.size];
    repaired = new double[instance.size];
    int[] lastRun = new int[instance.size];
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= total;
      Column column = columns.get(i);
      for (int position = 0; position < column.size(); position++) {
        (column.repaired(position) ? repaired : kept)[column.job(position)] += shares[i];
        lastRun[column.job(position)] = i + 1;
      }
      // Summed, not taken from 1, so that a job that always runs is skipped exactly never.
      for (int job = 0; job < instance.size; job++) {
        skipped[job] += lastRun[job] == i + 1 ? 0 : shares[i];
      }
    }
  }

  public static Mix of(Instance instance, Column column) {
    return new Mix(instance, List.of(column), new double[] {1});
  }

  /**
   * This mix, and if it has tiny shares, the same with a little taken off those. An LP gets a share
   * right only to about 1e-8, and too much of a column that keeps a job of giant failure cost is
   * ruinous, while too little is harmless.
   */
  public List<Mix> withTrimmings() {
    List<Mix> all = new ArrayList<>(List.of(this));
    if (Arrays.stream(shares).anyMatch(share -> share < 1e-5)) {
      for (double trim : new double[] {1e-12, 1e-10, 1e-9, 1e-8}) {
        all.add(new Mix(instance, columns, trimmed(trim)));
      }
    }
    return all;
  }

  private double[] trimmed(double trim) {
    return Arrays.stream(shares).map(share -> share < 1e-5 ? share - trim : share).toArray();
  }

  /** What repairing and outsourcing an accepted job cost; infinite if it must run and does not. */
  public double fixedCost(int job) {
    double outsourcing = skipped[job] > 0 ? skipped[job] * instance.outsourceCost[job] : 0;
    return outsourcing + repaired[job] * instance.repairCost[job];
  }

  /** What the job's failing in full costs. */
  public double exposure(int job) {
    return kept[job] * instance.failureCost[job];
  }

  /** The worst-case cost with these jobs accepted, and the others taken out of the columns. */
  public double cost(boolean[] accepted) {
    double[] exposure = new double[instance.size];
    double sum = 0;
    for (int job = 0; job < instance.size; job++) {
      sum += accepted[job] ? fixedCost(job) : instance.weight[job];
      exposure[job] = accepted[job] ? exposure(job) : 0;
    }
    return sum + WorstCase.cost(instance, exposure);
  }
}
