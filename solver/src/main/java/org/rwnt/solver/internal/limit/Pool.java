package org.rwnt.solver.internal.limit;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/** The latest candidates of one thread. Looking through them is much cheaper than pricing. */
final class Pool {
  private static final int CAPACITY = 1000;

  private final Instance instance;
  private final Candidate[] ring = new Candidate[CAPACITY];
  private final Map<Column, Candidate> byColumn = new HashMap<>();
  private int next;

  Pool(Instance instance) {
    this.instance = instance;
  }

  /** The candidate for this column. A new one displaces the oldest. */
  Candidate of(Column column) {
    Candidate candidate = byColumn.get(column);
    if (candidate == null) {
      if (byColumn.size() == CAPACITY) {
        byColumn.remove(ring[next].column);
      }
      candidate = new Candidate(instance, column);
      byColumn.put(column, candidate);
      ring[next] = candidate;
      next = (next + 1) % CAPACITY;
    }
    return candidate;
  }

  /** The cheapest candidate that the slot allows, if it costs less than the threshold. */
  @Nullable Candidate cheapest(
      Slot slot, long[] rejected, double[] skipCost, double[] loss, double threshold) {
    Candidate best = null;
    double least = threshold;
    for (int i = 0, size = byColumn.size(); i < size; i++) {
      Candidate candidate = ring[i];
      if (slot.allows(candidate, rejected)) {
        double cost = candidate.certainCost(skipCost) + candidate.failureCost(loss);
        if (cost < least) {
          best = candidate;
          least = cost;
        }
      }
    }
    return best;
  }
}
