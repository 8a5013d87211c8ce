package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;

/** The plans for a spreadsheet: a row for each plan and job, as RFC 4180 with a byte-order mark. */
public final class CsvReport {
  private static final String COLUMNS =
      "plan,job,action,start,end,release,due,fixed_cost,failure_cost,level";

  /** Where Excel separates by semicolons, a cell also starts after each one. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|;)(?=[\\s\\p{Z}\"]*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20])");

  /** A spreadsheet shows such a number just as it was written. */
  private static final Pattern SHORT_NUMBER = Pattern.compile("0|[1-9]\\d{0,10}");

  /** What a spreadsheet takes for a number, date, time, truth value or error, and rewrites. */
  private static final Pattern CONVERTED =
      Pattern.compile(
          "(?i)\\s*+(?:true|false|#[a-z/0]+[!?]?"
              + "|(?=.*\\d)(?:[\\d\\s\\p{Sc}.,:/%()+-]|(?<=\\d)[et]|[ap]m"
              + "|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6})++)\\s*");

  private final StringBuilder text = new StringBuilder("\uFEFF");
  private final Problem problem;
  private final Times times;

  private CsvReport(Problem problem, String header) {
    this.problem = problem;
    times = new Times(problem, "uuuu-MM-dd HH:mm");
    text.append(header).append("\r\n");
  }

  /** A result without an answer has only the header. */
  public static String of(Problem problem, Result result) {
    CsvReport report = new CsvReport(problem, COLUMNS);
    report.plans(List.of(), result);
    return report.text.toString();
  }

  /** The plans of every budget, each row led by its budget and that budget's worst-case cost. */
  public static String sweep(Problem problem, List<Result> results) {
    CsvReport report = new CsvReport(problem, "budget,objective," + COLUMNS);
    for (Result result : results) {
      String objective = Numbers.exact(result.objective().orElse(0));
      report.plans(List.of(Numbers.exact(result.budget()), objective), result);
    }
    return report.text.toString();
  }

  /** The one plan for these failure levels. */
  public static String recourse(Problem problem, Map<String, Double> levels, Recourse recourse) {
    CsvReport report = new CsvReport(problem, COLUMNS);
    report.plan(List.of(), new PricedPlan(problem, recourse.plan(), 1), levels);
    return report.text.toString();
  }

  private void plans(List<String> leading, Result result) {
    PricedPlan.all(problem, result).forEach(plan -> plan(leading, plan, result.worstCase()));
  }

  private void plan(List<String> leading, PricedPlan plan, Map<String, Double> levels) {
    for (Step step : plan.steps()) {
      Job job = step.job();
      List<String> cells = new ArrayList<>(leading);
      cells.add(Integer.toString(plan.number()));
      cells.add(name(job.name()));
      cells.add(step.action().word());
      cells.add(step.runs() ? times.start(step.start()) : "");
      cells.add(step.runs() ? times.end(step.end()) : "");
      cells.add(times.start(job.release()));
      cells.add(times.end(job.due()));
      cells.add(Numbers.exact(step.fixedCost()));
      cells.add(Numbers.exact(step.exposure()));
      cells.add(Numbers.exact(levels.getOrDefault(job.name(), 0.0)));
      text.append(String.join(",", cells)).append("\r\n");
    }
  }

  /** An apostrophe keeps a spreadsheet from running or rewriting a name. */
  private static String name(String name) {
    String cell = FORMULA.matcher(Printable.line(name)).replaceAll("$1'");
    if (CONVERTED.matcher(cell).matches() && !SHORT_NUMBER.matcher(cell).matches()) {
      cell = "'" + cell;
    }
    return '"' + cell.replace("\"", "\"\"") + '"';
  }
}
