package org.rwnt.solver.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;

/** One accepted set: the failures come first, and then the cheapest plan for them. */
final class Game {
  /** A plan's cost is its certain part plus the failures of the jobs that it keeps. */
  private record Cost(BigDecimal certain, BitSet kept) {
    boolean neverAbove(Cost other) {
      return certain.compareTo(other.certain) <= 0 && kept.stream().allMatch(other.kept::get);
    }
  }

  private final List<Job> accepted;
  private final List<Cost> plans = new ArrayList<>();
  private final List<BigDecimal[]> budgets = new ArrayList<>();
  private final double value;

  Game(Problem problem, Predicate<Job> isAccepted) {
    accepted = problem.jobs().stream().filter(isAccepted).toList();
    BigDecimal rejected =
        problem.jobs().stream()
            .filter(isAccepted.negate())
            .map(job -> BigDecimal.valueOf(job.weight()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Treatment.allRunnable(accepted).stream()
        .filter(this::isAllowed)
        .map(plan -> cost(plan, rejected))
        .sorted(Comparator.comparing(Cost::certain).thenComparing(c -> c.kept().cardinality()))
        .forEachOrdered(this::addIfEverCheapest);
    addBudget(job -> true, problem.budget());
    accepted.forEach(job -> addBudget(job::equals, 1));
    problem
        .groupBudgets()
        .forEach((name, most) -> addBudget(job -> name.equals(job.group().orElse(null)), most));
    value = plans.isEmpty() ? Double.POSITIVE_INFINITY : worstCase(plans);
  }

  /** The worst case with all plans; infinite if there is no plan. */
  double value() {
    return value;
  }

  /** The lowest worst case among all choices of at most that many plans. */
  double value(int planLimit) {
    return plans.size() <= planLimit ? value : bestChoice(new ArrayList<>(), 0, planLimit);
  }

  private double bestChoice(List<Cost> chosen, int from, int size) {
    if (chosen.size() == size) {
      return worstCase(chosen);
    }
    double best = Double.POSITIVE_INFINITY;
    for (int i = from; i < plans.size() && best > value; i++) {
      chosen.add(plans.get(i));
      best = Math.min(best, bestChoice(chosen, i + 1, size));
      chosen.remove(chosen.size() - 1);
    }
    return best;
  }

  /** Maximises t over t and the levels, where t is at most each plan's cost. */
  private double worstCase(List<Cost> choice) {
    List<BigDecimal[]> rows = new ArrayList<>(budgets);
    for (Cost plan : choice) {
      BigDecimal[] row = row(plan.certain());
      row[0] = BigDecimal.ONE;
      plan.kept().stream()
          .forEach(j -> row[j + 1] = BigDecimal.valueOf(-accepted.get(j).failureCost()));
      rows.add(row);
    }
    return ExactSimplex.maximiseFirst(rows);
  }

  private boolean isAllowed(Treatment[] plan) {
    for (int j = 0; j < plan.length; j++) {
      if (plan[j] == Treatment.SKIP && accepted.get(j).outsourceCost().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private Cost cost(Treatment[] plan, BigDecimal rejected) {
    BigDecimal certain = rejected;
    BitSet kept = new BitSet();
    for (int j = 0; j < plan.length; j++) {
      Job job = accepted.get(j);
      switch (plan[j]) {
        case SKIP -> certain = certain.add(BigDecimal.valueOf(job.outsourceCost().getAsDouble()));
        case REPAIR -> certain = certain.add(BigDecimal.valueOf(job.repairCost()));
        case KEEP -> kept.set(j, job.failureCost() > 0);
      }
    }
    return new Cost(certain, kept);
  }

  private void addIfEverCheapest(Cost plan) {
    if (plans.stream().noneMatch(other -> other.neverAbove(plan))) {
      plans.add(plan);
    }
  }

  private void addBudget(Predicate<Job> member, double most) {
    BigDecimal[] row = row(BigDecimal.valueOf(most));
    for (int j = 0; j < accepted.size(); j++) {
      row[j + 1] = member.test(accepted.get(j)) ? BigDecimal.ONE : BigDecimal.ZERO;
    }
    budgets.add(row);
  }

  private BigDecimal[] row(BigDecimal limit) {
    BigDecimal[] row = new BigDecimal[accepted.size() + 2];
    Arrays.fill(row, BigDecimal.ZERO);
    row[row.length - 1] = limit;
    return row;
  }
}
