package org.rwnt.dsl.internal.table;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Encoding;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.SourceText;

/** Reads the jobs of a table. Whether it is text or a workbook is told by its content. */
public final class TableReader {
  private TableReader() {}

  /** Reads a table that is a whole model, or throws {@link InputException}. */
  public static Drafts read(Path file, TableOptions options) {
    return read(file, options, Set.of());
  }

  /** Reads a table that need not have the columns for which a model has defaults. */
  public static Drafts read(Path file, TableOptions options, Set<Column> defaulted) {
    return read(file.toString(), SourceText.bytes(file, SourceText.MAX_BYTES), options, defaulted);
  }

  static Drafts read(String file, byte[] bytes, TableOptions options, Set<Column> defaulted) {
    Set<Column> required = EnumSet.of(Column.RELEASE, Column.DUE, Column.DURATION);
    required.removeAll(defaulted);
    required.add(Column.JOB);
    Findings findings = new Findings();
    if (Encoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          Diagnostic.error(file, "old-workbook", "this workbook has a password, or is an old .xls")
              .withHint("Save it as .xlsx, without a password."));
    }
    if (Encoding.startsWith(bytes, 'P', 'K', 3, 4)) {
      try (Workbook workbook = Workbook.open(file, bytes)) {
        return jobs(workbook.choose(options, required, findings), options, required, findings);
      }
    }
    String sheetName = options.sheet();
    if (sheetName != null) {
      String message = "there is no sheet " + Printable.quote(sheetName) + " in a text file";
      throw new InputException(
          Diagnostic.error(file, "unknown-sheet", message).withHint("Only a workbook has sheets."));
    }
    SourceText text = SourceText.decode(file, bytes);
    Sheet sheet = CsvSheet.of(text, row -> new Header(row, options.headers()).score());
    Drafts drafts = jobs(sheet, options, required, findings);
    return text.encoding().isGuess() ? withCodePageNote(drafts) : drafts;
  }

  /** Another code page would garble only names, so it is said at the first that could be. */
  private static Drafts withCodePageNote(Drafts drafts) {
    Stream<Diagnostic> note =
        drafts.jobs().stream()
            .filter(job -> job.name().chars().anyMatch(c -> c > 0x7F))
            .limit(1)
            .map(job -> job.place().diagnostic(Severity.NOTE, "code-page", "read as Windows-1252"))
            .map(said -> said.withHint("If this name looks wrong, save the file as UTF-8."));
    return new Drafts(drafts.jobs(), Stream.concat(drafts.diagnostics().stream(), note).toList());
  }

  private static Drafts jobs(
      Sheet sheet, TableOptions options, Set<Column> required, Findings findings) {
    Header header = Header.find(sheet, options.headers());
    if (header == null) {
      throw findings.abort(
          Diagnostic.error(sheet.file(), "empty-file", "the table is empty")
              .withHint("It needs a header, such as job,release,due,duration, and a row a job."));
    }
    List<JobDraft> drafts = List.of();
    if (header.check(required, findings)) {
      List<Map<Column, Entry>> jobs = Body.read(sheet, header, findings);
      drafts =
          jobs.stream()
              .map(new Interpreter(sheet, header, jobs, options, findings)::draft)
              .toList();
    }
    return new Drafts(drafts, findings.finish());
  }
}
