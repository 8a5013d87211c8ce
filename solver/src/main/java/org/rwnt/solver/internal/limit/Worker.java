package org.rwnt.solver.internal.limit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.limit.Node.Branch;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;

/** One thread of the search for several plans. */
final class Worker implements AutoCloseable {
  static final int MODE = Integer.getInteger("mode", 1);
  static final int DEPTH = Integer.getInteger("depth", 0);
  static final int LS = Integer.getInteger("ls", 20);
  static final double PRECISION = Double.parseDouble(System.getProperty("prec", "0.1"));
  static long total;

  private final Instance instance;
  private final Control control;
  private final Incumbent incumbent;
  private final Frontier frontier;
  private final Pricing pricing;
  private final Pool pool;
  private final Branching branching;
  private final Replanning replanning;
  private long nodes;
  private long nextReplanning;
  private long nextBound;

  Worker(Instance instance, Control control, Incumbent incumbent, Frontier frontier, int limit) {
    this.instance = instance;
    this.control = control;
    this.incumbent = incumbent;
    this.frontier = frontier;
    pricing = new LabelPricing(instance, control);
    pool = new Pool(instance);
    branching = new Branching(instance);
    replanning = new Replanning(instance, control, pricing, incumbent, limit);
  }

  /** Works until it has done about this many nodes; false if the search has ended. */
  boolean work(long mostNodes) throws InterruptedException {
    while (nodes < mostNodes) {
      Node node = frontier.take();
      if (node == null) {
        return false;
      }
      while (node != null) {
        node = process(node);
      }
      if (nodes >= nextBound) {
        nextBound = nodes + frontier.size() / 16;
        incumbent.prove(frontier.bound());
      }
      if (control.stopped() || incumbent.isSettled()) {
        frontier.abandon();
      }
    }
    return true;
  }

  /** Closes the node, or branches and returns the child to go on with. */
  private @Nullable Node process(Node node) {
    if (node.bound() >= incumbent.cutoff() || control.stopped()) {
      frontier.close(node, node.bound());
      return null;
    }
    nodes++;
    total++;
    Relaxation relaxation = new Relaxation(instance, node, pool, incumbent.objective());
    Branch branch = null;
    while (branch == null && !control.stopped() && relaxation.bound() < incumbent.cutoff()) {
      double cutoff = incumbent.cutoff();
      generate(node, relaxation);
      if (relaxation.bound() >= cutoff) {
        break;
      }
      Filling filling = new Filling(instance, node.slots(), relaxation.master());
      round(filling);
      if (incumbent.objective() < relaxation.master().unit() / 2) {
        relaxation = new Relaxation(instance, node, pool, incumbent.objective());
      } else if (incumbent.cutoff() == cutoff) {
        branch =
            branching.choose(node, filling, relaxation.master().loss, cutoff - incumbent.bound());
        break;
      }
    }
    if (node.origin() != null) {
      double reached = Math.min(relaxation.value(), incumbent.objective());
      branching.learn(node.origin(), reached - node.estimate());
    }
    if (branch == null) {
      frontier.close(node, relaxation.bound());
      return null;
    }
    List<Candidate> start = relaxation.bequest();
    Node first = node.child(branch, start, relaxation.bound(), relaxation.value());
    frontier.branch(
        node, first, node.child(branch.otherSide(), start, relaxation.bound(), relaxation.value()));
    return first;
  }

  private void generate(Node node, Relaxation relaxation) {
    while (!control.stopped()) {
      double value = relaxation.value();
      double target = incumbent.target();
      boolean closable = value >= incumbent.cutoff();
      double goal = closable ? Math.min(target, value) : value - PRECISION * (target - value);
      if (!closable && MODE == 0 && node.depth() > DEPTH) return;
      if (relaxation.growFromPool(goal)) continue;
      if (!closable && MODE == 1 && node.depth() > DEPTH) return;
      if (!relaxation.growByPricing(
          pricing,
          goal,
          closable || MODE != 2 || node.depth() <= DEPTH ? Effort.ANY : Effort.QUICK)) {
        return;
      }
    }
  }

  private void round(Filling filling) {
    if (filling.isEmpty()) {
      return;
    }
    Mix mix = filling.rounded();
    if (incumbent.offer(mix) || nodes >= nextReplanning) {
      nextReplanning = nodes + LS + nodes / 50;
      replanning.improve(mix);
    }
  }

  @Override
  public void close() {
    pricing.close();
  }
}
