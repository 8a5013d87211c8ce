package org.rwnt.solver;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What other decisions would cost in the worst case. Immutable. */
public final class Explanation {
  private final Map<String, OptionalDouble> reversed;
  private final OptionalDouble ignoringFailures;
  private final OptionalDouble onePlan;

  private Explanation(Builder builder) {
    reversed = builder.reversed;
    ignoringFailures = builder.ignoringFailures;
    onePlan = builder.onePlan;
  }

  /** Starts an empty explanation. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * The optimum with each job decided the other way: empty where that is infeasible, and missing
   * where time ran out.
   */
  public Map<String, OptionalDouble> reversed() {
    return reversed;
  }

  /** The worst case of the accepted set that is best when nothing fails; empty if time ran out. */
  public OptionalDouble ignoringFailures() {
    return ignoringFailures;
  }

  /** The worst case of the best single fixed plan; empty if time ran out. */
  public OptionalDouble onePlan() {
    return onePlan;
  }

  private List<Object> fields() {
    return List.of(reversed, ignoringFailures, onePlan);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Explanation that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Explanation" + fields();
  }

  /** Builds {@link Explanation}. */
  public static final class Builder {
    private Map<String, OptionalDouble> reversed = Map.of();
    private OptionalDouble ignoringFailures = OptionalDouble.empty();
    private OptionalDouble onePlan = OptionalDouble.empty();

    private Builder() {}

    /** Sets {@link Explanation#reversed()}. */
    public Builder reversed(Map<String, OptionalDouble> reversed) {
      this.reversed = Collections.unmodifiableMap(new LinkedHashMap<>(reversed));
      return this;
    }

    /** Sets {@link Explanation#ignoringFailures()}. */
    public Builder ignoringFailures(double ignoringFailures) {
      this.ignoringFailures = OptionalDouble.of(ignoringFailures);
      return this;
    }

    /** Sets {@link Explanation#onePlan()}. */
    public Builder onePlan(double onePlan) {
      this.onePlan = OptionalDouble.of(onePlan);
      return this;
    }

    /** Returns the value. */
    public Explanation build() {
      return new Explanation(this);
    }
  }
}
