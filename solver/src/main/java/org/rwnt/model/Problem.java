package org.rwnt.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.internal.Limits;

/** The jobs on offer and the budgets that limit their failures. Immutable. */
public final class Problem {
  private final Optional<String> name;
  private final double budget;
  private final List<Job> jobs;
  private final Map<String, Double> groupBudgets;
  private final Map<String, Map<String, Double>> scenarios;
  private final Optional<Timeline> timeline;
  private final Map<String, Job> byName = new HashMap<>();

  private Problem(Builder builder) {
    name = Optional.ofNullable(builder.name);
    budget = builder.budget;
    jobs = List.copyOf(builder.jobs);
    groupBudgets = Collections.unmodifiableMap(new LinkedHashMap<>(builder.groupBudgets));
    scenarios = Collections.unmodifiableMap(new LinkedHashMap<>(builder.scenarios));
    timeline = Optional.ofNullable(builder.timeline);
    if (jobs.size() > Limits.MAX_JOBS) {
      throw new IllegalArgumentException(
          "there are " + jobs.size() + " jobs, but the limit is " + Limits.MAX_JOBS);
    }
    for (Job job : jobs) {
      if (byName.put(job.name(), job) != null) {
        throw new IllegalArgumentException("two jobs are called \"" + job.name() + "\"");
      }
    }
    scenarios.forEach(this::checkScenario);
  }

  private void checkScenario(String scenario, Map<String, Double> levels) {
    levels.forEach(
        (job, level) -> {
          if (!byName.containsKey(job)) {
            throw new IllegalArgumentException(
                "scenario \"" + scenario + "\" names \"" + job + "\", which is not a job");
          }
          if (!(level >= 0 && level <= 1)) {
            throw new IllegalArgumentException(
                "scenario \""
                    + scenario
                    + "\" needs a level from 0 to 1 for \""
                    + job
                    + "\", not "
                    + level);
          }
        });
  }

  /** Starts a problem with no jobs and budget 0. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder().budget(budget).jobs(jobs);
    copy.name = name.orElse(null);
    copy.timeline = timeline.orElse(null);
    copy.groupBudgets.putAll(groupBudgets);
    copy.scenarios.putAll(scenarios);
    return copy;
  }

  /** The title of the model. */
  public Optional<String> name() {
    return name;
  }

  /** The most that all failure levels add up to. */
  public double budget() {
    return budget;
  }

  /** The jobs, in the order given. */
  public List<Job> jobs() {
    return jobs;
  }

  /** The job of that name. */
  public Optional<Job> job(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The most that the levels in a group add up to, for the groups that have such a limit. */
  public Map<String, Double> groupBudgets() {
    return groupBudgets;
  }

  /** Failure levels by job, for each named scenario. They do not affect the optimum. */
  public Map<String, Map<String, Double>> scenarios() {
    return scenarios;
  }

  /** Present in a dated model, whose times are working minutes on this timeline. */
  public Optional<Timeline> timeline() {
    return timeline;
  }

  private List<Object> fields() {
    return List.of(name, budget, jobs, groupBudgets, scenarios, timeline);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem problem && fields().equals(problem.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Problem" + fields();
  }

  /** Builds a {@link Problem}. Anything illegal throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private @Nullable String name;
    private double budget;
    private List<Job> jobs = new ArrayList<>();
    private final Map<String, Double> groupBudgets = new LinkedHashMap<>();
    private final Map<String, Map<String, Double>> scenarios = new LinkedHashMap<>();
    private @Nullable Timeline timeline;

    private Builder() {}

    /** Sets the title. */
    public Builder name(String name) {
      this.name = name;
      return this;
    }

    /** Sets the overall budget. */
    public Builder budget(double budget) {
      this.budget = Limits.amount("the budget", budget);
      return this;
    }

    /** Sets a group's budget, which holds inside the overall one. */
    public Builder groupBudget(String group, double budget) {
      groupBudgets.put(group, Limits.amount("the budget of group \"" + group + "\"", budget));
      return this;
    }

    /** Adds a job. */
    public Builder job(Job job) {
      jobs.add(job);
      return this;
    }

    /** Replaces all jobs. */
    public Builder jobs(List<Job> jobs) {
      this.jobs = new ArrayList<>(jobs);
      return this;
    }

    /** Adds named failure levels, by job. */
    public Builder scenario(String name, Map<String, Double> levels) {
      scenarios.put(name, Collections.unmodifiableMap(new LinkedHashMap<>(levels)));
      return this;
    }

    /** Makes this a dated model. */
    public Builder timeline(Timeline timeline) {
      this.timeline = timeline;
      return this;
    }

    /** Returns the problem. */
    public Problem build() {
      return new Problem(this);
    }
  }
}
