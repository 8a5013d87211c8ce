package org.rwnt.ui.internal.solve;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorInput;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ide.internal.solve.ChildSolve;
import org.rwnt.ide.internal.solve.SolveFailure;
import org.rwnt.ide.internal.solve.Summaries;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.model.Formulation;
import org.rwnt.report.internal.Numbers;
import org.rwnt.solver.Progress;
import org.rwnt.solver.Result;
import org.rwnt.ui.internal.Background;
import org.rwnt.ui.internal.result.Answer;
import org.rwnt.ui.internal.result.ResultView;

/** One solve. Cancelling it shows the best answer so far, and starting another one ends it. */
public final class SolveJob extends Background {
  private static final int MOST_ERRORS = 3;
  private static final Set<SolveJob> RUNNING = ConcurrentHashMap.newKeySet();

  /** The text to solve, which may have to be read from disk. */
  interface Source {
    EditedModel read() throws CoreException;
  }

  private final IEditorInput input;
  private final Source source;
  private final ResultView view;
  private volatile @Nullable ChildSolve child;
  private volatile boolean started;
  private volatile boolean killed;

  private SolveJob(IEditorInput input, Source source, ResultView view) {
    super("Solving " + input.getName());
    this.input = input;
    this.source = source;
    this.view = view;
  }

  static void start(IEditorInput input, Source source, ResultView view) {
    for (SolveJob old : RUNNING) {
      // Its view may be in another window, where nothing else would end its progress.
      if (old.view.isOpen()) {
        old.view.showFailure(old.input.getName(), "Another solve has taken its place.");
      }
    }
    killAll();
    SolveJob job = new SolveJob(input, source, view);
    RUNNING.add(job);
    view.showRunning(input.getName(), job::stop);
    job.schedule();
  }

  /** Ends every solver at once, giving up its answer. */
  public static void killAll() {
    for (SolveJob job : List.copyOf(RUNNING)) {
      RUNNING.remove(job);
      job.killed = true;
      job.stop();
      ChildSolve running = job.child;
      if (running != null) {
        running.kill();
      }
    }
  }

  /** A job that is cancelled before it starts never runs, so it cannot say so itself. */
  private void stop() {
    if (cancel() && !started) {
      RUNNING.remove(this);
      fail("The solve was cancelled.");
    }
  }

  @Override
  protected void canceling() {
    ChildSolve running = child;
    if (running != null) {
      running.cancel();
    }
    tell(view::showStopping);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    started = true;
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    try {
      solve(monitor);
    } catch (InputException e) {
      fail(describe(e.diagnostics()));
    } catch (SolveFailure e) {
      fail(e.getMessage() + Preferences.advice());
    } catch (CoreException | IOException e) {
      fail(String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      fail("An internal error occurred. The Error Log view has the details.");
      throw e;
    } finally {
      RUNNING.remove(this);
    }
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private void solve(IProgressMonitor monitor) throws CoreException, IOException, SolveFailure {
    Formulation formulation = source.read().formulation();
    ChildSolve solve =
        new ChildSolve(formulation, Preferences.settings(), progress -> report(progress, monitor));
    solve.askForReport();
    child = solve;
    if (monitor.isCanceled()) {
      fail("The solve was cancelled.");
      return;
    }
    Result result = solve.solve().result();
    Answer answer = Answer.of(input, formulation.problem(), result, solve.report());
    tell(() -> view.showAnswer(answer));
  }

  private void report(Progress progress, IProgressMonitor monitor) {
    String state = "So far: " + Summaries.of(progress);
    monitor.subTask(state);
    tell(() -> view.showProgress(state));
  }

  private static String describe(List<Diagnostic> diagnostics) {
    List<Diagnostic> errors = diagnostics.stream().filter(Diagnostic::isError).toList();
    return "The model has "
        + Numbers.count(errors.size(), "error")
        + (errors.size() > MOST_ERRORS ? ". The first are:\n" : ":\n")
        + errors.stream().limit(MOST_ERRORS).map(SolveJob::inShort).collect(joining("\n"));
  }

  private static String inShort(Diagnostic error) {
    return error.toBuilder().file(new File(error.file()).getName()).build().headline();
  }

  private void fail(String message) {
    tell(() -> view.showFailure(input.getName(), message));
  }

  private void tell(Runnable update) {
    onUiThread(
        () -> {
          if (!killed && view.isOpen()) {
            update.run();
          }
        });
  }
}
