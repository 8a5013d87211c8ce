package org.rwnt.maven.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Problem;
import org.rwnt.report.Reports;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.ReportFiles;
import org.rwnt.report.internal.Sentences;
import org.rwnt.solver.Method;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.SolverException;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;

/** Solves each model that has changed, and writes NAME.result.json and the report NAME.html. */
@Mojo(name = "solve", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class SolveMojo extends WritingMojo {
  /** Commits to at most this many plans. By default there is no limit. */
  @Parameter(property = "rwnt.plans")
  @Nullable Integer plans;

  /** The method: colgen, colgen-milp or milp. It never changes the optimum. */
  @Parameter(property = "rwnt.method", defaultValue = "colgen")
  String method = "colgen";

  /** The backend: ortools, or one that is added to the plugin's dependencies. */
  @Parameter(property = "rwnt.backend", defaultValue = "ortools")
  String backend = "ortools";

  /** The seconds that each model may take. By default there is no limit. */
  @Parameter(property = "rwnt.timeLimit")
  @Nullable Double timeLimit;

  /** Stops once (objective - bound) / objective is at most this. */
  @Parameter(property = "rwnt.gap", defaultValue = "0")
  double gap;

  /** The most threads for one model. By default, all cores. */
  @Parameter(property = "rwnt.threads")
  @Nullable Integer threads;

  /** Adds what reversing each decision would cost. */
  @Parameter(property = "rwnt.explain", defaultValue = "false")
  boolean explain;

  /** Fails the build if a model's worst-case cost is above this. */
  @Parameter(property = "rwnt.maxCost")
  @Nullable Double maxCost;

  /** Fails the build if an answer is not proved optimal. */
  @Parameter(property = "rwnt.requireOptimal", defaultValue = "false")
  boolean requireOptimal;

  @Override
  Work prepare(List<ModelFile> files) {
    requireOwnOutputs(files);
    SolveOptions options = options();
    Gates gates = new Gates(maxCost, requireOptimal);
    return (file, model) -> gates.check(file, result(file, model, options));
  }

  private SolveOptions options() {
    SolveOptions.Builder options =
        SolveOptions.builder().method(method()).backend(backend).gap(gap).explain(explain);
    if (plans != null) {
      options.planLimit(plans);
    }
    if (threads != null) {
      options.threads(threads);
    }
    if (timeLimit != null) {
      if (!(timeLimit >= 0)) {
        throw new IllegalArgumentException(
            "timeLimit must be a number of seconds from 0 up, but is " + timeLimit);
      }
      options.timeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
    }
    return options.build();
  }

  private Method method() {
    for (Method candidate : Method.values()) {
      if (candidate.id().equals(method)) {
        return candidate;
      }
    }
    List<String> known = Arrays.stream(Method.values()).map(Method::id).toList();
    throw new IllegalArgumentException(
        "method is "
            + Printable.quote(method)
            + ", but must be one of "
            + String.join(", ", known));
  }

  private Result result(ModelFile file, LoadedModel model, SolveOptions options) {
    Path json = output(file, model, ".result.json");
    Path page = output(file, model, ".html");
    Object[] chosen = {plans, method, backend, timeLimit, gap, threads, explain};
    Stamp stamp = stamp(model, Arrays.toString(chosen), json, page);
    if (!force && stamp.isCurrent()) {
      Result stored = Reports.read(json);
      say(file, "up to date. " + Sentences.headline(stored));
      return stored;
    }
    Result result = solve(file, model, options);
    Reports.write(json, model.problem(), result);
    ReportFiles.write(page, model.problem(), result, scenarios(model.problem(), result, options));
    if (worthKeeping(result)) {
      stamp.save();
    }
    say(file, "solved. " + Sentences.headline(result));
    Sentences.caveats(result, Numbers::cost).forEach(caveat -> say(file, caveat));
    return result;
  }

  /** Options can be wrong for one model and right for the next, as milp is at budget 0. */
  private static Result solve(ModelFile file, LoadedModel model, SolveOptions options) {
    try {
      return Solver.solve(model.formulation(), options);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      throw new InputException(Diagnostic.error(file.path().toString(), "options", message), e);
    }
  }

  /** A build that failed for want of time or memory gets another try. */
  private boolean worthKeeping(Result result) {
    StopReason reason = result.stopReason().orElse(null);
    boolean tooWeak =
        result.status() == Status.UNKNOWN || (requireOptimal && result.status() == Status.FEASIBLE);
    return !tooWeak && reason != StopReason.CANCELLED && reason != StopReason.MEMORY;
  }

  /** The best plan for each scenario, as far as the solve has left time for it. */
  private static Map<String, Recourse> scenarios(
      Problem problem, Result result, SolveOptions options) {
    Map<String, Recourse> best = new HashMap<>();
    if (result.plans().isEmpty()) {
      return best;
    }
    long start = System.nanoTime() - (long) (result.seconds() * 1e9);
    for (Map.Entry<String, Map<String, Double>> scenario : problem.scenarios().entrySet()) {
      SolveOptions.Builder rest = options.toBuilder();
      Duration left =
          options.timeLimit().map(t -> t.minusNanos(System.nanoTime() - start)).orElse(null);
      if (left != null) {
        rest.timeLimit(left.isNegative() ? Duration.ZERO : left);
      }
      try {
        best.put(
            scenario.getKey(),
            Solver.recourse(problem, result.accepted(), scenario.getValue(), rest.build()));
      } catch (SolverException stoppedBeforeAnyPlan) {
        break;
      }
    }
    return best;
  }
}
