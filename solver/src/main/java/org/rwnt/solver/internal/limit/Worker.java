package org.rwnt.solver.internal.limit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;

/**
 * One thread of the search for several plans. It takes the best waiting node and plunges from it.
 * Pricing takes most of the time, so it is spent only on nodes that it may close, and on the first
 * of each plunge, which keeps the bound rising.
 */
final class Worker {
  /** A node that stays open gets a bound this near its value, as a part of its gap. */
  private static final double PRECISION = 0.2;

  /** The fewest nodes between two local searches from nodes that improved nothing. */
  private static final int NODES_BETWEEN_REPLANNING = 30;

  private final Instance instance;
  private final Control control;
  private final Pricing pricing;
  private final Incumbent incumbent;
  private final Frontier frontier;
  private final Pool pool;
  private final Replanning replanning;
  private long nodes;
  private long nextReplanning;
  private long nextBound;

  Worker(
      Instance instance,
      Control control,
      Pricing pricing,
      Incumbent incumbent,
      Frontier frontier,
      int limit) {
    this.instance = instance;
    this.control = control;
    this.pricing = pricing;
    this.incumbent = incumbent;
    this.frontier = frontier;
    pool = new Pool(instance);
    replanning = new Replanning(instance, control, pricing, incumbent, limit);
  }

  /** Works until it has done about this many nodes; false if the search has ended. */
  boolean work(long mostNodes) throws InterruptedException {
    while (nodes < mostNodes) {
      Node node = frontier.take();
      if (node == null) {
        return false;
      }
      for (boolean first = true; node != null; first = false) {
        node = process(node, first);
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
  private @Nullable Node process(Node node, boolean wantsBound) {
    if (!isOpen(node.bound())) {
      frontier.close(node, node.bound());
      return null;
    }
    nodes++;
    Relaxation relaxation = new Relaxation(instance, node, pool, incumbent.objective());
    Branch branch = null;
    while (isOpen(relaxation.bound())) {
      double objective = incumbent.objective();
      if (objective < relaxation.master().unit() / 2) {
        relaxation = new Relaxation(instance, node, pool, objective);
      }
      generate(relaxation, wantsBound);
      if (isOpen(relaxation.bound())) {
        Filling filling = new Filling(instance, node.slots(), relaxation.master());
        round(filling);
        // A better answer may let pricing close the node after all.
        if (incumbent.objective() == objective) {
          branch = Branch.choose(instance, node, filling, relaxation.master().loss);
          break;
        }
      }
    }
    if (branch == null) {
      frontier.close(node, relaxation.bound());
      return null;
    }
    List<Candidate> start = relaxation.bequest();
    Node near = node.child(branch, start, relaxation.bound(), relaxation.value());
    Node far = node.child(branch.otherSide(), start, relaxation.bound(), relaxation.value());
    frontier.branch(node, near, far);
    return near;
  }

  private boolean isOpen(double bound) {
    return bound < incumbent.cutoff() && !control.stopped();
  }

  private void generate(Relaxation relaxation, boolean wantsBound) {
    boolean grown = true;
    while (grown && !control.stopped()) {
      double value = relaxation.value();
      double target = incumbent.target();
      if (value >= incumbent.cutoff()) {
        double goal = Math.min(target, value);
        grown =
            relaxation.growFromPool(goal) || relaxation.growByPricing(pricing, goal, Effort.ANY);
      } else {
        double goal = value - PRECISION * (target - value);
        grown =
            relaxation.growFromPool(goal)
                || (wantsBound
                    && goal > relaxation.bound()
                    && relaxation.growByPricing(pricing, goal, Effort.FAIR));
      }
    }
  }

  private void round(Filling filling) {
    if (filling.isEmpty()) {
      return;
    }
    Mix mix = filling.rounded();
    if (incumbent.offer(mix) || nodes >= nextReplanning) {
      nextReplanning = nodes + NODES_BETWEEN_REPLANNING + nodes / 50;
      replanning.improve(mix);
    }
  }
}
