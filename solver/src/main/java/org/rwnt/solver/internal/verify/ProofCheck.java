package org.rwnt.solver.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;

/**
 * Checks the objective from both sides: the mix of the plans never costs more, and at the stated
 * worst case no plan costs less.
 *
 * <p>Shares and levels may miss their limits by rounding. They are put back within them before any
 * cost is worked out, so that a large cost cannot turn that allowance into a false proof.
 */
final class ProofCheck {
  private static final double ROUNDING = 1e-6;

  private final Problem problem;
  private final Result result;
  private final Faults faults;

  ProofCheck(Problem problem, Result result, Faults faults) {
    this.problem = problem;
    this.result = result;
    this.faults = faults;
  }

  void checkShares() {
    List<Plan> plans = result.plans();
    for (int i = 0; i < plans.size(); i++) {
      if (!(plans.get(i).share() > 0)) {
        faults.add("plan %s has the share %s, which is not positive", i + 1, plans.get(i).share());
      }
    }
    if (!plans.isEmpty() && !(Math.abs(totalShare() - 1) <= ROUNDING)) {
      faults.add("the shares add up to %s, not to 1", totalShare());
    }
  }

  void checkLevels() {
    result
        .worstCase()
        .forEach(
            (name, level) -> {
              if (problem.job(name).isEmpty()) {
                faults.add("the worst case names %s, which is not a job of the model", name);
              } else if (!(level >= -ROUNDING && level <= 1 + ROUNDING)) {
                faults.add("the worst case fails job %s at %s, outside 0 to 1", name, level);
              }
            });
    Map<String, Double> levels = clampedLevels();
    if (exceeds(sum(levels), result.budget())) {
      faults.add(
          "the levels of the worst case add up to %s, but the budget is %s",
          sum(levels), result.budget());
    }
    groupSums(levels)
        .forEach(
            (group, sum) -> {
              if (exceeds(sum, budgetOf(group))) {
                faults.add(
                    "the worst case's levels in group %s add up to %s, but its budget is %s",
                    group, sum, budgetOf(group));
              }
            });
  }

  /** Call only on a result with no other fault. */
  void checkObjective(double objective) {
    double tolerance = Verifier.tolerance(objective);
    double rejected = result.rejected().stream().mapToDouble(name -> job(name).weight()).sum();
    double most = rejected + worstCaseOfMix();
    if (!(most <= objective + tolerance)) {
      faults.add(
          "the objective %s is not proved: failures within the budgets make the mix of the plans"
              + " cost %s",
          objective, most);
    }
    Map<String, Double> levels = levelsWithinBudgets();
    for (int i = 0; i < result.plans().size(); i++) {
      Plan plan = result.plans().get(i);
      double cost = rejected + certainCost(plan) + failureCost(plan, levels);
      if (!(cost >= objective - tolerance)) {
        faults.add(
            "the objective %s is not reached: at the stated worst case, plan %s costs only %s",
            objective, i + 1, cost);
      }
    }
  }

  /** The budgets are nested, so spending them on the largest exposures first is the worst case. */
  private double worstCaseOfMix() {
    double total = totalShare();
    double cost = 0;
    Map<String, Double> exposure = new LinkedHashMap<>();
    for (Plan plan : result.plans()) {
      double share = plan.share() / total;
      cost += share * certainCost(plan);
      for (Run run : plan.schedule()) {
        if (!run.repair()) {
          exposure.merge(run.job(), share * job(run.job()).failureCost(), Double::sum);
        }
      }
    }
    List<Map.Entry<String, Double>> largestFirst = new ArrayList<>(exposure.entrySet());
    largestFirst.sort(Map.Entry.<String, Double>comparingByValue().reversed());
    double left = result.budget();
    Map<String, Double> leftInGroup = new HashMap<>(problem.groupBudgets());
    for (Map.Entry<String, Double> entry : largestFirst) {
      String group = job(entry.getKey()).group().orElse(null);
      double level = Math.min(Math.min(1, left), leftInGroup.getOrDefault(group, 1.0));
      cost += level * entry.getValue();
      left -= level;
      leftInGroup.computeIfPresent(group, (name, rest) -> rest - level);
    }
    return cost;
  }

  private double certainCost(Plan plan) {
    double cost = 0;
    for (String name : plan.outsourced()) {
      cost += job(name).outsourceCost().orElseThrow();
    }
    for (Run run : plan.schedule()) {
      cost += run.repair() ? job(run.job()).repairCost() : 0;
    }
    return cost;
  }

  private double failureCost(Plan plan, Map<String, Double> levels) {
    double cost = 0;
    for (Run run : plan.schedule()) {
      cost += run.repair() ? 0 : job(run.job()).failureCost() * levels.getOrDefault(run.job(), 0.0);
    }
    return cost;
  }

  private Map<String, Double> levelsWithinBudgets() {
    Map<String, Double> levels = clampedLevels();
    Map<String, Double> sums = groupSums(levels);
    levels.replaceAll(
        (name, level) ->
            job(name)
                .group()
                .map(group -> shrunk(level, sums.getOrDefault(group, 0.0), budgetOf(group)))
                .orElse(level));
    double sum = sum(levels);
    levels.replaceAll((name, level) -> shrunk(level, sum, result.budget()));
    return levels;
  }

  private static double shrunk(double level, double sum, double budget) {
    return sum > budget ? level * (budget / sum) : level;
  }

  private Map<String, Double> clampedLevels() {
    Map<String, Double> levels = new LinkedHashMap<>();
    result
        .worstCase()
        .forEach(
            (name, level) -> {
              if (level > 0 && problem.job(name).isPresent()) {
                levels.put(name, Math.min(1, level));
              }
            });
    return levels;
  }

  private Map<String, Double> groupSums(Map<String, Double> levels) {
    Map<String, Double> sums = new LinkedHashMap<>();
    levels.forEach(
        (name, level) -> job(name).group().ifPresent(g -> sums.merge(g, level, Double::sum)));
    return sums;
  }

  private double budgetOf(String group) {
    return problem.groupBudgets().getOrDefault(group, Double.POSITIVE_INFINITY);
  }

  private static boolean exceeds(double sum, double budget) {
    return sum > budget + ROUNDING * Math.max(1, budget);
  }

  private static double sum(Map<String, Double> levels) {
    return levels.values().stream().mapToDouble(level -> level).sum();
  }

  private double totalShare() {
    return result.plans().stream().mapToDouble(Plan::share).sum();
  }

  private Job job(String name) {
    return problem.job(name).orElseThrow();
  }
}
