package org.rwnt.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best plan for an accepted set once the failures are known. Immutable. */
public final class Recourse {
  private final Plan plan;
  private final double cost;
  private final boolean withinBudget;
  private final boolean optimal;

  private Recourse(Builder builder) {
    plan = builder.plan;
    cost = builder.cost;
    withinBudget = builder.withinBudget;
    optimal = builder.optimal;
  }

  /** Starts a recourse. */
  public static Builder builder(Plan plan, double cost) {
    return new Builder(plan, cost);
  }

  /** The plan. */
  public Plan plan() {
    return plan;
  }

  /** Its cost with the rejected weights, so it compares with the objective. */
  public double cost() {
    return cost;
  }

  /** Whether the failures respect every budget, so that the objective covers them. */
  public boolean withinBudget() {
    return withinBudget;
  }

  /** Whether no plan is cheaper; false only if a limit cut the search short. */
  public boolean optimal() {
    return optimal;
  }

  private List<Object> fields() {
    return List.of(plan, cost, withinBudget, optimal);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Recourse that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Recourse" + fields();
  }

  /** Builds {@link Recourse}. */
  public static final class Builder {
    private Plan plan;
    private double cost;
    private boolean withinBudget = true;
    private boolean optimal = true;

    private Builder(Plan plan, double cost) {
      this.plan = plan;
      this.cost = cost;
    }

    /** Sets {@link Recourse#withinBudget()}. */
    public Builder withinBudget(boolean withinBudget) {
      this.withinBudget = withinBudget;
      return this;
    }

    /** Sets {@link Recourse#optimal()}. */
    public Builder optimal(boolean optimal) {
      this.optimal = optimal;
      return this;
    }

    /** Returns the value. */
    public Recourse build() {
      return new Recourse(this);
    }
  }
}
