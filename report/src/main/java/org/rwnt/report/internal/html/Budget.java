package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.solver.Result;

/** A limit on the sum of failure levels: of one group, or of all jobs. */
record Budget(Optional<String> scope, double limit) {
  /** The overall budget, and then those of the groups. */
  static List<Budget> all(Problem problem, Result result) {
    List<Budget> all = new ArrayList<>(List.of(new Budget(Optional.empty(), result.budget())));
    problem
        .groupBudgets()
        .forEach((group, limit) -> all.add(new Budget(Optional.of(group), limit)));
    return all;
  }

  boolean covers(Job job) {
    return scope.isEmpty() || scope.equals(job.group());
  }

  /** As in a recourse, the levels of rejected jobs count too. */
  double used(Problem problem, Map<String, Double> levels) {
    return levels.entrySet().stream()
        .filter(level -> covers(PricedPlan.job(problem, level.getKey())))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  boolean allows(Problem problem, Map<String, Double> levels) {
    return used(problem, levels) <= limit * (1 + 1e-9);
  }

  String group() {
    return scope.orElse("");
  }

  String budget() {
    return Numbers.exact(limit);
  }
}
