package org.rwnt.report.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.AtomicFile;
import org.rwnt.model.Problem;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;

/** Writes a file atomically, in the format that its extension names. */
public final class ReportFiles {
  private enum Format {
    JSON,
    HTML,
    CSV
  }

  private ReportFiles() {}

  /** Refuses, before any long work, a file that could not or must not be written. */
  public static void check(Path file, Collection<Path> inputs) {
    format(file);
    AtomicFile.check(file, inputs);
  }

  /** Whether the file is a page, the only format that shows the scenarios. */
  public static boolean isPage(Path file) {
    return format(file) == Format.HTML;
  }

  /** Writes a result. For {@code scenarios}, see {@link HtmlReport}. */
  public static void write(
      Path file, Problem problem, Result result, Map<String, Recourse> scenarios) {
    save(
        file,
        switch (format(file)) {
          case JSON -> ResultJson.write(problem, result);
          case HTML -> HtmlReport.of(problem, result, scenarios);
          case CSV -> CsvReport.of(problem, result);
        });
  }

  public static void writeSweep(Path file, Problem problem, List<Result> results) {
    save(
        file,
        switch (format(file)) {
          case JSON -> ResultJson.sweep(problem, results);
          case HTML -> HtmlReport.sweep(problem, results);
          case CSV -> CsvReport.sweep(problem, results);
        });
  }

  public static void writeRecourse(
      Path file, Problem problem, Result result, Map<String, Double> levels, Recourse recourse) {
    save(
        file,
        switch (format(file)) {
          case JSON -> ResultJson.write(problem, recourse);
          case HTML -> HtmlReport.recourse(problem, result, levels, recourse);
          case CSV -> CsvReport.recourse(problem, levels, recourse);
        });
  }

  private static void save(Path file, String text) {
    AtomicFile.write(file, writer -> writer.write(text));
  }

  private static Format format(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Format format : Format.values()) {
      if (name.endsWith("." + format.name().toLowerCase(Locale.ROOT))) {
        return format;
      }
    }
    throw new InputException(
        Diagnostic.error(file.toString(), "output-format", "this name does not say what to write")
            .withHint("End it in .json (the result), .html (the report) or .csv (the plans)."));
  }
}
