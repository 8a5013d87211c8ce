package org.rwnt.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a solve found and proved. Immutable. Only an optimal or feasible result has an objective,
 * decisions and plans.
 */
public final class Result {
  private final Status status;
  private final double budget;
  private final OptionalDouble objective;
  private final OptionalDouble bound;
  private final List<String> accepted;
  private final List<String> rejected;
  private final List<Plan> plans;
  private final Map<String, Double> worstCase;
  private final List<String> conflict;
  private final OptionalInt planLimit;
  private final OptionalDouble unlimitedObjective;
  private final Optional<Explanation> explanation;
  private final Optional<StopReason> stopReason;
  private final Method method;
  private final String backend;
  private final double seconds;

  private Result(Builder builder) {
    status = builder.status;
    budget = builder.budget;
    objective = builder.objective;
    bound = builder.bound;
    accepted = builder.accepted;
    rejected = builder.rejected;
    plans = builder.plans;
    worstCase = builder.worstCase;
    conflict = builder.conflict;
    planLimit = builder.planLimit;
    unlimitedObjective = builder.unlimitedObjective;
    explanation = builder.explanation;
    stopReason = builder.stopReason;
    method = builder.method;
    backend = builder.backend;
    seconds = builder.seconds;
  }

  /** Starts a result. */
  public static Builder builder(Status status) {
    return new Builder(status);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder(status);
    copy.budget = budget;
    copy.objective = objective;
    copy.bound = bound;
    copy.accepted = accepted;
    copy.rejected = rejected;
    copy.plans = plans;
    copy.worstCase = worstCase;
    copy.conflict = conflict;
    copy.planLimit = planLimit;
    copy.unlimitedObjective = unlimitedObjective;
    copy.explanation = explanation;
    copy.stopReason = stopReason;
    copy.method = method;
    copy.backend = backend;
    copy.seconds = seconds;
    return copy;
  }

  /** What is known about the optimum. */
  public Status status() {
    return status;
  }

  /** The overall budget that was solved for. */
  public double budget() {
    return budget;
  }

  /** The exact worst case of choosing the cheapest of the plans once the failures are known. */
  public OptionalDouble objective() {
    return objective;
  }

  /** A proved lower bound on the optimum; empty if the problem is infeasible. */
  public OptionalDouble bound() {
    return bound;
  }

  /** The accepted jobs, in the order of the problem. */
  public List<String> accepted() {
    return accepted;
  }

  /** The rejected jobs, in the order of the problem. */
  public List<String> rejected() {
    return rejected;
  }

  /** The contingency plans. */
  public List<Plan> plans() {
    return plans;
  }

  /** Failure levels at which no plan costs less than the objective. A missing job is at 0. */
  public Map<String, Double> worstCase() {
    return worstCase;
  }

  /** If infeasible, a minimal set of pinned jobs that cannot all run. */
  public List<String> conflict() {
    return conflict;
  }

  /** The most plans allowed. The bound and the status are about the best answer within it. */
  public OptionalInt planLimit() {
    return planLimit;
  }

  /** Under a plan limit, the optimum without it, if that was proved. */
  public OptionalDouble unlimitedObjective() {
    return unlimitedObjective;
  }

  /** What other decisions would cost, if that was asked for. */
  public Optional<Explanation> explanation() {
    return explanation;
  }

  /** Why the work ended early, if it did. */
  public Optional<StopReason> stopReason() {
    return stopReason;
  }

  /** The method used. */
  public Method method() {
    return method;
  }

  /** The backend used. */
  public String backend() {
    return backend;
  }

  /** The wall-clock time of the solve. */
  public double seconds() {
    return seconds;
  }

  private List<Object> fields() {
    return List.of(
        status,
        budget,
        objective,
        bound,
        accepted,
        rejected,
        plans,
        worstCase,
        conflict,
        planLimit,
        unlimitedObjective,
        explanation,
        stopReason,
        method,
        backend,
        seconds);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Result that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Result" + fields();
  }

  /** Builds {@link Result}. */
  public static final class Builder {
    private Status status;
    private double budget;
    private OptionalDouble objective = OptionalDouble.empty();
    private OptionalDouble bound = OptionalDouble.empty();
    private List<String> accepted = List.of();
    private List<String> rejected = List.of();
    private List<Plan> plans = List.of();
    private Map<String, Double> worstCase = Map.of();
    private List<String> conflict = List.of();
    private OptionalInt planLimit = OptionalInt.empty();
    private OptionalDouble unlimitedObjective = OptionalDouble.empty();
    private Optional<Explanation> explanation = Optional.empty();
    private Optional<StopReason> stopReason = Optional.empty();
    private Method method = Method.COLGEN;
    private String backend = "ortools";
    private double seconds;

    private Builder(Status status) {
      this.status = status;
    }

    /** Sets {@link Result#status()}. */
    public Builder status(Status status) {
      this.status = status;
      return this;
    }

    /** Sets {@link Result#budget()}. */
    public Builder budget(double budget) {
      this.budget = budget;
      return this;
    }

    /** Sets {@link Result#objective()}. */
    public Builder objective(double objective) {
      this.objective = OptionalDouble.of(objective);
      return this;
    }

    /** Sets {@link Result#bound()}. */
    public Builder bound(double bound) {
      this.bound = OptionalDouble.of(bound);
      return this;
    }

    /** Sets {@link Result#accepted()}. */
    public Builder accepted(List<String> accepted) {
      this.accepted = List.copyOf(accepted);
      return this;
    }

    /** Sets {@link Result#rejected()}. */
    public Builder rejected(List<String> rejected) {
      this.rejected = List.copyOf(rejected);
      return this;
    }

    /** Sets {@link Result#plans()}. */
    public Builder plans(List<Plan> plans) {
      this.plans = List.copyOf(plans);
      return this;
    }

    /** Sets {@link Result#worstCase()}. */
    public Builder worstCase(Map<String, Double> worstCase) {
      this.worstCase = Collections.unmodifiableMap(new LinkedHashMap<>(worstCase));
      return this;
    }

    /** Sets {@link Result#conflict()}. */
    public Builder conflict(List<String> conflict) {
      this.conflict = List.copyOf(conflict);
      return this;
    }

    /** Sets {@link Result#planLimit()}. */
    public Builder planLimit(int planLimit) {
      this.planLimit = OptionalInt.of(planLimit);
      return this;
    }

    /** Sets {@link Result#unlimitedObjective()}. */
    public Builder unlimitedObjective(double unlimitedObjective) {
      this.unlimitedObjective = OptionalDouble.of(unlimitedObjective);
      return this;
    }

    /** Sets {@link Result#explanation()}. */
    public Builder explanation(Explanation explanation) {
      this.explanation = Optional.of(explanation);
      return this;
    }

    /** Sets {@link Result#stopReason()}. */
    public Builder stopReason(StopReason stopReason) {
      this.stopReason = Optional.of(stopReason);
      return this;
    }

    /** Sets {@link Result#method()}. */
    public Builder method(Method method) {
      this.method = method;
      return this;
    }

    /** Sets {@link Result#backend()}. */
    public Builder backend(String backend) {
      this.backend = backend;
      return this;
    }

    /** Sets {@link Result#seconds()}. */
    public Builder seconds(double seconds) {
      this.seconds = seconds;
      return this;
    }

    /** Returns the value. */
    public Result build() {
      return new Result(this);
    }
  }
}
