package org.rwnt.solver;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The state of a running solve. Immutable. */
public final class Progress {
  private final OptionalDouble objective;
  private final double bound;
  private final double seconds;

  private Progress(Builder builder) {
    objective = builder.objective;
    bound = builder.bound;
    seconds = builder.seconds;
  }

  /** Starts a report of progress. */
  public static Builder builder() {
    return new Builder();
  }

  /** (objective − bound) / objective, once there is an answer. */
  public OptionalDouble gap() {
    if (objective.isEmpty()) {
      return objective;
    }
    double cost = objective.getAsDouble();
    return OptionalDouble.of(cost > bound ? (cost - bound) / cost : 0);
  }

  /** The cost of the best answer so far. */
  public OptionalDouble objective() {
    return objective;
  }

  /** The best proved lower bound so far. */
  public double bound() {
    return bound;
  }

  /** The time since the solve began. */
  public double seconds() {
    return seconds;
  }

  private List<Object> fields() {
    return List.of(objective, bound, seconds);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Progress that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Progress" + fields();
  }

  /** Builds {@link Progress}. */
  public static final class Builder {
    private OptionalDouble objective = OptionalDouble.empty();
    private double bound;
    private double seconds;

    private Builder() {}

    /** Sets {@link Progress#objective()}. */
    public Builder objective(double objective) {
      this.objective = OptionalDouble.of(objective);
      return this;
    }

    /** Sets {@link Progress#bound()}. */
    public Builder bound(double bound) {
      this.bound = bound;
      return this;
    }

    /** Sets {@link Progress#seconds()}. */
    public Builder seconds(double seconds) {
      this.seconds = seconds;
      return this;
    }

    /** Returns the value. */
    public Progress build() {
      return new Progress(this);
    }
  }
}
