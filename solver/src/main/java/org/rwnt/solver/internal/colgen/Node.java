package org.rwnt.solver.internal.colgen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Column;

/**
 * A region that waits to be searched, with what its parent learnt.
 *
 * @param bound proved: no answer in the region costs less
 * @param estimate the parent's relaxation as far as pricing could tell, which orders the search
 * @param columns to start the master with; the region may forbid some of them or of their jobs
 * @param duals the best known, to start pricing from
 * @param origin the branch that made it, if any
 * @param stubborn whether it has resisted a fair attempt at a proof, and has nothing to branch on
 */
record Node(
    Region region,
    double bound,
    double estimate,
    List<Column> columns,
    Duals duals,
    @Nullable Origin origin,
    boolean stubborn) {

  /** One side of a branch. */
  record Origin(Branch branch, boolean up) {}

  /** About what it holds; what it shares with its sibling counts in full. */
  long bytes() {
    long jobs = region.decision.length;
    return 300 + 20 * jobs + columns.size() * (50 + 4 * jobs);
  }
}
