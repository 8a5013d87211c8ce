package org.rwnt.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.internal.Limits;

/** An order that the shop may accept. Immutable. */
public final class Job {
  private final String name;
  private final long release;
  private final long due;
  private final long duration;
  private final double weight;
  private final double failureCost;
  private final OptionalLong repairTime;
  private final double repairCost;
  private final OptionalDouble outsourceCost;
  private final Pin pin;
  private final Optional<String> group;

  private Job(Builder builder) {
    name = builder.name;
    release = builder.release;
    due = builder.due;
    duration = builder.duration;
    weight = builder.weight;
    failureCost = builder.failureCost;
    repairTime = builder.repairTime;
    repairCost = builder.repairCost;
    outsourceCost = builder.outsourceCost;
    pin = builder.pin;
    group = Optional.ofNullable(builder.group);
  }

  /** Starts a job. It needs a window and a duration. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder(name).window(release, due).duration(duration).weight(weight);
    copy.repairTime = repairTime;
    copy.repairCost = repairCost;
    copy.outsourceCost = outsourceCost;
    copy.group = group.orElse(null);
    return copy.failureCost(failureCost).pin(pin);
  }

  /** The name, unique in its problem. */
  public String name() {
    return name;
  }

  /** The earliest start. */
  public long release() {
    return release;
  }

  /** The latest end. */
  public long due() {
    return due;
  }

  /** The machine time without a repair. */
  public long duration() {
    return duration;
  }

  /** What rejecting the job costs. */
  public double weight() {
    return weight;
  }

  /** What keeping the job costs when it fails in full; 0 if it cannot fail. */
  public double failureCost() {
    return failureCost;
  }

  /** The extra machine time of a repair; empty if the job cannot be repaired. */
  public OptionalLong repairTime() {
    return repairTime;
  }

  /** What a repair costs, whatever the failure level. */
  public double repairCost() {
    return repairCost;
  }

  /** What outsourcing costs; empty if the job, once accepted, runs in every plan. */
  public OptionalDouble outsourceCost() {
    return outsourceCost;
  }

  /** The decision imposed on the solver, if any. */
  public Pin pin() {
    return pin;
  }

  /** The group whose budget also limits this job's failure level. */
  public Optional<String> group() {
    return group;
  }

  private List<Object> fields() {
    return List.of(
        name,
        release,
        due,
        duration,
        weight,
        failureCost,
        repairTime,
        repairCost,
        outsourceCost,
        pin,
        group);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Job job && fields().equals(job.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Job" + fields();
  }

  /** Builds a {@link Job}. A value out of range throws {@link IllegalArgumentException} at once. */
  public static final class Builder {
    private final String name;
    private long release = -1;
    private long due;
    private long duration;
    private double weight = 1;
    private double failureCost;
    private OptionalLong repairTime = OptionalLong.empty();
    private double repairCost;
    private OptionalDouble outsourceCost = OptionalDouble.empty();
    private Pin pin = Pin.FREE;
    private @Nullable String group;

    private Builder(String name) {
      if (name.isEmpty()) {
        throw new IllegalArgumentException("a job's name must not be empty");
      }
      this.name = name;
    }

    /** Sets the earliest start and the latest end. */
    public Builder window(long release, long due) {
      this.release = Limits.time(its("release"), release, 0);
      this.due = Limits.time(its("due time"), due, release);
      return this;
    }

    /** Sets the machine time, at least 1. */
    public Builder duration(long duration) {
      this.duration = Limits.time(its("duration"), duration, 1);
      return this;
    }

    /** Sets what rejecting the job costs; 1 by default. */
    public Builder weight(double weight) {
      this.weight = Limits.amount(its("weight"), weight);
      return this;
    }

    /** Sets what keeping the job costs when it fails in full. */
    public Builder failureCost(double cost) {
      failureCost = Limits.amount(its("failure cost"), cost);
      return this;
    }

    /** Allows a repair that costs only machine time. */
    public Builder repair(long time) {
      return repair(time, 0);
    }

    /** Allows a repair. */
    public Builder repair(long time, double cost) {
      repairTime = OptionalLong.of(Limits.time(its("repair time"), time, 0));
      repairCost = Limits.amount(its("repair cost"), cost);
      return this;
    }

    /** Allows outsourcing. */
    public Builder outsourceCost(double cost) {
      outsourceCost = OptionalDouble.of(Limits.amount(its("outsource cost"), cost));
      return this;
    }

    /** Imposes a decision, or lifts it. */
    public Builder pin(Pin pin) {
      this.pin = Objects.requireNonNull(pin);
      return this;
    }

    /** Puts the job in a group. */
    public Builder group(String group) {
      this.group = Objects.requireNonNull(group);
      return this;
    }

    /** Returns the job. */
    public Job build() {
      if (release < 0 || duration == 0) {
        throw new IllegalArgumentException("job \"" + name + "\" needs a window and a duration");
      }
      return new Job(this);
    }

    private String its(String what) {
      return "the " + what + " of job \"" + name + "\"";
    }
  }
}
