package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.colgen.ColumnGeneration.Point;
import org.rwnt.solver.internal.colgen.Master.Solution;
import org.rwnt.solver.internal.pricing.Knobs;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Technique;

/** One thread's share of the search: it closes a node, or turns it into smaller ones. */
final class Worker {
  final Instance instance;
  final Control control;
  final Pricing pricing;
  final Incumbent incumbent;
  private final Tree tree;
  private final Branching branching;
  private final Dive dive;

  /** The columns of the last node that it solved. */
  List<Column> columns = List.of();

  Worker(
      Instance instance,
      Control control,
      Pricing pricing,
      Incumbent incumbent,
      Tree tree,
      Branching branching) {
    this.instance = instance;
    this.control = control;
    this.pricing = pricing;
    this.incumbent = incumbent;
    this.tree = tree;
    this.branching = branching;
    dive = new Dive(instance);
  }

  void process(Tree.Entry entry, Runnable afterNode) {
    Node node = entry.node;
    Knobs.STAT[16 + 7]++;
    List<Node> children;
    try (ColumnGeneration relaxation =
        new ColumnGeneration(this, node, bound -> tree.update(entry, bound))) {
      relaxation.run(node.stubborn() ? Effort.ANY : Effort.FAIR);
      tree.update(entry, relaxation.bound());
      columns = relaxation.allColumns();
      Node.Origin origin = node.origin();
      if (origin != null && Double.isFinite(relaxation.estimate())) {
        branching.learn(
            origin, Math.min(relaxation.estimate(), incumbent.cost()) - node.estimate());
      }
      if (control.stopped() && !relaxation.closed()) {
        return;
      }
      children = relaxation.closed() ? List.of() : split(node, relaxation);
      if (Knobs.get("log", 0) > 0)
        System.err.printf(
            "%.2f node u[%.1f %.1f] free %d bound %.3f est %.3f ub %.3f cols %d supp %d open %d -> %s%n",
            control.seconds(),
            node.region().low[0],
            node.region().high[0],
            java.util.Arrays.stream(node.region().decision).filter(p -> p == Pin.FREE).count(),
            relaxation.bound(),
            relaxation.estimate(),
            incumbent.cost(),
            columns.size(),
            relaxation.solution() == null ? 0 : relaxation.solution().mix().columns.size(),
            tree.waiting(),
            children.isEmpty() ? "" : children.get(0).origin());
    }
    tree.finish(entry, children);
    afterNode.run();
    if (children.size() > 1 && control.uses(Technique.DIVING) && dive.isDue()) {
      long t0 = System.nanoTime();
      dive.from(this, children.get(0), node.region(), tree::report);
      Knobs.add(10, t0);
    }
  }

  private List<Node> split(Node node, ColumnGeneration relaxation) {
    Region region = node.region();
    Point proof = relaxation.proof();
    double room = proof == null ? 0 : incumbent.cutoff() - (proof.rest().value + proof.cheapest());
    if (proof != null
        && room > 0
        && Double.isFinite(room)
        && control.uses(Technique.REDUCED_COST_FIXING)) {
      region = Fixing.narrowed(region, proof.rest(), room);
      if (region == null) {
        return List.of();
      }
    }
    Solution solution = relaxation.solution();
    List<Column> kept = relaxation.columns();
    if (solution != null && cutsOff(node.region(), region, solution)) {
      return List.of(child(region, relaxation, kept, null, false));
    }
    Branch branch =
        solution == null ? null : branching.best(branching.candidates(region, solution));
    if (branch == null && !node.stubborn()) {
      return List.of(child(region, relaxation, kept, null, true));
    }
    branch = branch == null && !relaxation.exhausted() ? anyBranch(region) : branch;
    if (branch == null) {
      tree.giveUp(
          relaxation.bound(), relaxation.exhausted() ? StopReason.MEMORY : StopReason.NUMERICS);
      return List.of();
    }
    List<Node> children = new ArrayList<>();
    for (boolean up : new boolean[] {false, true}) {
      Region side = branch.side(region, up);
      if (!side.isEmpty()) {
        children.add(child(side, relaxation, kept, new Node.Origin(branch, up), false));
      }
    }
    return children;
  }

  /** Whether fixing has changed so much that the master should be solved again before a branch. */
  private boolean cutsOff(Region before, Region after, Solution solution) {
    for (int threshold = 0; threshold < before.low.length; threshold++) {
      double width = after.high[threshold] - after.low[threshold];
      if (width < 0.6 * (before.high[threshold] - before.low[threshold])
          && width > 1e-2 * after.high[threshold]
          && control.uses(Technique.THRESHOLD_BRANCHING)) {
        return true;
      }
    }
    for (int job = 0; job < instance.size; job++) {
      double rejected = solution.mix().skipped[job] - solution.outsourced()[job];
      if (before.decision[job] != after.decision[job]
          && (after.decision[job] == Pin.ACCEPT ? rejected : 1 - rejected) > 1e-9) {
        return true;
      }
    }
    return false;
  }

  /** For when the LP gives no lead: a smaller region has an easier LP. */
  private @Nullable Branch anyBranch(Region region) {
    for (int job = 0; job < instance.size; job++) {
      if (region.decision[job] == Pin.FREE) {
        return new Branch(job, 0, 1, 1);
      }
    }
    return null;
  }

  private static Node child(
      Region region,
      ColumnGeneration parent,
      List<Column> columns,
      Node.@Nullable Origin origin,
      boolean stubborn) {
    return new Node(
        region, parent.bound(), parent.estimate(), columns, parent.centre(), origin, stubborn);
  }
}
