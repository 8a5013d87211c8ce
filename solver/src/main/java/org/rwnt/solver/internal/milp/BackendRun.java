package org.rwnt.solver.internal.milp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.backend.IntegerProgram;
import org.rwnt.solver.backend.IntegerProgram.Ending;
import org.rwnt.solver.internal.milp.Milp.Row;
import org.rwnt.solver.internal.milp.Milp.Sense;
import org.rwnt.solver.internal.milp.Milp.Variable;
import org.rwnt.solver.internal.search.Control;

/**
 * One solve of a {@link Milp} by the backend. A backend can be deaf for seconds while it presolves
 * or solves a large LP, so it works on a thread of its own. When it is told to stop and does not,
 * the caller goes on without it, and the thread frees the program when it gets there.
 */
final class BackendRun {
  private static final long POLL_MILLIS = 20;
  private static final long GRACE_NANOS = 500_000_000;

  /** What the backend found: the best values, if any, and a bound. */
  record Solution(Ending ending, double @Nullable [] values, double bound) {}

  private final Milp milp;
  private final Control control;
  private final Consumer<IntegerProgram> settings;
  private volatile boolean stop;
  private volatile Solution solution = new Solution(Ending.STOPPED, null, NEGATIVE_INFINITY);
  private volatile @Nullable Throwable failure;

  private BackendRun(Milp milp, Control control, Consumer<IntegerProgram> settings) {
    this.milp = milp;
    this.control = control;
    this.settings = settings;
  }

  /** Returns within about half a second of the control saying stop. */
  static Solution solve(Milp milp, Control control, Consumer<IntegerProgram> settings) {
    BackendRun run = new BackendRun(milp, control, settings);
    if (!control.stopped()) {
      Thread worker = new Thread(run::work, "rwnt-milp");
      worker.setDaemon(true);
      worker.setUncaughtExceptionHandler((thread, thrown) -> run.failure = thrown);
      worker.start();
      run.await(worker);
    }
    Throwable thrown = run.failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
    return run.solution;
  }

  private void await(Thread worker) {
    boolean interrupted = false;
    long asked = 0;
    while (worker.isAlive() && !(stop && System.nanoTime() - asked > GRACE_NANOS)) {
      try {
        worker.join(POLL_MILLIS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
      if (!stop && (interrupted || control.stopped())) {
        stop = true;
        asked = System.nanoTime();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try (IntegerProgram program = control.backend().newIntegerProgram()) {
      load(program);
      if (stop) {
        return;
      }
      settings.accept(program);
      program.setTimeLimit(control.secondsLeft());
      Ending ending = program.solve(() -> stop);
      double[] values =
          program.hasSolution()
              ? IntStream.range(0, milp.variables().size()).mapToDouble(program::value).toArray()
              : null;
      solution = new Solution(ending, values, program.bound());
    }
  }

  private void load(IntegerProgram program) {
    for (Variable variable : milp.variables()) {
      if (stop) {
        return;
      }
      program.addColumn(variable.cost(), 0, variable.upper(), variable.binary());
    }
    for (Row row : milp.rows()) {
      if (stop) {
        return;
      }
      program.addRow(
          row.sense() == Sense.AT_MOST ? NEGATIVE_INFINITY : row.side(),
          row.sense() == Sense.AT_LEAST ? POSITIVE_INFINITY : row.side(),
          row.variables(),
          row.coefficients());
    }
  }
}
