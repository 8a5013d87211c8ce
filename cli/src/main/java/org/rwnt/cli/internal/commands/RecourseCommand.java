package org.rwnt.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rwnt.cli.internal.options.EffortOptions;
import org.rwnt.cli.internal.options.ResultArguments;
import org.rwnt.cli.internal.options.Values;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.SolveProgress;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.Suggestions;
import org.rwnt.model.Job;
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
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find the best plan for the accepted jobs once the failures are known.")
final class RecourseCommand implements Task {
  @Mixin private ResultArguments arguments = new ResultArguments();

  @Option(
      names = "--fail",
      paramLabel = "NAME=LEVEL",
      converter = FailureText.class,
      description = "A job and its failure level, from 0 to 1. Repeatable.")
  private List<Failure> failures = new ArrayList<>();

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "The levels of one of the model's scenarios. --fail overrides them.")
  private @Nullable String scenario;

  @Mixin private EffortOptions effort = new EffortOptions();

  @Option(names = "--json", description = "Print the plan as JSON, and nothing else.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write .json, .html or .csv. Repeatable.")
  private List<Path> files = new ArrayList<>();

  @Override
  public int run(Session session) {
    Console console = session.console();
    Result result = ResultJson.read(arguments.resultFile());
    Solving solving = new Solving(session, effort);
    LoadedModel loaded = solving.prepare(() -> arguments.load(console, result));
    Problem problem = loaded.problem();
    requireDecisions(problem, result, console);
    List<Path> inputs = new ArrayList<>(loaded.files());
    inputs.add(arguments.resultFile());
    files.forEach(file -> ReportFiles.check(file, inputs));
    Map<String, Double> levels = levels(problem);
    Recourse recourse;
    try (SolveProgress progress = new SolveProgress(session, false)) {
      SolveOptions options = solving.next(effort.builder().listener(progress), 1);
      recourse = Solver.recourse(problem, result.accepted(), levels, options);
    } catch (SolverException e) {
      if (!solving.isOutOfTime() && !session.isInterrupted()) {
        throw e;
      }
      console.error(String.valueOf(e.getMessage()));
      return Exit.NO;
    }
    console.print(
        json
            ? ResultJson.write(problem, recourse)
            : TextReport.recourse(problem, result, levels, recourse));
    files.forEach(file -> ReportFiles.writeRecourse(file, problem, result, levels, recourse));
    return Exit.DONE;
  }

  /** The model's numbers may have changed since the promise was made, but not its accepted jobs. */
  private void requireDecisions(Problem problem, Result result, Console console) {
    String file = arguments.resultFile().toString();
    if (result.objective().isEmpty()) {
      String message = "this result is " + result.status().id() + ", so it has no accepted jobs";
      throw new InputException(Diagnostic.error(file, "no-decisions", message));
    }
    for (String name : result.accepted()) {
      if (problem.job(name).isEmpty()) {
        String message = "the accepted job " + Printable.quote(name) + " is not in the model";
        throw new InputException(
            Diagnostic.error(file, "other-model", message)
                .withHint("Give the model that this result was solved from."));
      }
    }
    if (!Solver.verify(problem, result).isEmpty()) {
      console.note("the result no longer holds for this model; only its accepted jobs are used");
    }
  }

  private Map<String, Double> levels(Problem problem) {
    Map<String, Double> levels = new LinkedHashMap<>();
    if (scenario != null) {
      Map<String, Double> named = problem.scenarios().get(scenario);
      if (named == null) {
        throw unknown("scenario", scenario, List.copyOf(problem.scenarios().keySet()));
      }
      levels.putAll(named);
    }
    Set<String> given = new HashSet<>();
    for (Failure failure : failures) {
      if (problem.job(failure.job()).isEmpty()) {
        throw unknown("job", failure.job(), problem.jobs().stream().map(Job::name).toList());
      }
      if (!given.add(failure.job())) {
        throw new IllegalArgumentException(
            "--fail names " + Printable.quote(failure.job()) + " twice");
      }
      levels.put(failure.job(), failure.level());
    }
    return levels;
  }

  private static IllegalArgumentException unknown(String kind, String name, List<String> names) {
    String message = "the model has no " + kind + " " + Printable.quote(name) + ". ";
    return new IllegalArgumentException((message + Suggestions.hint(name, names)).strip());
  }

  record Failure(String job, double level) {}

  /** A job's name may itself hold an equals sign, so the last one divides. */
  static final class FailureText implements ITypeConverter<Failure> {
    @Override
    public Failure convert(String text) {
      int at = text.lastIndexOf('=');
      if (at < 0) {
        throw Values.refuse(text, "is not NAME=LEVEL, as in doors=0.5");
      }
      double level = Values.decimal(text.substring(at + 1).strip(), 1).doubleValue();
      return new Failure(text.substring(0, at), level);
    }
  }
}
