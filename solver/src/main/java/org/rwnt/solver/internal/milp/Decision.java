package org.rwnt.solver.internal.milp;

import java.util.List;
import org.rwnt.solver.internal.search.Column;

/**
 * A solution of a {@link CompactModel}: the accepted jobs, and feasible plans with their shares.
 */
record Decision(boolean[] accepted, List<Column> plans, double[] shares) {
  /** One plan, and whatever is cheapest for the jobs that it does not run. */
  static Decision of(Tariff tariff, Column plan) {
    boolean[] accepted = new boolean[tariff.kept().length];
    for (int job = 0; job < accepted.length; job++) {
      accepted[job] = !Tariff.allows(tariff.rejected()[job]);
    }
    for (int i = 0; i < plan.size(); i++) {
      accepted[plan.job(i)] = true;
    }
    return new Decision(accepted, List.of(plan), new double[] {1});
  }
}
