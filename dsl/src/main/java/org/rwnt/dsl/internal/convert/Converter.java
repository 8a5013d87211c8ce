package org.rwnt.dsl.internal.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.AtomicFile;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Problem;

/**
 * Writes a problem in the format that a file's name asks for. With the same budget, the file has
 * the same optimum; where more than the budget and labels would be lost, nothing is written.
 */
public final class Converter {
  private final Problem problem;
  private final Path file;
  private final List<Diagnostic> notes = new ArrayList<>();

  private Converter(Problem problem, Path file) {
    this.problem = problem;
    this.file = file;
  }

  /** Returns notes on what the file leaves out, or throws {@link InputException} to refuse. */
  public static List<Diagnostic> write(Problem problem, Path file) {
    Converter converter = new Converter(problem, file);
    byte[] bytes = converter.text().getBytes(UTF_8);
    if (bytes.length > SourceText.MAX_BYTES) {
      String limit = (SourceText.MAX_BYTES >> 20) + " MB";
      throw converter.refusal(
          "file-too-large",
          "this file would be larger than the limit of " + limit + ", and could not be read again",
          "Use \"rwnt compile\": a formulation has no size limit.");
    }
    AtomicFile.writeBytes(file, bytes);
    return List.copyOf(converter.notes);
  }

  private String text() {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".rwnt" -> model();
      case ".csv" -> table(',');
      case ".tsv" -> table('\t');
      case ".txt" -> published();
      default ->
          throw refusal(
              "unknown-format",
              "the name of the output must end in .rwnt, .csv, .tsv or .txt",
              name.endsWith(".json") ? "For a formulation, use \"rwnt compile\"." : "");
    };
  }

  private String model() {
    requireNone(Losses.inModel(problem), "a model", "Change the name.");
    if (problem.budget() == 0 && problem.jobs().stream().anyMatch(job -> job.failureCost() > 0)) {
      note("zero-budget", "the budget is 0, so no job fails until it is raised");
    }
    return ModelWriter.text(problem);
  }

  private String table(char delimiter) {
    requireNone(Losses.inTable(problem), "a table", "Convert to .rwnt instead.");
    noteBudgetAndTitle("a table");
    return TableWriter.text(problem, delimiter);
  }

  private String published() {
    requireNone(Losses.inPublished(problem), "a .txt instance", "Convert to .rwnt instead.");
    noteBudgetAndTitle("a .txt instance");
    if (IntStream.range(0, problem.jobs().size())
        .anyMatch(i -> !problem.jobs().get(i).name().equals("j" + (i + 1)))) {
      note(
          "names-left-out", "a .txt instance holds no names: the jobs become j1, j2, ... in order");
    }
    return PublishedWriter.text(problem);
  }

  private void noteBudgetAndTitle(String format) {
    if (problem.budget() > 0) {
      String option = "--budget " + Values.number(problem.budget());
      note("budget-left-out", format + " holds no budget: solve it with " + option);
    }
    if (problem.name().isPresent()) {
      note("title-left-out", format + " holds no title");
    }
  }

  private void requireNone(List<String> losses, String format, String hint) {
    if (!losses.isEmpty()) {
      throw refusal(
          "would-lose-meaning", format + " would lose " + String.join("; ", losses), hint);
    }
  }

  private void note(String code, String message) {
    notes.add(Diagnostic.builder(Severity.NOTE, code, message).file(file.toString()).build());
  }

  private InputException refusal(String code, String message, String hint) {
    return new InputException(Diagnostic.error(file.toString(), code, message).withHint(hint));
  }
}
