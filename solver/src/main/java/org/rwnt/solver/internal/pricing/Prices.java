package org.rwnt.solver.internal.pricing;

import org.rwnt.solver.internal.search.Column;

/**
 * What a plan pays for each job, by how it treats the job. An infinite cost forbids that treatment;
 * a job that may not be skipped must run. No cost is negative.
 *
 * <p>These are costs, not profits against skipping, so that one giant cost which a good plan avoids
 * never enters its sum and blurs the small ones.
 */
public record Prices(double[] skipped, double[] kept, double[] repaired) {
  /** What the column pays for all jobs, those it skips included. */
  public double cost(Column column) {
    boolean[] runs = new boolean[skipped.length];
    double sum = 0;
    for (int i = 0; i < column.size(); i++) {
      runs[column.job(i)] = true;
      sum += (column.repaired(i) ? repaired : kept)[column.job(i)];
    }
    for (int job = 0; job < runs.length; job++) {
      if (!runs[job]) {
        sum += skipped[job];
      }
    }
    return sum;
  }
}
