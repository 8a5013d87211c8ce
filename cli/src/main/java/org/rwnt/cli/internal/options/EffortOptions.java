package org.rwnt.cli.internal.options;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.SolveOptions;
import picocli.CommandLine.Option;

/** What a solve may use: the backend, time and threads. */
public final class EffortOptions {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "ortools (the default) or gurobi. See rwnt backends.")
  private String backend = "ortools";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Values.Amount.class,
      description = "Stop with the best answer so far. For the whole command; in batch, each case.")
  private @Nullable Double seconds;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "The most threads for one solve. With 1, the same input gives the same answer.")
  private @Nullable Integer threads;

  public String backend() {
    return backend;
  }

  public Optional<Duration> timeLimit() {
    // The conversion saturates at 292 years.
    return Optional.ofNullable(seconds).map(limit -> Duration.ofNanos(Math.round(limit * 1e9)));
  }

  public OptionalInt threads() {
    return threads == null ? OptionalInt.empty() : OptionalInt.of(threads);
  }

  /** The options, with the whole time limit. */
  public SolveOptions.Builder builder() {
    SolveOptions.Builder options = SolveOptions.builder().backend(backend);
    timeLimit().ifPresent(options::timeLimit);
    threads().ifPresent(options::threads);
    return options;
  }
}
