package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.Explanation;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/** The answer for a planner at a terminal. Apart from the user's own names it is ASCII. */
public final class TextReport {
  private final Problem problem;
  private final Lines out = new Lines();

  private TextReport(Problem problem) {
    this.problem = problem;
    problem.name().ifPresent(out::line);
  }

  /** The answer to {@code solve}. */
  public static String of(Problem problem, Result result) {
    return new TextReport(problem).result(result);
  }

  /** The answer to {@code sweep}, from one result for each budget. */
  public static String sweep(Problem problem, List<Result> results) {
    return new TextReport(problem).budgets(SweepStep.of(results));
  }

  /** The answer to {@code recourse}, which was asked about {@code result} at these levels. */
  public static String recourse(
      Problem problem, Result result, Map<String, Double> levels, Recourse recourse) {
    return new TextReport(problem).bestPlan(result, levels, recourse);
  }

  private String result(Result result) {
    out.line(Sentences.headline(result));
    Sentences.caveats(result, Numbers::cost).forEach(out::line);
    if (result.status() == Status.INFEASIBLE) {
      conflict(result);
    } else if (!result.plans().isEmpty()) {
      List<PricedPlan> plans = PricedPlan.all(problem, result);
      out.gap();
      decision(result);
      worstCase(result, plans);
      new PlanTables(out, problem).all(plans);
      result.explanation().ifPresent(explanation -> explanation(result, explanation));
    }
    return out.toString();
  }

  private void decision(Result result) {
    out.names("Accept:", result.accepted());
    out.names("Reject:", result.rejected());
  }

  private void conflict(Result result) {
    Times times = new Times(problem, "EEE uuuu-MM-dd HH:mm");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Job", "Release", "Due", "Duration"));
    for (String name : result.conflict()) {
      Job job = PricedPlan.job(problem, name);
      String duration = times.length(job.duration());
      rows.add(List.of(name, times.start(job.release()), times.end(job.due()), duration));
    }
    out.gap();
    out.line(result.conflict().size() == 1 ? "This job cannot run:" : "These jobs conflict:");
    out.table(times.dated() ? "llll" : "lrrr", rows);
    out.line(Sentences.remedy(result));
  }

  private void worstCase(Result result, List<PricedPlan> plans) {
    out.gap();
    failures("Worst failures at budget " + Numbers.exact(result.budget()), result.worstCase());
    PricedPlan plan = PricedPlan.cheapest(plans, result.worstCase());
    out.line(
        plans.size() == 1 ? "The cost then:" : "The cost then, with plan " + plan.number() + ":");
    parts(plan, result.worstCase());
  }

  private void failures(String label, Map<String, Double> levels) {
    List<String> items =
        Failure.ranked(levels).stream()
            .map(failure -> Lines.name(failure.job()) + " " + Numbers.level(failure.level()))
            .toList();
    out.list(label + ":", items);
  }

  private void parts(PricedPlan plan, Map<String, Double> levels) {
    List<List<String>> rows = new ArrayList<>();
    plan.parts(levels).forEach(part -> rows.add(List.of(part.label(), Numbers.cost(part.cost()))));
    rows.add(List.of("Total", Numbers.cost(plan.cost(levels))));
    out.table("lr", rows);
  }

  private void explanation(Result result, Explanation explanation) {
    double objective = result.objective().orElseThrow();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Instead", "Worst case", "Change"));
    for (Alternative other : Alternative.approaches(explanation)) {
      rows.add(List.of(other.subject(), cost(other), change(other, objective)));
    }
    out.gap();
    out.line("What planning for failures is worth");
    out.table("lrr", rows);
    rows.clear();
    rows.add(List.of("Job", "Decision", "If reversed", "Change"));
    for (Alternative other : Alternative.reversals(problem, result, explanation)) {
      rows.add(List.of(other.subject(), other.decision(), cost(other), change(other, objective)));
    }
    out.gap();
    out.line("The worst-case cost with one decision reversed, closest call first");
    out.table("llrr", rows);
  }

  private static String cost(Alternative other) {
    return other.cost().isPresent() ? Numbers.cost(other.cost().getAsDouble()) : other.absent();
  }

  private static String change(Alternative other, double objective) {
    return other.cost().isPresent()
        ? Numbers.difference(other.cost().getAsDouble(), objective)
        : "";
  }

  private String budgets(List<SweepStep> steps) {
    out.line(SweepStep.summary(steps));
    Sentences.caveats(steps.stream().map(SweepStep::result).toList()).forEach(out::line);
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Budget", "Worst case", "Accepted", "Plans", "Status", ""));
    steps.stream().map(TextReport::budgetRow).forEach(rows::add);
    out.gap();
    out.table("rrrrll", rows);
    for (SweepStep step : steps) {
      if (step.first() || step.changes()) {
        out.gap();
        out.line("From budget " + step.budget());
        changes("  Now accepted:", step.added());
        changes("  Now rejected:", step.dropped());
        out.names("  Accept:", step.result().accepted());
      }
    }
    steps.stream()
        .map(SweepStep::result)
        .filter(result -> result.status() == Status.INFEASIBLE)
        .findFirst()
        .ifPresent(this::conflict);
    return out.toString();
  }

  private void changes(String label, List<String> names) {
    if (!names.isEmpty()) {
      out.names(label, names);
    }
  }

  private static List<String> budgetRow(SweepStep step) {
    Result result = step.result();
    boolean answered = result.objective().isPresent();
    return List.of(
        step.budget(),
        answered ? Numbers.cost(result.objective().getAsDouble()) : "-",
        answered ? Integer.toString(result.accepted().size()) : "-",
        answered ? Integer.toString(result.plans().size()) : "-",
        Sentences.quality(result),
        step.changes() ? "<- the decision changes" : "");
  }

  private String bestPlan(Result result, Map<String, Double> levels, Recourse recourse) {
    out.line(Sentences.bestPlan(recourse, Numbers::cost));
    out.line(Sentences.cover(result, recourse, Numbers::cost));
    if (!result.plans().isEmpty()) {
      PricedPlan stored = PricedPlan.cheapest(PricedPlan.all(problem, result), levels);
      String then = Numbers.cost(stored.cost(levels));
      out.line("The cheapest stored plan is plan " + stored.number() + ", at " + then + ".");
    }
    PricedPlan plan = new PricedPlan(problem, recourse.plan(), 1);
    out.gap();
    failures("Failures", levels);
    out.line("The cost:");
    parts(plan, levels);
    if (!plan.accepted().isEmpty()) {
      out.gap();
      new PlanTables(out, problem).table(plan, Integer.MAX_VALUE);
    }
    return out.toString();
  }
}
