package org.rwnt.solver.internal.limit;

import java.util.stream.IntStream;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/** A column in the forms that make it quick to filter and to cost. Immutable. */
final class Candidate {
  final Column column;
  final long[] runs;
  final long[] keeps;
  final int[] kept;
  final int[] skipped;
  private final double repairCost;

  Candidate(Instance instance, Column column) {
    this.column = column;
    runs = Bits.none(instance.size);
    keeps = Bits.none(instance.size);
    double repairs = 0;
    for (int position = 0; position < column.size(); position++) {
      int job = column.job(position);
      Bits.set(runs, job);
      if (column.repaired(position)) {
        repairs += instance.repairCost[job];
      } else {
        Bits.set(keeps, job);
      }
    }
    repairCost = repairs;
    kept = IntStream.range(0, instance.size).filter(job -> Bits.has(keeps, job)).toArray();
    skipped = IntStream.range(0, instance.size).filter(job -> !Bits.has(runs, job)).toArray();
  }

  /** What it costs when nothing fails, given what skipping each job costs. */
  double certainCost(double[] skipCost) {
    double sum = repairCost;
    for (int job : skipped) {
      sum += skipCost[job];
    }
    return sum;
  }

  /** What the failures add, given what keeping each job costs. */
  double failureCost(double[] loss) {
    double sum = 0;
    for (int job : kept) {
      sum += loss[job];
    }
    return sum;
  }
}
