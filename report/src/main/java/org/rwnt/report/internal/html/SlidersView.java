package org.rwnt.report.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.JsonText;
import org.rwnt.report.internal.PricedPlan;
import org.rwnt.solver.Result;

/**
 * A slider for each accepted job that can fail.
 *
 * @param data what {@code report.js} computes with, as JSON; jobs are known there by their slider
 */
record SlidersView(List<Slider> sliders, List<String> presets, List<Budget> limits, String data) {
  record Slider(String job, String group, String failureCost) {}

  /** Null if there is nothing to slide. */
  static @Nullable SlidersView of(Problem problem, Result result, List<PricedPlan> plans) {
    Set<String> accepted = Set.copyOf(result.accepted());
    List<Job> jobs =
        problem.jobs().stream()
            .filter(job -> accepted.contains(job.name()) && job.failureCost() > 0)
            .toList();
    if (jobs.isEmpty()) {
      return null;
    }
    List<String> presets = new ArrayList<>(List.of("Nothing fails", "Worst case"));
    List<Map<String, Double>> levels = new ArrayList<>(List.of(Map.of(), result.worstCase()));
    presets.addAll(problem.scenarios().keySet());
    levels.addAll(problem.scenarios().values());

    List<Budget> limits = Budget.all(problem, result);

    Map<String, Object> data = new LinkedHashMap<>();
    data.put("failureCosts", jobs.stream().map(Job::failureCost).toList());
    data.put("budgets", limits.stream().map(limit -> budget(limit, jobs)).toList());
    data.put("fixedCosts", plans.stream().map(PricedPlan::fixedCost).toList());
    data.put("actions", plans.stream().map(plan -> actions(plan, jobs)).toList());
    data.put(
        "presets", levels.stream().map(preset -> preset(problem, preset, jobs, limits)).toList());
    return new SlidersView(
        jobs.stream().map(SlidersView::slider).toList(), presets, limits, JsonText.compact(data));
  }

  private static Slider slider(Job job) {
    return new Slider(job.name(), job.group().orElse(""), Figures.cost(job.failureCost()));
  }

  /** The initial of each job's action. */
  private static String actions(PricedPlan plan, List<Job> jobs) {
    return jobs.stream()
        .map(job -> plan.step(job.name()).action().word().substring(0, 1))
        .collect(Collectors.joining());
  }

  private static Map<String, Object> budget(Budget budget, List<Job> jobs) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("limit", budget.limit());
    data.put(
        "jobs",
        IntStream.range(0, jobs.size()).filter(j -> budget.covers(jobs.get(j))).boxed().toList());
    return data;
  }

  /** A scenario may also spend budget on jobs that have no slider. */
  private static Map<String, Object> preset(
      Problem problem, Map<String, Double> levels, List<Job> jobs, List<Budget> limits) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("levels", jobs.stream().map(job -> levels.getOrDefault(job.name(), 0.0)).toList());
    data.put("used", limits.stream().map(limit -> limit.used(problem, levels)).toList());
    return data;
  }
}
