package org.rwnt.solver.internal.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.WorstCase;

/**
 * Local search that replaces one plan at a time. With the other plans, the shares and the budgets'
 * thresholds held fixed, the cost is a sum over jobs, so the best replacement, with the decisions
 * that suit it, is one pricing problem.
 */
final class Replanning {
  /** With many plans the gains soon become tiny, but they go on for long. */
  private static final int MOST_MOVES = 40;

  private final Instance instance;
  private final Control control;
  private final Pricing pricing;
  private final Incumbent incumbent;
  private final Decisions root;
  private final int limit;

  Replanning(Instance instance, Control control, Pricing pricing, Incumbent incumbent, int limit) {
    this.instance = instance;
    this.control = control;
    this.pricing = pricing;
    this.incumbent = incumbent;
    this.limit = limit;
    root = Decisions.atRoot(instance);
  }

  /** Improves a mix within the plan limit until no move helps, and offers it to the incumbent. */
  void improve(Mix start) {
    Mix best = reshared(start.columns, start);
    int idle = 0;
    for (int move = 0; idle < places(best) && move < MOST_MOVES && !control.stopped(); move++) {
      incumbent.offer(best);
      Mix next = replaced(best, move % places(best));
      boolean better = cost(next) < cost(best) * (1 - 1e-9);
      best = better ? next : best;
      idle = better ? 0 : idle + 1;
    }
    incumbent.offer(best);
  }

  private int places(Mix mix) {
    return Math.min(limit, mix.columns.size() + 1);
  }

  /** Replaces the plan at this place, or adds one if the place is past the last. */
  private Mix replaced(Mix mix, int place) {
    List<Column> plans = new ArrayList<>(mix.columns);
    boolean adding = place == plans.size();
    if (plans.size() == 1 && !adding) {
      return mix;
    }
    double share = adding ? 1.0 / (plans.size() + 1) : Math.min(0.95, mix.shares[place]);
    if (adding) {
      plans.add(Column.EMPTY);
    }
    double[] shares = Arrays.copyOf(mix.shares, plans.size());
    shares[place] = 0;
    double others = Arrays.stream(shares).sum();
    Arrays.setAll(shares, plan -> shares[plan] / others);
    Prices prices = prices(new Mix(instance, plans, shares), share, thresholds(mix));
    shares[place] = share / (1 - share);
    Mix best = mix;
    for (Column column : pricing.price(prices, Double.POSITIVE_INFINITY, Effort.QUICK).columns()) {
      plans.set(place, column);
      Mix changed = reshared(plans, new Mix(instance, plans, shares));
      best = cost(changed) < cost(best) ? changed : best;
    }
    return best;
  }

  private Prices prices(Mix others, double share, double[] threshold) {
    int size = instance.size;
    Prices prices = new Prices(new double[size], new double[size], new double[size]);
    for (int job = 0; job < size; job++) {
      double certain = root.isRejected(job) ? Decisions.FORBIDDEN : others.fixedCost(job);
      double excess = (1 - share) * others.exposure(job) - threshold[job];
      double spared = (1 - share) * certain + Math.max(0, excess);
      double rejected = root.isAccepted(job) ? Decisions.FORBIDDEN : instance.weight[job];
      prices.skipped()[job] = Math.min(rejected, spared + share * instance.outsourceCost[job]);
      prices.repaired()[job] = spared + share * instance.repairCost[job];
      prices.kept()[job] =
          (1 - share) * certain + Math.max(0, excess + share * instance.failureCost[job]);
    }
    return prices;
  }

  /** For each job, the exposure below which the worst case of the mix would leave it alone. */
  private double[] thresholds(Mix mix) {
    boolean[] accepted = root.acceptedFor(mix);
    double[] exposure = new double[instance.size];
    Arrays.setAll(exposure, job -> accepted[job] && root.canFail(job) ? mix.exposure(job) : 0);
    double[] levels = WorstCase.levels(instance, exposure);
    double[] groupLeft = instance.groupBudget.clone();
    for (int job = 0; job < instance.size; job++) {
      if (instance.group[job] >= 0) {
        groupLeft[instance.group[job]] -= levels[job];
      }
    }
    double[] highestSpared = new double[groupLeft.length + 1];
    for (int job = 0; job < instance.size; job++) {
      int group = instance.group[job];
      int budget = group >= 0 && groupLeft[group] < 1e-9 ? group + 1 : 0;
      highestSpared[budget] = Math.max(highestSpared[budget], levels[job] < 1 ? exposure[job] : 0);
    }
    double[] threshold = new double[instance.size];
    for (int job = 0; job < instance.size; job++) {
      double own = Math.max(highestSpared[0], highestSpared[instance.group[job] + 1]);
      threshold[job] = root.canFail(job) ? own : instance.failureCost[job];
    }
    return threshold;
  }

  /** The plans with their best shares, for the accepted set that suits {@code mix}. */
  private Mix reshared(List<Column> plans, Mix mix) {
    double cost = cost(mix);
    if (plans.size() == 1 || !(cost > 0) || Double.isInfinite(cost)) {
      return mix;
    }
    Decisions decisions = root.completed(root.acceptedFor(mix));
    List<Slot> slots = List.of(Slot.free(plans.size(), instance.size));
    SlotMaster master = new SlotMaster(instance, decisions, slots, cost);
    double[] skipCost = decisions.skipCosts();
    for (Column plan : plans) {
      Candidate candidate = new Candidate(instance, plan.retaining(decisions::isAccepted));
      master.add(0, candidate, candidate.certainCost(skipCost));
    }
    master.solve();
    Filling filling = new Filling(instance, slots, master);
    Mix best = filling.isEmpty() ? mix : filling.rounded();
    return cost(best) < cost ? best : mix;
  }

  private double cost(Mix mix) {
    return mix.cost(root.acceptedFor(mix));
  }
}
