package org.rwnt.cli.internal.commands;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.rwnt.cli.internal.options.EffortOptions;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.internal.backend.Backends;

/** What the commands that solve have in common: the backend's start and the command's clock. */
final class Solving {
  /** Even if starting and reading used up the limit, this is enough for a first answer. */
  private static final Duration LEAST_TIME = Duration.ofMillis(300);

  private final Session session;
  private final EffortOptions effort;
  private Optional<Duration> deadline = Optional.empty();

  Solving(Session session, EffortOptions effort) {
    this.session = session;
    this.effort = effort;
  }

  /** Reads the input. From then on an interrupt waits for the answer. */
  <T> T prepare(Supplier<T> reading) {
    T input = besideBackend(effort, reading);
    session.finishWhenInterrupted();
    deadline = effort.timeLimit().map(this::deadline);
    return input;
  }

  /** Reads the input while the backend's libraries load, and throws if either fails. */
  static <T> T besideBackend(EffortOptions effort, Supplier<T> reading) {
    Thread loader = new Thread(() -> Backends.get(effort.backend()), "rwnt-backend");
    // The failure is thrown again below, after any fault of the input.
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.start();
    T input;
    try {
      input = reading.get();
    } finally {
      Session.await(loader);
    }
    Backends.get(effort.backend());
    return input;
  }

  private Duration deadline(Duration limit) {
    Duration least = session.elapsed().plus(limit.compareTo(LEAST_TIME) < 0 ? limit : LEAST_TIME);
    return limit.compareTo(least) > 0 ? limit : least;
  }

  /** The options for the next of {@code solvesLeft} solves, with its share of the time left. */
  SolveOptions next(SolveOptions.Builder options, int solvesLeft) {
    deadline
        .map(end -> end.minus(session.elapsed()))
        .ifPresent(
            left ->
                options.timeLimit(left.isNegative() ? Duration.ZERO : left.dividedBy(solvesLeft)));
    return options.cancellation(session.cancellation()).build();
  }

  boolean isOutOfTime() {
    return deadline.filter(end -> session.elapsed().compareTo(end) >= 0).isPresent();
  }

  /** The exit status of a result: it is "no" without an answer. */
  static int status(Result result) {
    return result.objective().isPresent() ? Exit.DONE : Exit.NO;
  }
}
