package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.colgen.ColumnGeneration.End;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Technique;

/** One thread's share of the search: it closes a node, or turns it into smaller ones. */
final class Worker {
  /** After so many rounds of pricing a node makes way, so that none holds up the search. */
  private static final int ROUNDS = 60;

  final Instance instance;
  final Control control;
  final Incumbent incumbent;
  final Pricing pricing;
  final Smoothing smoothing = new Smoothing();
  private final Tree tree;
  private final PseudoCosts pseudoCosts;
  private final Dive dive;

  Worker(
      Instance instance,
      Control control,
      Incumbent incumbent,
      Pricing pricing,
      Tree tree,
      PseudoCosts pseudoCosts) {
    this.instance = instance;
    this.control = control;
    this.incumbent = incumbent;
    this.pricing = pricing;
    this.tree = tree;
    this.pseudoCosts = pseudoCosts;
    dive = new Dive(instance.size);
  }

  /** Finishes a node, and returns the columns of its master. */
  List<Column> process(Tree.Entry entry, Runnable afterSplit) {
    Node node = entry.node;
    try (ColumnGeneration relaxation =
        new ColumnGeneration(this, node, node.stubborn() ? Effort.ANY : Effort.FAIR)) {
      End end = relaxation.run(ROUNDS, bound -> tree.update(entry, bound));
      learn(node, Math.min(relaxation.duals.estimate(), incumbent.cost()));
      if (end == End.CLOSED) {
        tree.finish(entry, List.of());
        return relaxation.allColumns();
      }
      Node rest = Node.after(relaxation, node.region(), node.stubborn());
      tree.finish(entry, control.stopped() ? List.of(rest) : split(rest, relaxation, end));
      afterSplit.run();
      Solution solution = relaxation.solution();
      if (solution != null && control.uses(Technique.DIVING) && dive.isDue()) {
        Dive.from(this, rest, solution, tree::report);
      }
      return relaxation.allColumns();
    }
  }

  private void learn(Node node, double estimate) {
    Node.Origin origin = node.origin();
    if (origin != null && Double.isFinite(estimate) && control.uses(Technique.PSEUDO_COSTS)) {
      pseudoCosts.learn(origin, estimate - node.estimate());
    }
  }

  /** The nodes that cover what may still hold a better answer. */
  private List<Node> split(Node node, ColumnGeneration relaxation, End end) {
    Region region = node.region();
    DualSearch.Proof proof = relaxation.duals.proof();
    if (proof != null && control.uses(Technique.REDUCED_COST_FIXING)) {
      region = Fixing.narrowed(region, proof, incumbent.cutoff());
      if (region == null) {
        return List.of();
      }
    }
    Solution solution = relaxation.solution();
    List<Branch> branches = new ArrayList<>();
    if (solution != null) {
      boolean ranges = control.uses(Technique.THRESHOLD_BRANCHING);
      if (Fixing.cutsOff(node.region(), region, solution)
          || (ranges && Fixing.shrinksARange(node.region(), region))) {
        return List.of(node.in(region, false));
      }
      branches.addAll(Branching.onJobs(instance, region, solution));
      branches.addAll(ranges ? Branching.onThresholds(instance, region, solution) : List.of());
    }
    if (end == End.PAUSED && (branches.isEmpty() || relaxation.value() >= incumbent.cutoff())) {
      return List.of(node.in(region, node.stubborn()));
    }
    // A hard proof waits its turn: the incumbent may improve meanwhile, which makes it easier.
    if (branches.isEmpty() && !node.stubborn()) {
      return List.of(node.in(region, true));
    }
    if (branches.isEmpty() && end != End.EXHAUSTED) {
      branches = Branching.blindly(region);
    }
    if (branches.isEmpty()) {
      tree.giveUp(node.bound(), end == End.EXHAUSTED ? StopReason.MEMORY : StopReason.NUMERICS);
      return List.of();
    }
    return node.in(region, false).children(pseudoCosts.best(branches));
  }
}
