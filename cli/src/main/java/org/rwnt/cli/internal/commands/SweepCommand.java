package org.rwnt.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rwnt.cli.internal.options.AnswerOptions;
import org.rwnt.cli.internal.options.Budgets;
import org.rwnt.cli.internal.options.ModelArgument;
import org.rwnt.cli.internal.options.SearchOptions;
import org.rwnt.cli.internal.options.Values;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.SolveProgress;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.ReportFiles;
import org.rwnt.report.internal.ResultJson;
import org.rwnt.report.internal.TextReport;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Solve for each of several budgets, and show where the decision changes.")
final class SweepCommand implements Task {
  @Mixin private ModelArgument model = new ModelArgument();

  @Option(
      names = "--budgets",
      required = true,
      paramLabel = "FROM..TO",
      description = "A range such as 0..5, or a list such as 1,2,4.")
  private String range = "";

  @Option(
      names = "--step",
      paramLabel = "S",
      converter = Values.Amount.class,
      description = "The distance between the budgets of a range. Default: 1.")
  private @Nullable Double step;

  @Mixin private SearchOptions search = new SearchOptions();
  @Mixin private AnswerOptions answer = new AnswerOptions();

  @Override
  public int run(Session session) {
    Console console = session.console();
    List<Double> budgets = Budgets.parse(range, step);
    Solving solving = new Solving(session, search.effort());
    OptionalDouble largest = OptionalDouble.of(budgets.get(budgets.size() - 1));
    LoadedModel loaded = solving.prepare(() -> model.load(console, largest));
    answer.check(loaded.files());
    Problem problem = loaded.problem();
    List<Result> results = sweep(session, solving, problem, budgets);
    boolean written = answer.write(console, file -> ReportFiles.writeSweep(file, problem, results));
    if (!answer.json()) {
      console.print(TextReport.sweep(problem, results));
    }
    return written
        ? results.stream().mapToInt(Solving::status).max().orElseThrow()
        : Exit.BAD_INPUT;
  }

  private List<Result> sweep(
      Session session, Solving solving, Problem problem, List<Double> budgets) {
    List<Result> results = new ArrayList<>();
    try (SolveProgress progress = answer.watch(session)) {
      SolveOptions.Builder options = search.builder().explain(answer.explain()).listener(progress);
      for (double budget : budgets) {
        progress.begin("budget " + Numbers.exact(budget));
        Result result =
            !results.isEmpty() && solving.isOutOfTime()
                ? unsolved(results.get(results.size() - 1), budget)
                : Solver.solve(
                    problem.toBuilder().budget(budget).build(),
                    solving.next(options, budgets.size() - results.size()));
        results.add(result);
        if (answer.json()) {
          session.console().print(ResultJson.line(problem, result));
        }
        boolean unheard = session.console().outputFailure().isPresent() && answer.files().isEmpty();
        if (session.isInterrupted() || unheard) {
          break;
        }
      }
    }
    return results;
  }

  /** A larger budget never costs less and never makes pins fit, so the last proof still holds. */
  private static Result unsolved(Result last, double budget) {
    if (last.status() == Status.INFEASIBLE) {
      return last.toBuilder().budget(budget).seconds(0).build();
    }
    Result.Builder result =
        Result.builder(Status.UNKNOWN)
            .budget(budget)
            .bound(last.bound().orElse(0))
            .stopReason(StopReason.TIME_LIMIT)
            .method(last.method())
            .backend(last.backend());
    last.planLimit().ifPresent(result::planLimit);
    return result.build();
  }
}
