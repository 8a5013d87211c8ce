package org.rwnt.cli.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rwnt.cli.internal.process.Failures;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.dsl.Models;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.model.Problem;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.StopReason;

/** One worker's way from a case to its line. Neighbouring cases of one model load it once. */
final class CaseSolver {
  /**
   * A finished case.
   *
   * @param failure why it failed; empty if it did not
   */
  record Finished(String line, String failure) {}

  private record Model(Path path, boolean ownBudget, Problem problem, String input) {}

  private final CaseList list;
  private final Origin origin;
  private final Function<OptionalDouble, LoadOptions> loading;
  private final Consumer<List<Diagnostic>> warnings;
  private @Nullable Model last;

  CaseSolver(
      CaseList list,
      Origin origin,
      Function<OptionalDouble, LoadOptions> loading,
      Consumer<List<Diagnostic>> warnings) {
    this.list = list;
    this.origin = origin;
    this.loading = loading;
    this.warnings = warnings;
  }

  /** Empty if the solve was cancelled, so that the next run solves the case in full. */
  Optional<Finished> solve(Case next, SolveOptions options) {
    try {
      Model model = load(next);
      Problem problem = model.problem();
      if (next.budget().isPresent()) {
        problem = problem.toBuilder().budget(next.budget().getAsDouble()).build();
      }
      Result result = Solver.solve(problem, options);
      if (result.stopReason().equals(Optional.of(StopReason.CANCELLED))) {
        return Optional.empty();
      }
      String line = ResultLine.ofResult(next, origin, model.input(), problem, result);
      return Optional.of(new Finished(line, ""));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      String message = Failures.message(e);
      return Optional.of(new Finished(ResultLine.ofFailure(next, origin, message), message));
    }
  }

  /** Whether the case cannot even be loaded, for the very reason that an earlier run gave. */
  boolean stillFails(Case failed, String message) {
    try {
      load(failed);
      return false;
    } catch (InputException | IllegalArgumentException e) {
      return Failures.message(e).equals(message);
    }
  }

  /** Whether the model's files differ from those a result came from. Losing them is no change. */
  boolean hasChanged(Case solved, String input) {
    try {
      // Most models are one file, and then need not be parsed.
      return !Fingerprint.of(List.of(list.modelOf(solved))).equals(input)
          && !load(solved).input().equals(input);
    } catch (InputException | IllegalArgumentException e) {
      return list.hasModelFile(solved);
    }
  }

  private Model load(Case of) {
    if (!of.fault().isEmpty()) {
      throw new IllegalArgumentException(of.fault());
    }
    Path path = list.modelOf(of);
    boolean ownBudget = of.budget().isEmpty();
    Model model = last;
    if (model == null || !model.path().equals(path) || model.ownBudget() != ownBudget) {
      LoadedModel loaded = Models.load(path, loading.apply(of.budget()));
      warnings.accept(loaded.diagnostics());
      model = new Model(path, ownBudget, loaded.problem(), Fingerprint.of(loaded.files()));
      last = model;
    }
    return model;
  }
}
