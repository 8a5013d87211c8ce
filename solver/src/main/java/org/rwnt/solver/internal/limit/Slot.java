package org.rwnt.solver.internal.limit;

import org.rwnt.solver.internal.pricing.Prices;

/**
 * The place of one plan in the answer, with the jobs that the plan must keep and must not keep. The
 * last slot of a node stands for all plans that no branch has touched yet.
 *
 * @param plans how many plans it stands for; 1 if it has any rule
 */
record Slot(int plans, long[] mustKeep, long[] mustNotKeep) {
  static Slot free(int plans, int jobs) {
    return new Slot(plans, Bits.none(jobs), Bits.none(jobs));
  }

  /** The first of this slot's plans, with one more rule. */
  Slot with(int job, boolean keep) {
    return keep
        ? new Slot(1, Bits.with(mustKeep, job), mustNotKeep)
        : new Slot(1, mustKeep, Bits.with(mustNotKeep, job));
  }

  /** Whether the candidate obeys the rules and runs none of the rejected jobs. */
  boolean allows(Candidate candidate, long[] rejected) {
    for (int word = 0; word < mustKeep.length; word++) {
      long keeps = candidate.keeps[word];
      long broken = (mustKeep[word] & ~keeps) | (mustNotKeep[word] & keeps);
      if ((broken | (rejected[word] & candidate.runs[word])) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Writes the rules into the prices. */
  Prices restrict(Prices prices) {
    for (int job = 0; job < prices.kept().length; job++) {
      if (Bits.has(mustKeep, job)) {
        prices.skipped()[job] = Decisions.FORBIDDEN;
        prices.repaired()[job] = Decisions.FORBIDDEN;
      } else if (Bits.has(mustNotKeep, job)) {
        prices.kept()[job] = Decisions.FORBIDDEN;
      }
    }
    return prices;
  }
}
