package org.rwnt.solver.internal.limit;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.rwnt.solver.internal.limit.Thresholds.Box;
import org.rwnt.solver.internal.limit.Thresholds.Marginals;
import org.rwnt.solver.internal.pricing.Priced;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;

/**
 * The best single plan: branch-and-bound over boxes of {@link Thresholds}, with one pricing problem
 * as each box's bound. Every box gets quick pricing before any gets exact pricing, so a good answer
 * comes early and the exact calls have a tight cutoff.
 */
final class OnePlan {
  private static final int SKETCH_CALLS = 20;

  /**
   * A box still to be settled.
   *
   * @param estimate what its cheapest plan probably costs, which only orders the work
   * @param keeping how often the plans found on the way here kept each job. The prices are exact
   *     for a plan that keeps the jobs kept most
   */
  private record Task(Box box, double bound, double estimate, Effort effort, double[] keeping) {}

  private final Instance instance;
  private final Control control;
  private final Pricing pricing;
  private final Incumbent incumbent;
  private final Decisions root;
  private final Thresholds thresholds;
  private final PriorityQueue<Task> open =
      new PriorityQueue<>(Comparator.comparing(Task::effort).thenComparingDouble(Task::estimate));
  private double closedBound = Double.POSITIVE_INFINITY;
  private long done;

  OnePlan(Instance instance, Control control, Pricing pricing, Incumbent incumbent) {
    this.instance = instance;
    this.control = control;
    this.pricing = pricing;
    this.incumbent = incumbent;
    root = Decisions.atRoot(instance);
    thresholds = new Thresholds(instance, root);
    open.add(new Task(thresholds.all(), 0, 0, Effort.QUICK, new double[instance.size]));
  }

  /** Gives the incumbent the best plan and its proof, unless a limit comes first. */
  void solve() {
    long mostOpen = control.memory() / 4 / (200 + 8L * instance.size + 8L * thresholds.budgets());
    while (!open.isEmpty() && open.size() <= mostOpen && !control.stopped()) {
      work(open.remove());
      // Finding the bound takes a pass over the open boxes.
      if (++done > open.size() / 16) {
        done = 0;
        incumbent.prove(bound());
      }
    }
    incumbent.prove(bound());
  }

  /** Gives the incumbent a good plan from a few quick pricing calls, and proves nothing. */
  void sketch() {
    for (int calls = 0; calls < SKETCH_CALLS && !control.stopped(); calls++) {
      if (!open.isEmpty() && open.element().effort() == Effort.QUICK) {
        work(open.remove());
      }
    }
  }

  private double bound() {
    return open.stream().mapToDouble(Task::bound).reduce(closedBound, Math::min);
  }

  private void work(Task task) {
    if (task.bound() >= incumbent.cutoff()) {
      closedBound = Math.min(closedBound, task.bound());
      return;
    }
    Marginals marginals = thresholds.marginals(task.box(), thresholds.order(task.keeping()));
    double[] keeping = marginals.within().clone();
    for (int job = 0; job < instance.size; job++) {
      keeping[job] += marginals.above()[job];
    }
    Prices prices = root.prices(keeping);
    double constant = thresholds.constant(task.box());
    double threshold = incumbent.target() - constant;
    Priced priced = pricing.price(prices, Math.max(0, threshold), task.effort());
    priced.columns().forEach(column -> incumbent.offer(Mix.of(instance, column)));
    double bound = Math.max(task.bound(), constant + priced.bound());
    double estimate = task.estimate();
    if (bound < incumbent.cutoff() && !priced.columns().isEmpty()) {
      Column cheapest = priced.columns().get(0);
      estimate = constant + prices.cost(cheapest);
      if (estimate < incumbent.cutoff() && split(task, marginals, cheapest, bound, estimate)) {
        return;
      }
    }
    if (bound < incumbent.cutoff() && task.effort() == Effort.QUICK) {
      open.add(new Task(task.box(), bound, estimate, Effort.BEST, task.keeping()));
    } else {
      closedBound = Math.min(closedBound, bound);
    }
  }

  /** Halves the range that undercharges the plan most; false if the box is a point. */
  private boolean split(Task task, Marginals charged, Column plan, double bound, double estimate) {
    double[] kept = Mix.of(instance, plan).kept;
    Marginals due = thresholds.marginals(task.box(), thresholds.order(kept));
    double[] undercharge = new double[thresholds.budgets()];
    double[] keeping = new double[instance.size];
    for (int job = 0; job < instance.size; job++) {
      undercharge[0] += kept[job] * (due.within()[job] - charged.within()[job]);
      undercharge[instance.group[job] + 1] += kept[job] * (due.above()[job] - charged.above()[job]);
      keeping[job] = task.keeping()[job] + kept[job];
    }
    int worst = -1;
    for (int budget = 0; budget < undercharge.length; budget++) {
      if (task.box().canSplit(budget) && (worst < 0 || undercharge[budget] > undercharge[worst])) {
        worst = budget;
      }
    }
    if (worst < 0) {
      return false;
    }
    for (Box half : List.of(task.box().lowerHalf(worst), task.box().upperHalf(worst))) {
      open.add(new Task(half, bound, estimate, Effort.QUICK, keeping));
    }
    return true;
  }
}
