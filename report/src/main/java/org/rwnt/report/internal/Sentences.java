package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;

/** What the text and the page both say about a result. No sentence holds a user's text. */
public final class Sentences {
  private Sentences() {}

  /** The result in one line. */
  public static String headline(Result result) {
    if (result.objective().isEmpty()) {
      return decision(result);
    }
    String cost = Numbers.cost(result.objective().getAsDouble());
    return decision(result) + ": worst-case cost " + cost + " (" + quality(result) + ")";
  }

  /** How many jobs to accept, or why there is no answer. */
  public static String decision(Result result) {
    int accepted = result.accepted().size();
    return switch (result.status()) {
      case INFEASIBLE -> "Infeasible: the jobs that must be accepted cannot all run";
      case UNKNOWN -> "No answer was found";
      case OPTIMAL, FEASIBLE ->
          "Accept " + accepted + " of " + Numbers.count(accepted + result.rejected().size(), "job");
    };
  }

  /** The status in a few words. */
  public static String quality(Result result) {
    if (result.status() != Status.FEASIBLE) {
      return result.status().id();
    }
    double objective = result.objective().orElse(0);
    double gap = objective > 0 ? (objective - result.bound().orElse(0)) / objective : 0;
    return "feasible, gap " + Numbers.percent(gap);
  }

  /** What a reader must know before relying on the result: an early stop, or a plan limit. */
  public static List<String> caveats(Result result, DoubleFunction<String> cost) {
    List<String> sentences = new ArrayList<>();
    result.stopReason().map(reason -> stop(reason, result)).ifPresent(sentences::add);
    String bound = cost.apply(result.bound().orElse(0));
    if (result.status() == Status.FEASIBLE) {
      sentences.add(
          "The cost is guaranteed, but a better answer may exist. None costs less than "
              + bound
              + ".");
    } else if (result.status() == Status.UNKNOWN) {
      sentences.add("If there is an answer, it costs at least " + bound + ".");
    }
    planLimit(result, cost).ifPresent(sentences::add);
    return sentences;
  }

  /** The caveats of a sweep, each said once. */
  public static List<String> caveats(List<Result> sweep) {
    Set<String> sentences = new LinkedHashSet<>();
    for (Result result : sweep) {
      result.stopReason().map(reason -> stop(reason, result)).ifPresent(sentences::add);
      result
          .planLimit()
          .ifPresent(
              k -> sentences.add("Each answer has at most " + Numbers.count(k, "plan") + "."));
    }
    return List.copyOf(sentences);
  }

  /** The way out of an infeasible model. */
  public static String remedy(Result result) {
    return result.conflict().size() == 1
        ? "Remove its \"must accept\", widen its window, or give it an outsource cost."
        : "Remove \"must accept\" from one of them, widen a window, or give one an outsource cost.";
  }

  /** What a recourse costs, and whether that is proved. */
  public static String bestPlan(Recourse recourse, DoubleFunction<String> cost) {
    return (recourse.optimal()
            ? "The best plan for these failures costs "
            : "The best plan found before the search stopped costs ")
        + cost.apply(recourse.cost());
  }

  /** Whether the result's guarantee covers the failures of a recourse. */
  public static String cover(Result result, Recourse recourse, DoubleFunction<String> cost) {
    String worst = "the worst-case cost of " + cost.apply(result.objective().orElse(0));
    return recourse.withinBudget()
        ? "The failures are within the budget, so " + worst + " covers them."
        : "The failures exceed the budget, so " + worst + " does not cover them.";
  }

  /** How the result was found. */
  public static String provenance(Result result) {
    String seconds = Numbers.exact(Math.max(1, Math.round(100 * result.seconds())) / 100.0);
    return "Method " + result.method().id() + " on " + result.backend() + ", " + seconds + " s.";
  }

  private static String stop(StopReason reason, Result result) {
    String what =
        switch (result.status()) {
          case OPTIMAL -> "The comparisons with other answers";
          case INFEASIBLE -> "The search for a smaller conflict";
          case FEASIBLE, UNKNOWN -> "The search";
        };
    return what
        + switch (reason) {
          case TIME_LIMIT -> " stopped at the time limit.";
          case GAP_LIMIT -> " stopped at the gap limit.";
          case CANCELLED -> " stopped on an interrupt.";
          case MEMORY -> " stopped for lack of memory. Give Java a larger heap (-Xmx).";
          case NUMERICS -> " stopped because the backend's arithmetic could not close the gap.";
        };
  }

  private static Optional<String> planLimit(Result result, DoubleFunction<String> cost) {
    if (result.planLimit().isEmpty() || result.objective().isEmpty()) {
      return Optional.empty();
    }
    String limit = "The limit of " + Numbers.count(result.planLimit().getAsInt(), "plan");
    if (result.unlimitedObjective().isEmpty()) {
      return Optional.of(limit + " applies. What it costs was not established.");
    }
    double objective = result.objective().getAsDouble();
    double unlimited = result.unlimitedObjective().getAsDouble();
    if (Numbers.same(objective, unlimited)) {
      return Optional.of(limit + " costs nothing: more plans would not lower the worst case.");
    }
    return Optional.of(
        limit
            + (result.status() == Status.OPTIMAL ? " costs " : " costs at most ")
            + cost.apply(objective - unlimited)
            + ": with unlimited plans the optimum is "
            + cost.apply(unlimited)
            + ".");
  }
}
