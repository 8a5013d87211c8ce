package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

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

  static Node root(Instance instance) {
    return new Node(
        Region.whole(instance),
        0,
        Double.NEGATIVE_INFINITY,
        List.of(Column.EMPTY),
        Duals.calm(instance),
        null,
        false);
  }

  boolean isRoot() {
    return estimate == Double.NEGATIVE_INFINITY;
  }

  /** What is left to do in a region after its relaxation. */
  static Node after(ColumnGeneration relaxation, Region region, boolean stubborn) {
    DualSearch duals = relaxation.duals;
    return new Node(
        region,
        duals.bound(),
        duals.estimate(),
        relaxation.columns(),
        duals.centre(),
        null,
        stubborn);
  }

  /** The same knowledge for a part of the region. */
  Node in(Region part, boolean stubbornly) {
    return new Node(part, bound, estimate, columns, duals, null, stubbornly);
  }

  List<Node> children(Branch branch) {
    List<Node> children = new ArrayList<>();
    for (boolean up : new boolean[] {false, true}) {
      Region side = branch.side(region, up);
      if (!side.isEmpty()) {
        children.add(
            new Node(side, bound, estimate, columns, duals, new Origin(branch, up), false));
      }
    }
    return children;
  }

  /** About what it holds; what it shares with its sibling counts in full. */
  long bytes() {
    long jobs = region.decision.length;
    return 300 + 20 * jobs + columns.size() * (50 + 4 * jobs);
  }
}
