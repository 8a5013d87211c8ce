package org.rwnt.cli.internal.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.Ticker;
import org.rwnt.cli.internal.process.Words;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.FileErrors;
import org.rwnt.io.internal.Printable;
import org.rwnt.solver.Cancellation;
import org.rwnt.solver.SolveOptions;

/** Solves cases side by side, and writes each as soon as it is solved. */
public final class Batch {
  private static final Duration SYNC_PERIOD = Duration.ofSeconds(1);
  private static final Duration LOCK_RETRY = Duration.ofMillis(200);
  private static final int MOST_MESSAGES = 20;

  /**
   * How to run.
   *
   * @param loading the options for a model, given its row's budget
   */
  public record Settings(
      Origin origin,
      Function<OptionalDouble, LoadOptions> loading,
      SolveOptions solving,
      OptionalInt workers,
      OptionalInt threads) {}

  private final Session session;
  private final Console console;
  private final CaseList list;
  private final Settings settings;
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger failed = new AtomicInteger();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable RuntimeException> breakdown = new AtomicReference<>();

  public Batch(Session session, CaseList list, Settings settings) {
    this.session = session;
    this.console = session.console();
    this.list = list;
    this.settings = settings;
  }

  /**
   * Solves the cases that the file lacks, and returns the exit status.
   *
   * @param lockWait how long to wait for another run to let go of the file
   */
  public int appendTo(Path out, Duration lockWait) {
    try (ResultFile file = open(out, lockWait)) {
      List<Case> todo = resume(out, file);
      try (Ticker sync = Ticker.every(SYNC_PERIOD, file::sync)) {
        return solve(todo, file::append, " Run the same command to go on.");
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(out, e);
    }
  }

  /** Solves every case onto standard output, and returns the exit status. */
  public int print() {
    return solve(list.cases(), console::print, "");
  }

  private int solve(List<Case> todo, Consumer<String> lines, String ifUnfinished) {
    session.finishWhenInterrupted();
    try (Ticker status = Ticker.statusLine(console, this::progress)) {
      runWorkers(todo, lines);
    } finally {
      console.tell(progress() + "." + (done.get() < list.cases().size() ? ifUnfinished : ""));
    }
    return failed.get() > 0 ? Exit.NO : Exit.DONE;
  }

  private ResultFile open(Path out, Duration lockWait) throws IOException {
    Duration deadline = session.elapsed().plus(lockWait);
    Optional<ResultFile> file = ResultFile.tryOpen(out);
    while (file.isEmpty() && session.elapsed().compareTo(deadline) < 0) {
      LockSupport.parkNanos(LOCK_RETRY.toNanos());
      file = ResultFile.tryOpen(out);
    }
    return file.orElseThrow(
        () ->
            new InputException(
                Diagnostic.error(out.toString(), "in-use", "another run is writing this file")
                    .withHint("Wait for it to end, or give each run its own --out.")));
  }

  /** Changes the file only after all of it has proved to belong to this batch. */
  private List<Case> resume(Path out, ResultFile file) throws IOException {
    String wayOut = "Choose another --out, or delete this file to solve every case again.";
    CaseSolver models = newSolver();
    BitSet solved = new BitSet();
    BitSet failing = new BitSet();
    BitSet retried = new BitSet();
    ResultLines lines = file.lines();
    for (ResultLine line = lines.next(); line != null; line = lines.next()) {
      Optional<String> objection = settings.origin().objectionTo(line.origin());
      if (objection.isPresent()) {
        throw lines.refuse(line, "other-batch", objection.get(), wayOut);
      }
      Case own = list.find(line.number());
      if (own == null) {
        continue;
      }
      if (line.failed()) {
        (models.stillFails(own, line.message()) ? failing : retried).set(own.number());
      } else if (models.hasChanged(own, line.input())) {
        String message = Printable.quote(own.model()) + " has changed since this result";
        throw lines.refuse(line, "model-changed", message, "Delete this line to solve it again.");
      } else {
        solved.set(own.number());
      }
    }
    file.repair(lines);
    if (!retried.isEmpty()) {
      file.remove(line -> line.failed() && retried.get(line.number()));
    }
    failing.andNot(solved);
    failing.andNot(retried);
    failed.set(failing.cardinality());
    done.set(solved.cardinality() + failed.get());
    if (done.get() > 0) {
      console.note("skipping " + Words.count(done.get(), "case") + " in " + out);
    }
    return list.cases().stream()
        .filter(next -> !solved.get(next.number()) && !failing.get(next.number()))
        .toList();
  }

  private void runWorkers(List<Case> todo, Consumer<String> lines) {
    int available = Runtime.getRuntime().availableProcessors();
    Cores cores = Cores.share(available, todo.size(), settings.workers(), settings.threads());
    if ((long) settings.workers().orElse(1) * settings.threads().orElse(1) > available) {
      console.note(
          "using "
              + Words.count(cores.workers(), "worker")
              + " with "
              + Words.count(cores.threads(), "thread")
              + " each, to fit "
              + Words.count(available, "core"));
    }
    Cancellation stop = new Cancellation();
    SolveOptions options =
        settings.solving().toBuilder().threads(cores.threads()).cancellation(stop).build();
    AtomicInteger taken = new AtomicInteger();
    List<Thread> workers = new ArrayList<>();
    // A write that fails stops the solves too, but is no interrupt of the command.
    try (Ticker relay = Ticker.every(Duration.ofMillis(20), () -> relayInterrupt(stop))) {
      for (int i = 0; i < cores.workers(); i++) {
        workers.add(Session.inBackground("worker", () -> work(todo, taken, options, lines)));
      }
      workers.forEach(Session::await);
    }
    RuntimeException cause = breakdown.get();
    if (cause != null) {
      throw cause;
    }
    if (done.get() < list.cases().size() && !mustStop()) {
      throw new IllegalStateException("a worker ended before its case was written");
    }
  }

  private void relayInterrupt(Cancellation stop) {
    if (mustStop()) {
      stop.cancel();
    }
  }

  private boolean mustStop() {
    return session.isInterrupted()
        || breakdown.get() != null
        || console.outputFailure().isPresent();
  }

  private void work(
      List<Case> todo, AtomicInteger taken, SolveOptions options, Consumer<String> lines) {
    CaseSolver solver = newSolver();
    try {
      for (int i = taken.getAndIncrement(); i < todo.size(); i = taken.getAndIncrement()) {
        if (mustStop()) {
          return;
        }
        Case next = todo.get(i);
        solver.solve(next, options).ifPresent(finished -> record(next, finished, lines));
      }
    } catch (RuntimeException e) {
      breakdown.compareAndSet(null, e);
    }
  }

  private void record(Case which, CaseSolver.Finished finished, Consumer<String> lines) {
    lines.accept(finished.line());
    done.incrementAndGet();
    if (!finished.failure().isEmpty() && failed.incrementAndGet() <= MOST_MESSAGES) {
      String first = finished.failure().lines().findFirst().orElse("");
      console.tell(Printable.line(first + " (case " + which.number() + ")"));
    }
  }

  private CaseSolver newSolver() {
    return new CaseSolver(list, settings.origin(), settings.loading(), this::warn);
  }

  /** One warning of each kind, since a thousand like models would give a thousand like warnings. */
  private void warn(List<Diagnostic> diagnostics) {
    console.report(diagnostics.stream().filter(found -> warned.add(found.code())).toList());
  }

  private String progress() {
    return String.format(
        Locale.ROOT,
        "%,d of %s done%s, in %s",
        done.get(),
        Words.count(list.cases().size(), "case"),
        failed.get() > 0 ? ", " + failed.get() + " failed" : "",
        Words.time(session.elapsed()));
  }
}
