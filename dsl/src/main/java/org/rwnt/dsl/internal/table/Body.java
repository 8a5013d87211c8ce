package org.rwnt.dsl.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.internal.Limits;

/**
 * Picks a sheet's jobs from its rows, and keeps only the cells under known headers. Every other row
 * that is not empty gets a diagnostic.
 */
final class Body {
  private static final int MAX_ROWS = 2 * Limits.MAX_JOBS;

  private final Sheet sheet;
  private final Header header;
  private final Findings findings;
  private final List<Map<Column, Entry>> jobs = new ArrayList<>();
  private final BitSet filledColumns = new BitSet();
  private @Nullable Diagnostic uneven;
  private boolean someRowIsEven;

  private Body(Sheet sheet, Header header, Findings findings) {
    this.sheet = sheet;
    this.header = header;
    this.findings = findings;
  }

  /** The cells of each job. Each has one for {@link Column#JOB}. */
  static List<Map<Column, Entry>> read(Sheet sheet, Header header, Findings findings) {
    return new Body(sheet, header, findings).read();
  }

  private List<Map<Column, Entry>> read() {
    Sheet.Rows rows = sheet.rows();
    int count = 0;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.number() < header.row().number()) {
        findings.add(skipped(row, Severity.NOTE, "row-above-header", "is above the header"));
      } else if (row.number() > header.row().number()) {
        take(row);
      }
      if (jobs.size() > Limits.MAX_JOBS || ++count > MAX_ROWS) {
        String limit = count > MAX_ROWS ? MAX_ROWS + " rows" : Limits.MAX_JOBS + " jobs";
        String message = "the table has more than the limit of " + limit;
        throw findings.abort(row.place().error("too-many-jobs", message));
      }
    }
    if (uneven != null && someRowIsEven) {
      findings.add(uneven);
    }
    if (jobs.isEmpty()) {
      findings.add(header.row().place().warning("no-rows", "no job stands under this header"));
    }
    noteIgnoredColumns();
    return jobs;
  }

  private void take(Row row) {
    Map<Column, Entry> entries = new EnumMap<>(Column.class);
    for (Column column : header.columns()) {
      Cell cell = row.cell(header.cell(column).column());
      if (cell != null) {
        entries.put(column, Entry.of(sheet, row, header.cell(column), cell));
      }
    }
    if (header.isRepeatedBy(row)) {
      findings.add(skipped(row, Severity.NOTE, "repeated-header", "repeats the header"));
    } else if (isTotal(row, entries)) {
      findings.add(skipped(row, Severity.WARNING, "total-row", "is a total"));
    } else if (entries.isEmpty()) {
      findings.add(skipped(row, Severity.WARNING, "skipped-row", "has nothing about a job"));
    } else if (!entries.containsKey(Column.JOB)) {
      Cell name = header.cell(Column.JOB);
      findings.add(
          Entry.of(sheet, row, name, Cell.ofText(name.column(), ""))
              .place()
              .error("missing-name", "this job has no name")
              .withHint("Name the job, or remove the row."));
    } else if (sheet.delimiter().isEmpty() || fitsHeader(row, sheet.delimiter().get())) {
      row.cells().forEach(cell -> filledColumns.set(cell.column()));
      jobs.add(entries);
    }
  }

  /** A job that is only called "Total" has a due time, and not the sum of those above it. */
  private boolean isTotal(Row row, Map<Column, Entry> entries) {
    Entry name = entries.get(Column.JOB);
    boolean labelled =
        name != null
            ? Spelling.isTotal(name.cell().text())
            : row.cells().stream().anyMatch(cell -> Spelling.isTotal(cell.text()));
    if (!labelled || !header.columns().contains(Column.DUE)) {
      return labelled;
    }
    Entry due = entries.get(Column.DUE);
    long above = jobs.stream().mapToLong(job -> digits(job.get(Column.DUE))).sum();
    return due == null || (jobs.size() > 1 && above > 0 && digits(due) == above);
  }

  /** A whole number without its separators; 0 for anything else. */
  private static long digits(@Nullable Entry entry) {
    String digits = entry == null ? "" : entry.cell().text().replaceAll("[.,' ]", "");
    return digits.matches("\\d{1,14}") ? Long.parseLong(digits) : 0;
  }

  /** A delimiter too many or too few moves cells under other headers; a quote can swallow rows. */
  private boolean fitsHeader(Row row, char delimiter) {
    int width = header.row().width();
    Cell last = row.cells().get(row.cells().size() - 1);
    if (row.width() == width) {
      someRowIsEven = true;
    } else if (last.column() >= width) {
      findings.add(unevenRow(row, Severity.ERROR, "too-many-cells", last.column()));
      return false;
    } else if (uneven == null) {
      uneven = unevenRow(row, Severity.WARNING, "uneven-row", last.column());
    }
    for (Cell cell : row.cells()) {
      if (width > 2
          && cell.text().lines().skip(1).anyMatch(l -> count(l, delimiter) >= width - 1)) {
        String message = "a quoted cell in row " + row.number() + " seems to hold other rows";
        findings.add(
            row.places()
                .apply(cell.column())
                .warning("swallowed-rows", message)
                .withHint("They are not read as jobs. Check where its quotation marks end."));
      }
    }
    return true;
  }

  private static long count(String line, char delimiter) {
    return line.chars().filter(c -> c == delimiter).count();
  }

  private Diagnostic unevenRow(Row row, Severity severity, String code, int column) {
    int width = header.row().width();
    String message =
        "row " + row.number() + " has " + row.width() + " cells, but the header has " + width;
    String hint =
        row.width() > width
            ? "Put a cell that holds the delimiter, such as \"1,5\", in quotation marks."
            : "The last cells count as empty. Check that none is missing before them.";
    return row.places().apply(column).diagnostic(severity, code, message).withHint(hint);
  }

  private static Diagnostic skipped(Row row, Severity severity, String code, String reason) {
    String start = Printable.quote(row.cells().get(0).text());
    String message = "row " + row.number() + " (" + start + ") " + reason + " and is skipped";
    Diagnostic quoted = row.place().diagnostic(severity, code, message);
    // The message shows the row already, and a title is no fault to underline.
    return Diagnostic.builder(severity, code, message)
        .file(quoted.file())
        .position(quoted.line(), quoted.column(), quoted.length())
        .build();
  }

  private void noteIgnoredColumns() {
    List<String> names = new ArrayList<>();
    header.ignored().forEach(cell -> names.add(Printable.quote(cell.text())));
    header.row().cells().forEach(cell -> filledColumns.clear(cell.column()));
    filledColumns.stream().forEach(column -> names.add(Cell.letters(column) + " (no header)"));
    if (!names.isEmpty()) {
      String message =
          (names.size() == 1 ? "ignored column " : "ignored columns ") + Lists.plain(names, "and");
      findings.add(
          Diagnostic.builder(Severity.NOTE, "ignored-columns", message).file(sheet.file()).build());
    }
  }
}
