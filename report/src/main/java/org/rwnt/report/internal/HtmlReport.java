package org.rwnt.report.internal;

import java.util.List;
import java.util.Map;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.html.Pages;
import org.rwnt.report.internal.html.RecoursePage;
import org.rwnt.report.internal.html.ResultPage;
import org.rwnt.report.internal.html.SweepPage;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;

/** Self-contained pages. Each carries a policy that allows only its own style and script. */
public final class HtmlReport {
  private HtmlReport() {}

  /** The report, with each scenario priced by the result's own plans. */
  public static String of(Problem problem, Result result) {
    return of(problem, result, Map.of());
  }

  /** The report, which also shows the exact best plan of the scenarios in {@code scenarios}. */
  public static String of(Problem problem, Result result, Map<String, Recourse> scenarios) {
    return Pages.render("result", problem, ResultPage.of(problem, result, scenarios));
  }

  /** Cost against budget, from one result for each budget. */
  public static String sweep(Problem problem, List<Result> results) {
    return Pages.render("sweep", problem, SweepPage.of(problem, results));
  }

  /** The plan for the day on which these failures happened. */
  public static String recourse(
      Problem problem, Result result, Map<String, Double> levels, Recourse recourse) {
    return Pages.render("recourse", problem, RecoursePage.of(problem, result, levels, recourse));
  }
}
