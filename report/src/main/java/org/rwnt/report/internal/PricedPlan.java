package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Step.Action;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;

/** A plan joined with its problem, so that it can say what it costs under any failures. */
public final class PricedPlan {
  private final int number;
  private final Map<String, Step> steps = new LinkedHashMap<>();

  /** A job that the plan does not mention is rejected. */
  public PricedPlan(Problem problem, Plan plan, int number) {
    this.number = number;
    for (Run run : plan.schedule()) {
      Action action = run.repair() ? Action.REPAIR : Action.KEEP;
      steps.put(run.job(), new Step(job(problem, run.job()), action, run.start(), run.end()));
    }
    for (String name : plan.outsourced()) {
      steps.put(name, new Step(job(problem, name), Action.OUTSOURCE, 0, 0));
    }
    for (Job job : problem.jobs()) {
      steps.putIfAbsent(job.name(), new Step(job, Action.REJECT, 0, 0));
    }
  }

  /** The result's plans, numbered from 1. */
  public static List<PricedPlan> all(Problem problem, Result result) {
    return IntStream.range(0, result.plans().size())
        .mapToObj(i -> new PricedPlan(problem, result.plans().get(i), i + 1))
        .toList();
  }

  /** The first of the cheapest plans. Costs that differ only by rounding count as equal. */
  public static PricedPlan cheapest(List<PricedPlan> plans, Map<String, Double> levels) {
    double least = plans.stream().mapToDouble(plan -> plan.cost(levels)).min().orElseThrow();
    return plans.stream()
        .filter(plan -> plan.cost(levels) <= least + 1e-9 + 1e-12 * least)
        .findFirst()
        .orElseThrow();
  }

  /** The job of that name, or an {@link IllegalArgumentException}. */
  public static Job job(Problem problem, String name) {
    return problem
        .job(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the result names " + Printable.quote(name) + ", which is not in the problem"));
  }

  public int number() {
    return number;
  }

  /** Every job: those that run in their order, then the outsourced, then the rejected. */
  public Collection<Step> steps() {
    return steps.values();
  }

  /** The steps of the accepted jobs. */
  public List<Step> accepted() {
    return steps().stream().filter(step -> step.action() != Action.REJECT).toList();
  }

  public Step step(String job) {
    Step step = steps.get(job);
    if (step == null) {
      throw new IllegalArgumentException(Printable.quote(job) + " is not in the problem");
    }
    return step;
  }

  /** The names of the jobs that are treated in one way. */
  public List<String> names(Action action) {
    return steps().stream().filter(s -> s.action() == action).map(s -> s.job().name()).toList();
  }

  /** The cost if nothing fails, rejected weights included. */
  public double fixedCost() {
    return steps().stream().mapToDouble(Step::fixedCost).sum();
  }

  public double cost(Map<String, Double> levels) {
    return fixedCost() + failureCost(levels);
  }

  /** What {@link #cost} is made of, without the parts that are 0. */
  public List<Part> parts(Map<String, Double> levels) {
    List<Part> parts = new ArrayList<>();
    parts.add(part(Action.REJECT, "Rejected jobs"));
    parts.add(part(Action.OUTSOURCE, "Outsourcing"));
    parts.add(part(Action.REPAIR, "Repairs"));
    parts.add(new Part(Action.KEEP, "Failures", failureCost(levels)));
    parts.removeIf(part -> part.cost() <= 0);
    return parts;
  }

  private Part part(Action action, String label) {
    double cost =
        steps().stream().filter(s -> s.action() == action).mapToDouble(Step::fixedCost).sum();
    return new Part(action, label, cost);
  }

  private double failureCost(Map<String, Double> levels) {
    return levels.entrySet().stream()
        .mapToDouble(level -> level.getValue() * step(level.getKey()).exposure())
        .sum();
  }

  /** The cost of all the jobs that are treated in one way. */
  public record Part(Action action, String label, double cost) {}
}
