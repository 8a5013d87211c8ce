package org.rwnt.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** How to solve. Immutable. A value out of range throws {@link IllegalArgumentException}. */
public final class SolveOptions {
  private final Method method;
  private final String backend;
  private final OptionalInt planLimit;
  private final Optional<Duration> timeLimit;
  private final double gap;
  private final int threads;
  private final boolean explain;
  private final Consumer<Progress> listener;
  private final Optional<Cancellation> cancellation;

  private SolveOptions(Builder builder) {
    method = builder.method;
    backend = builder.backend;
    planLimit = builder.planLimit;
    timeLimit = builder.timeLimit;
    gap = builder.gap;
    threads = builder.threads;
    explain = builder.explain;
    listener = builder.listener;
    cancellation = builder.cancellation;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.method = method;
    copy.backend = backend;
    copy.planLimit = planLimit;
    copy.timeLimit = timeLimit;
    copy.gap = gap;
    copy.threads = threads;
    copy.explain = explain;
    copy.listener = listener;
    copy.cancellation = cancellation;
    return copy;
  }

  /** The default options. */
  public static SolveOptions defaults() {
    return builder().build();
  }

  /** The method. It never changes the optimum. */
  public Method method() {
    return method;
  }

  /** The name of the backend; {@code ortools} by default. */
  public String backend() {
    return backend;
  }

  /** The most plans to commit to; no limit by default. */
  public OptionalInt planLimit() {
    return planLimit;
  }

  /** When to stop with the best answer so far; no limit by default. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** Stop once (objective − bound) / objective is at most this; 0 by default. */
  public double gap() {
    return gap;
  }

  /**
   * The most threads to use; all cores by default. With 1, the same input gives the same answer.
   */
  public int threads() {
    return threads;
  }

  /** Whether to add an {@link Explanation}. */
  public boolean explain() {
    return explain;
  }

  /** Told when the answer or the bound improves: from any solver thread, one call at a time. */
  public Consumer<Progress> listener() {
    return listener;
  }

  /** A way to end the solve early. */
  public Optional<Cancellation> cancellation() {
    return cancellation;
  }

  /** Builds {@link SolveOptions}. */
  public static final class Builder {
    private Method method = Method.COLGEN;
    private String backend = "ortools";
    private OptionalInt planLimit = OptionalInt.empty();
    private Optional<Duration> timeLimit = Optional.empty();
    private double gap;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean explain;
    private Consumer<Progress> listener = progress -> {};
    private Optional<Cancellation> cancellation = Optional.empty();

    private Builder() {}

    /** Sets {@link SolveOptions#method()}. */
    public Builder method(Method method) {
      this.method = method;
      return this;
    }

    /** Sets {@link SolveOptions#backend()}. */
    public Builder backend(String backend) {
      this.backend = backend;
      return this;
    }

    /** Sets {@link SolveOptions#planLimit()}. */
    public Builder planLimit(int planLimit) {
      if (planLimit < 1) {
        throw new IllegalArgumentException(
            "the plan limit must be at least 1, but is " + planLimit);
      }
      this.planLimit = OptionalInt.of(planLimit);
      return this;
    }

    /** Sets {@link SolveOptions#timeLimit()}. */
    public Builder timeLimit(Duration timeLimit) {
      if (timeLimit.isNegative()) {
        throw new IllegalArgumentException(
            "the time limit must not be negative, but is " + timeLimit);
      }
      this.timeLimit = Optional.of(timeLimit);
      return this;
    }

    /** Sets {@link SolveOptions#gap()}. */
    public Builder gap(double gap) {
      if (!(gap >= 0 && gap <= 1)) {
        throw new IllegalArgumentException("the gap must be from 0 to 1, but is " + gap);
      }
      this.gap = gap;
      return this;
    }

    /** Sets {@link SolveOptions#threads()}. */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException(
            "the number of threads must be at least 1, but is " + threads);
      }
      this.threads = threads;
      return this;
    }

    /** Sets {@link SolveOptions#explain()}. */
    public Builder explain(boolean explain) {
      this.explain = explain;
      return this;
    }

    /** Sets {@link SolveOptions#listener()}. */
    public Builder listener(Consumer<Progress> listener) {
      this.listener = listener;
      return this;
    }

    /** Sets {@link SolveOptions#cancellation()}. */
    public Builder cancellation(Cancellation cancellation) {
      this.cancellation = Optional.of(cancellation);
      return this;
    }

    /** Returns the value. */
    public SolveOptions build() {
      return new SolveOptions(this);
    }
  }
}
