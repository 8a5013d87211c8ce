package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rwnt.solver.Result;

/**
 * One budget of a sweep, and how its decision differs from the last one before it.
 *
 * @param first whether this is the first result with an answer
 */
public record SweepStep(Result result, boolean first, List<String> added, List<String> dropped) {
  private static final int MOST_NAMED = 10;

  /** A result without an answer neither changes the decision nor hides a change. */
  public static List<SweepStep> of(List<Result> results) {
    List<SweepStep> steps = new ArrayList<>();
    Result last = null;
    for (Result result : results) {
      boolean answered = result.objective().isPresent();
      List<String> before = answered && last != null ? last.accepted() : result.accepted();
      steps.add(
          new SweepStep(
              result,
              answered && last == null,
              without(result.accepted(), before),
              without(before, result.accepted())));
      last = answered ? result : last;
    }
    return steps;
  }

  /** Where the decision changes, in a sentence. */
  public static String summary(List<SweepStep> steps) {
    List<String> budgets =
        steps.stream().filter(SweepStep::changes).map(SweepStep::budget).toList();
    if (!budgets.isEmpty()) {
      String noun = budgets.size() == 1 ? "budget " : "budgets ";
      return budgets.size() > MOST_NAMED
          ? "The decision changes " + budgets.size() + " times."
          : "The decision changes at " + noun + String.join(", ", budgets) + ".";
    }
    long answers = steps.stream().filter(step -> step.result().objective().isPresent()).count();
    if (answers == 0) {
      return "No budget has an answer.";
    }
    return "The decision is the same at every budget"
        + (answers < steps.size() ? " that has an answer." : ".");
  }

  public boolean changes() {
    return !added.isEmpty() || !dropped.isEmpty();
  }

  public String budget() {
    return Numbers.exact(result.budget());
  }

  private static List<String> without(List<String> names, List<String> others) {
    Set<String> excluded = new HashSet<>(others);
    return names.stream().filter(name -> !excluded.contains(name)).toList();
  }
}
