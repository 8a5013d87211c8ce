package org.rwnt.report;

import java.nio.file.Path;
import java.util.Map;
import org.rwnt.io.InputException;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.CsvReport;
import org.rwnt.report.internal.HtmlReport;
import org.rwnt.report.internal.ReportFiles;
import org.rwnt.report.internal.ResultJson;
import org.rwnt.report.internal.TextReport;
import org.rwnt.solver.Result;

/**
 * Shows a result in the forms that the {@code rwnt} command has. The problem must be the one that
 * was solved. All methods are safe to call from several threads.
 */
public final class Reports {
  private Reports() {}

  /** The answer for a person at a terminal. Its wording may change between versions. */
  public static String text(Problem problem, Result result) {
    return TextReport.of(problem, result);
  }

  /** The result in the format {@code rwnt-result/1}. */
  public static String json(Problem problem, Result result) {
    return ResultJson.write(problem, result);
  }

  /** A row for each plan and job, for a spreadsheet. It starts with a byte-order mark. */
  public static String csv(Problem problem, Result result) {
    return CsvReport.of(problem, result);
  }

  /** One self-contained page. Each scenario is priced with the result's own plans. */
  public static String html(Problem problem, Result result) {
    return HtmlReport.of(problem, result);
  }

  /**
   * Writes a {@code .json}, {@code .html} or {@code .csv} file, whole or not at all.
   *
   * @throws InputException if the extension is another, or the file cannot be written
   */
  public static void write(Path file, Problem problem, Result result) {
    ReportFiles.write(file, problem, result, Map.of());
  }

  /**
   * Reads a result that was written as JSON. Only its form is checked: pass it to {@code
   * Solver.verify} before relying on it.
   *
   * @throws InputException if the file is missing, malformed or of a newer format
   */
  public static Result read(Path file) {
    return ResultJson.read(file);
  }
}
