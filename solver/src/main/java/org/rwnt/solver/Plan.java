package org.rwnt.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to deal with the accepted jobs. Immutable. */
public final class Plan {
  private final double share;
  private final List<Run> schedule;
  private final List<String> outsourced;

  private Plan(Builder builder) {
    share = builder.share;
    schedule = builder.schedule;
    outsourced = builder.outsourced;
  }

  /** Starts an empty plan with share 1. */
  public static Builder builder() {
    return new Builder();
  }

  /** Its weight in the proof of the objective. A planner never mixes plans. */
  public double share() {
    return share;
  }

  /** The jobs that run, in order. */
  public List<Run> schedule() {
    return schedule;
  }

  /** The accepted jobs that do not run. */
  public List<String> outsourced() {
    return outsourced;
  }

  private List<Object> fields() {
    return List.of(share, schedule, outsourced);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Plan" + fields();
  }

  /** Builds {@link Plan}. */
  public static final class Builder {
    private double share = 1;
    private List<Run> schedule = List.of();
    private List<String> outsourced = List.of();

    private Builder() {}

    /** Sets {@link Plan#share()}. */
    public Builder share(double share) {
      this.share = share;
      return this;
    }

    /** Sets {@link Plan#schedule()}. */
    public Builder schedule(List<Run> schedule) {
      this.schedule = List.copyOf(schedule);
      return this;
    }

    /** Sets {@link Plan#outsourced()}. */
    public Builder outsourced(List<String> outsourced) {
      this.outsourced = List.copyOf(outsourced);
      return this;
    }

    /** Returns the value. */
    public Plan build() {
      return new Plan(this);
    }
  }
}
