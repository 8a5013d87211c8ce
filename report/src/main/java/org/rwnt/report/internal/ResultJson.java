package org.rwnt.report.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rwnt.io.internal.JsonReader;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.JsonText.Inline;
import org.rwnt.solver.Explanation;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;
import org.rwnt.solver.Status;

/** The formats {@code rwnt-result/1} and {@code rwnt-recourse/1}. Every text ends its last line. */
public final class ResultJson {
  static final String FAMILY = "rwnt-result";
  static final int VERSION = 1;
  static final String DATE = "uuuu-MM-dd'T'HH:mm";

  private ResultJson() {}

  /** A result, indented. */
  public static String write(Problem problem, Result result) {
    return JsonText.indented(fields(problem, result));
  }

  /** A recourse, indented. */
  public static String write(Problem problem, Recourse recourse) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", "rwnt-recourse/1");
    fields.put("cost", recourse.cost());
    fields.put("withinBudget", recourse.withinBudget());
    fields.put("optimal", recourse.optimal());
    fields.put("plan", plan(recourse.plan(), new Times(problem, DATE)));
    return JsonText.indented(fields);
  }

  /** The results of a sweep as one indented list. */
  public static String sweep(Problem problem, List<Result> results) {
    return JsonText.indented(results.stream().map(result -> fields(problem, result)).toList());
  }

  /** A result on one line. */
  public static String line(Problem problem, Result result) {
    return line(fields(problem, result));
  }

  /** A result on one line, after the caller's own fields. */
  public static String line(Problem problem, Result result, Map<String, ?> leading) {
    Map<String, Object> fields = new LinkedHashMap<>(leading);
    fields.putAll(fields(problem, result));
    return line(fields);
  }

  /** Any strings, numbers, booleans, lists and maps on one line. */
  public static String line(Map<String, ?> fields) {
    return JsonText.compact(fields) + "\n";
  }

  /** Reads a result of any size. It checks the form only: the verifier judges the content. */
  public static Result read(Path file) {
    return new ResultReader((run, dates) -> {}).read(JsonReader.open(file));
  }

  /** As {@link #read(Path)}. */
  public static Result read(SourceText text) {
    return new ResultReader((run, dates) -> {}).read(JsonReader.of(text));
  }

  /** The dates in a result file that are not those of the working minutes beside them. */
  public static List<String> dateFaults(Problem problem, Path file) {
    DateCheck check = new DateCheck(new Times(problem, DATE));
    if (problem.timeline().isPresent()) {
      new ResultReader(check::run).read(JsonReader.open(file));
    }
    return check.faults();
  }

  private static Map<String, Object> fields(Problem problem, Result result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("format", FAMILY + "/" + VERSION);
    fields.put("status", result.status().id());
    fields.put("budget", result.budget());
    result.objective().ifPresent(objective -> fields.put("objective", objective));
    result.bound().ifPresent(bound -> fields.put("bound", bound));
    result.planLimit().ifPresent(limit -> fields.put("planLimit", limit));
    result.unlimitedObjective().ifPresent(cost -> fields.put("unlimitedObjective", cost));
    if (result.status() == Status.INFEASIBLE) {
      fields.put("conflict", new Inline(result.conflict()));
    } else if (result.status() != Status.UNKNOWN) {
      Times times = new Times(problem, DATE);
      fields.put("accepted", new Inline(result.accepted()));
      fields.put("rejected", new Inline(result.rejected()));
      fields.put("plans", result.plans().stream().map(plan -> plan(plan, times)).toList());
      fields.put("worstCase", result.worstCase());
      result.explanation().ifPresent(explanation -> explain(explanation, fields));
    }
    result.stopReason().ifPresent(reason -> fields.put("stopReason", reason.id()));
    fields.put("method", result.method().id());
    fields.put("backend", result.backend());
    fields.put("seconds", result.seconds());
    return fields;
  }

  private static void explain(Explanation explanation, Map<String, Object> fields) {
    fields.put("reversed", explanation.reversed());
    explanation.ignoringFailures().ifPresent(cost -> fields.put("ignoringFailures", cost));
    explanation.onePlan().ifPresent(cost -> fields.put("onePlan", cost));
  }

  private static Map<String, Object> plan(Plan plan, Times times) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("share", plan.share());
    fields.put("outsourced", new Inline(plan.outsourced()));
    fields.put("schedule", plan.schedule().stream().map(run -> run(run, times)).toList());
    return fields;
  }

  private static Inline run(Run run, Times times) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("job", run.job());
    fields.put("start", run.start());
    fields.put("end", run.end());
    fields.put("repair", run.repair());
    if (times.dated()) {
      fields.put("startsAt", times.start(run.start()));
      fields.put("endsAt", times.end(run.end()));
    }
    return new Inline(fields);
  }
}
