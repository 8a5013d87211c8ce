package org.rwnt.ide.internal.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ide.internal.services.Finding;
import org.rwnt.ide.internal.solve.ChildSolve;
import org.rwnt.ide.internal.solve.SolveFailure;
import org.rwnt.ide.internal.solve.SolveSettings;
import org.rwnt.ide.internal.solve.Solved;
import org.rwnt.ide.internal.solve.Summaries;
import org.rwnt.model.Formulation;
import org.rwnt.model.Problem;

/** One solve or sweep of one version of a document. */
final class SolveTask {
  /** A solve has one result, which is its answer. A sweep has a result for each budget. */
  record Outcome(List<Solved> results, Optional<Answer> answer, Optional<String> html) {}

  private final Snapshot document;
  private final SolveRequest request;
  private final boolean sweep;
  private final SolveSettings settings;
  private final ProgressBar bar;
  private final CompletableFuture<ChildSolve> child = new CompletableFuture<>();

  SolveTask(
      Snapshot document,
      SolveRequest request,
      boolean sweep,
      SolveSettings settings,
      ProgressBar bar) {
    this.document = document;
    this.request = request;
    this.sweep = sweep;
    this.settings = settings;
    this.bar = bar;
  }

  String uri() {
    return document.uri();
  }

  boolean isSweep() {
    return sweep;
  }

  boolean hasToken(Either<String, Integer> token) {
    return bar.token().equals(token);
  }

  void cancel() {
    tell(ChildSolve::cancel);
  }

  void kill() {
    tell(ChildSolve::kill);
  }

  Outcome run(boolean withReport) {
    Formulation formulation = compile();
    Problem problem = formulation.problem();
    ChildSolve solver = new ChildSolve(formulation, settings, now -> bar.report(Summaries.of(now)));
    if (withReport) {
      solver.askForReport();
    }
    child.complete(solver);
    bar.begin(sweep ? "Sweeping" : "Solving");
    try {
      if (sweep) {
        List<Solved> all = solver.sweep(request.budgets(), request.step());
        return new Outcome(all, Optional.empty(), solver.report());
      }
      Solved solved = solver.solve();
      Answer answer = new Answer(document.model().text(), problem, solved.result());
      return new Outcome(List.of(solved), Optional.of(answer), solver.report());
    } catch (SolveFailure failure) {
      throw Refusals.failed(failure);
    } finally {
      bar.end();
    }
  }

  /** An order that comes while the model is being compiled waits for the child. */
  @SuppressWarnings("FutureReturnValueIgnored") // Neither order can fail.
  private void tell(Consumer<ChildSolve> order) {
    child.thenAccept(order);
  }

  private Formulation compile() {
    EditedModel model = (document.model().tablesChanged() ? document.reread() : document).model();
    List<Finding> errors = model.findings().stream().filter(f -> f.diagnostic().isError()).toList();
    if (errors.isEmpty()) {
      return model.formulation();
    }
    Finding first = errors.get(0);
    throw Refusals.failed(
        (errors.size() == 1 ? "The model has an error, " : "The model has errors, the first ")
            + ("in line " + (document.position(first.span().start()).getLine() + 1) + ": ")
            + first.message());
  }
}
