package org.rwnt.cli.internal.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import org.rwnt.cli.internal.options.AnswerOptions;
import org.rwnt.cli.internal.options.BudgetOption;
import org.rwnt.cli.internal.options.ModelArgument;
import org.rwnt.cli.internal.options.SearchOptions;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.SolveProgress;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.ReportFiles;
import org.rwnt.report.internal.ResultJson;
import org.rwnt.report.internal.TextReport;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.SolverException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Find the jobs to accept, and the plans for when some fail.")
final class SolveCommand implements Task {
  @Mixin private ModelArgument model = new ModelArgument();
  @Mixin private BudgetOption budget = new BudgetOption();
  @Mixin private SearchOptions search = new SearchOptions();
  @Mixin private AnswerOptions answer = new AnswerOptions();

  @Override
  public int run(Session session) {
    Console console = session.console();
    Solving solving = new Solving(session, search.effort());
    LoadedModel loaded = solving.prepare(() -> model.load(console, budget.value()));
    answer.check(loaded.files());
    Problem problem = loaded.problem();
    Result result;
    try (SolveProgress progress = answer.watch(session)) {
      SolveOptions.Builder options = search.builder().explain(answer.explain()).listener(progress);
      result = Solver.solve(loaded.formulation(), solving.next(options, 1));
    }
    Map<String, Recourse> scenarios = scenarios(session, solving, problem, result);
    // Files first: printing can wait for good on a reader such as a pager.
    boolean written =
        answer.write(console, file -> ReportFiles.write(file, problem, result, scenarios));
    console.print(
        answer.json() ? ResultJson.write(problem, result) : TextReport.of(problem, result));
    return written ? Solving.status(result) : Exit.BAD_INPUT;
  }

  /** For the report, the best plan of each scenario that can be proved in the time left. */
  private Map<String, Recourse> scenarios(
      Session session, Solving solving, Problem problem, Result result) {
    Map<String, Recourse> best = new LinkedHashMap<>();
    if (result.objective().isEmpty() || answer.files().stream().noneMatch(ReportFiles::isPage)) {
      return best;
    }
    for (var scenario : problem.scenarios().entrySet()) {
      if (session.isInterrupted() || solving.isOutOfTime()) {
        break;
      }
      try {
        SolveOptions options = solving.next(search.effort().builder(), 1);
        Recourse plan = Solver.recourse(problem, result.accepted(), scenario.getValue(), options);
        if (plan.optimal()) {
          best.put(scenario.getKey(), plan);
        }
      } catch (SolverException e) {
        session.console().note("no exact plan for " + scenario.getKey() + ": " + e.getMessage());
      }
    }
    return best;
  }
}
