package org.rwnt.solver.internal.search;

import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.Cancellation;
import org.rwnt.solver.Progress;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.backend.Backend;

/** The limits of one solve, its backend, and its line to the listener. Thread-safe. */
public final class Control {
  private final Backend backend;
  private final long started;
  private final double timeLimit;
  private final @Nullable Cancellation cancellation;
  private final Thread caller;
  private final double gap;
  private final int threads;
  private final Consumer<Progress> listener;
  private final Set<Technique> off;
  private final long memory;
  private final BooleanSupplier enough;

  /** Starts the clock. An interrupt of the calling thread counts as a cancellation. */
  public Control(SolveOptions options, Backend backend) {
    this(options, backend, Set.of(), Runtime.getRuntime().maxMemory() / 2);
  }

  /** The same with some techniques switched off, and so many bytes for labels and nodes. */
  public Control(SolveOptions options, Backend backend, Set<Technique> off, long memory) {
    this.off = off;
    this.memory = memory;
    this.backend = backend;
    started = System.nanoTime();
    timeLimit =
        options
            .timeLimit()
            .map(limit -> limit.getSeconds() + limit.getNano() * 1e-9)
            .orElse(Double.POSITIVE_INFINITY);
    cancellation = options.cancellation().orElse(null);
    caller = Thread.currentThread();
    gap = options.gap();
    threads = options.threads();
    listener = options.listener();
    enough = () -> false;
  }

  private Control(Control parent, double timeLimit, double gap, Consumer<Progress> listener) {
    this(parent, timeLimit, gap, listener, parent.threads, parent.memory, parent.enough);
  }

  private Control(
      Control parent,
      double timeLimit,
      double gap,
      Consumer<Progress> listener,
      int threads,
      long memory,
      BooleanSupplier enough) {
    backend = parent.backend;
    started = parent.started;
    cancellation = parent.cancellation;
    caller = parent.caller;
    this.threads = threads;
    off = parent.off;
    this.memory = memory;
    this.enough = enough;
    this.timeLimit = timeLimit;
    this.gap = gap;
    this.listener = listener;
  }

  /** For a side problem: the same clock and cancellation, no gap limit and no listener. */
  public Control aside() {
    return new Control(this, timeLimit, 0, progress -> {});
  }

  /** For a first phase: the same, but its time is up after this fraction of the time left. */
  public Control forFractionOfTime(double fraction) {
    return new Control(this, seconds() + fraction * secondsLeft(), gap, listener);
  }

  /** The same, but its time is also up once the condition holds. Any thread may ask it. */
  public Control until(BooleanSupplier condition) {
    BooleanSupplier either = () -> enough.getAsBoolean() || condition.getAsBoolean();
    return new Control(this, timeLimit, gap, listener, threads, memory, either);
  }

  /** For one of so many solves that run side by side: one thread, and its part of the memory. */
  public Control forOneOf(int solves) {
    return new Control(this, timeLimit, gap, listener, 1, memory / solves, enough);
  }

  public Control withOneThread() {
    return forOneOf(1);
  }

  public Control withGap(double gap) {
    return new Control(this, timeLimit, gap, listener);
  }

  public Control withListener(Consumer<Progress> listener) {
    return new Control(this, timeLimit, gap, listener);
  }

  public Backend backend() {
    return backend;
  }

  public int threads() {
    return threads;
  }

  public boolean uses(Technique technique) {
    return !off.contains(technique);
  }

  /** The bytes that labels and open nodes may take, over all threads. */
  public long memory() {
    return memory;
  }

  public double gap() {
    return gap;
  }

  public double seconds() {
    return (System.nanoTime() - started) * 1e-9;
  }

  /** Infinite without a time limit. */
  public double secondsLeft() {
    return Math.max(0, timeLimit - seconds());
  }

  public boolean stopped() {
    return stopReason() != null;
  }

  /** Why the work must stop now, if it must. */
  public @Nullable StopReason stopReason() {
    if ((cancellation != null && cancellation.isCancelled()) || caller.isInterrupted()) {
      return StopReason.CANCELLED;
    }
    return seconds() >= timeLimit || enough.getAsBoolean() ? StopReason.TIME_LIMIT : null;
  }

  /** Tells the listener. The objective is infinite while there is no answer. */
  public synchronized void report(double objective, double bound) {
    Progress.Builder progress =
        Progress.builder().bound(Math.min(objective, bound)).seconds(seconds());
    if (objective != Double.POSITIVE_INFINITY) {
      progress.objective(objective);
    }
    listener.accept(progress.build());
  }
}
