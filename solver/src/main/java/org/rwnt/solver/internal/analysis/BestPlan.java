package org.rwnt.solver.internal.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.SolverException;
import org.rwnt.solver.internal.Results;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.pricing.Priced;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;

/** The best plan once the failures are known, which is one pricing problem. */
public final class BestPlan {
  /** Levels that add up to a budget on paper may pass it by this much in binary. */
  private static final double ROUNDING = 1e-9;

  private BestPlan() {}

  /** See {@link org.rwnt.solver.Solver#recourse}. */
  public static Recourse find(
      Problem problem, List<String> accepted, Map<String, Double> levels, Control control) {
    check(problem, accepted, levels);
    Set<String> names = Set.copyOf(accepted);
    Map<Boolean, List<Job>> byDecision =
        problem.jobs().stream().collect(Collectors.partitioningBy(j -> names.contains(j.name())));
    List<Job> jobs = byDecision.getOrDefault(true, List.of());
    double rejected =
        byDecision.getOrDefault(false, List.of()).stream().mapToDouble(Job::weight).sum();
    Instance instance = Instance.of(Problem.builder().jobs(jobs).build());
    Prices prices = prices(instance, levels);
    Priced priced;
    try (Pricing pricing = new LabelPricing(instance, control.withOneThread())) {
      priced = pricing.price(prices, Double.POSITIVE_INFINITY, Pricing.Effort.BEST);
    }
    Column plan = priced.columns().isEmpty() ? Column.EMPTY : priced.columns().get(0);
    double cost = rejected + prices.cost(plan);
    if (Double.isInfinite(cost)) {
      throw noPlan(jobs, Double.isInfinite(priced.bound()), control);
    }
    boolean[] all = new boolean[instance.size];
    Arrays.fill(all, true);
    return Recourse.builder(Results.plan(instance, all, plan, 1), cost)
        .withinBudget(withinBudgets(problem, levels))
        .optimal(prices.cost(plan) - priced.bound() <= Outcome.tolerance(cost))
        .build();
  }

  private static void check(Problem problem, List<String> accepted, Map<String, Double> levels) {
    for (String name : accepted) {
      if (problem.job(name).isEmpty()) {
        throw new IllegalArgumentException("\"" + name + "\" is accepted, but is not a job");
      }
    }
    levels.forEach(
        (name, level) -> {
          if (problem.job(name).isEmpty()) {
            throw new IllegalArgumentException("\"" + name + "\" fails, but is not a job");
          }
          if (!(level >= 0 && level <= 1)) {
            throw new IllegalArgumentException(
                "the failure level of \"" + name + "\" must be from 0 to 1, but is " + level);
          }
        });
  }

  /** A repair that saves nothing is forbidden, so that no planner is told to mend a sound job. */
  private static Prices prices(Instance instance, Map<String, Double> levels) {
    double[] kept =
        instance.problem.jobs().stream()
            .mapToDouble(job -> job.failureCost() * levels.getOrDefault(job.name(), 0.0))
            .toArray();
    double[] repaired =
        IntStream.range(0, instance.size)
            .mapToDouble(
                j ->
                    instance.repairCost[j] < kept[j]
                        ? instance.repairCost[j]
                        : Double.POSITIVE_INFINITY)
            .toArray();
    return new Prices(instance.outsourceCost, kept, repaired);
  }

  private static RuntimeException noPlan(List<Job> jobs, boolean proved, Control control) {
    if (!proved) {
      return new SolverException(
          "The search ended before it found a plan that runs every accepted job that cannot be"
              + " outsourced. Give it more time or memory.");
    }
    List<Job> mustRun = jobs.stream().filter(job -> job.outsourceCost().isEmpty()).toList();
    return new IllegalArgumentException(
        Conflict.among(mustRun, control).jobs().stream()
            .collect(
                Collectors.joining(
                    "\", \"",
                    "these accepted jobs cannot be outsourced and cannot all run: \"",
                    "\"")));
  }

  private static boolean withinBudgets(Problem problem, Map<String, Double> levels) {
    double total = 0;
    Map<String, Double> byGroup = new HashMap<>();
    for (Job job : problem.jobs()) {
      double level = levels.getOrDefault(job.name(), 0.0);
      total += level;
      job.group().ifPresent(group -> byGroup.merge(group, level, Double::sum));
    }
    return within(total, problem.budget())
        && problem.groupBudgets().entrySet().stream()
            .allMatch(limit -> within(byGroup.getOrDefault(limit.getKey(), 0.0), limit.getValue()));
  }

  private static boolean within(double sum, double budget) {
    return sum <= budget * (1 + ROUNDING);
  }
}
