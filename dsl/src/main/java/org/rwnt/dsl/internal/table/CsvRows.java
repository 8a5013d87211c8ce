package org.rwnt.dsl.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Encoding;
import org.rwnt.io.internal.FileErrors;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.SourceText;

/**
 * Streams a list that is not of jobs, such as a batch's cases, with the same tolerance for
 * encodings, delimiters and titles as a table has. A place is a line and the number of a cell.
 */
public final class CsvRows {
  private static final int HEAD_BYTES = 1 << 16;

  private final String file;
  private final List<String> headers;
  private final Map<String, Integer> columns = new HashMap<>();
  private Optional<Character> delimiter = Optional.empty();
  private int width;

  private CsvRows(String file, List<String> headers) {
    this.file = file;
    this.headers = headers;
  }

  /**
   * Hands over each row under the header that is not empty, or throws {@link InputException}.
   *
   * @param headers the columns of interest, of which the first must be there
   */
  public static void read(Path file, int maxBytes, List<String> headers, Consumer<Row> action) {
    try {
      Encoding.Bytes bytes = () -> Files.newInputStream(file);
      if (!Files.isRegularFile(file)) {
        byte[] piped = SourceText.bytes(file, maxBytes);
        bytes = () -> new ByteArrayInputStream(piped);
      } else if (Files.size(file) > maxBytes) {
        throw FileErrors.tooLarge(file, maxBytes);
      }
      new CsvRows(file.toString(), headers).read(bytes, action);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  private void read(Encoding.Bytes bytes, Consumer<Row> action) throws IOException {
    CsvSheet head;
    try (var in = bytes.open()) {
      SourceText start = SourceText.decode(file, in.readNBytes(HEAD_BYTES));
      head = CsvSheet.of(start, row -> named(row.cells(), headers.get(0)).isEmpty() ? 0 : 1);
    }
    delimiter = head.delimiter();
    try (Reader text = Encoding.detect(bytes).reader(bytes)) {
      text.skip(head.start());
      rows(head.format().parse(text), head.start() > 0 ? 2 : 1, action);
    }
    if (columns.isEmpty()) {
      String message = "there is no header with the column " + Printable.quote(headers.get(0));
      throw new InputException(
          place(1, 0)
              .error("missing-column", message)
              .withHint("Start with a line such as " + String.join(",", headers)));
    }
  }

  private void rows(CSVParser parser, int firstLine, Consumer<Row> action) {
    Iterator<CSVRecord> records = parser.iterator();
    for (int line = firstLine; hasNext(records, line); ) {
      CSVRecord record = records.next();
      List<Cell> cells = CsvSheet.cells(record);
      if (!columns.isEmpty() && !cells.isEmpty()) {
        action.accept(new Row(line, cells));
      } else if (!named(cells, headers.get(0)).isEmpty()) {
        header(line, cells);
        width = record.size();
      }
      line = firstLine + (int) parser.getCurrentLineNumber();
    }
  }

  private boolean hasNext(Iterator<CSVRecord> records, int line) {
    try {
      return records.hasNext();
    } catch (UncheckedIOException malformed) {
      Diagnostic error = place(line, 0).error("csv-syntax", "a quotation mark is not closed");
      throw new InputException(error.withHint(CsvSheet.QUOTING), malformed);
    }
  }

  private void header(int line, List<Cell> cells) {
    for (String header : headers) {
      for (Cell cell : named(cells, header)) {
        if (columns.put(header, cell.column()) != null) {
          String message = "two columns are headed " + Printable.quote(header);
          throw new InputException(place(line, cell.column()).error("repeated-column", message));
        }
      }
    }
  }

  private static List<Cell> named(List<Cell> cells, String header) {
    String key = Column.key(header);
    return cells.stream().filter(cell -> Column.key(cell.text()).equals(key)).toList();
  }

  private Place place(int line, int column) {
    return (severity, code, message) ->
        Diagnostic.builder(severity, code, message)
            .file(file)
            .position(line, column + 1, 1)
            .build();
  }

  /** A row. If it has cells beyond the header, asking for any throws {@link InputException}. */
  public final class Row {
    private final int line;
    private final List<Cell> cells;

    private Row(int line, List<Cell> cells) {
      this.line = line;
      this.cells = cells;
    }

    /** Empty if the cell is, or if the file has no such column. */
    public String text(String header) {
      int last = cells.get(cells.size() - 1).column();
      if (last >= width) {
        throw new InputException(
            CsvRows.this
                .place(line, last)
                .error("too-many-cells", "this row has more cells than the header")
                .withHint("Put a cell that holds the delimiter in quotation marks."));
      }
      int column = columns.getOrDefault(header, -1);
      return cells.stream()
          .filter(c -> c.column() == column)
          .findFirst()
          .map(Cell::text)
          .orElse("");
    }

    /** Reads a decimal comma as well as a point. Thousands are refused where they are a guess. */
    public Optional<BigDecimal> number(String header) {
      String text = text(header);
      if (text.isEmpty()) {
        return Optional.empty();
      }
      try {
        Consumer<BadCell> refuse =
            assumed -> {
              throw new BadCell("ambiguous-number", "this could be thousands or a fraction", "");
            };
        return Optional.of(new Numbers(null, delimiter, List.of()).read(text, false, refuse));
      } catch (BadCell bad) {
        String where = Printable.quote(text) + " in column " + Printable.quote(header);
        throw new InputException(
            place(header)
                .error(bad.code(), bad.problem() + ": " + where)
                .withHint("Write it like 1200 or 1.25."),
            bad);
      }
    }

    public Place place(String header) {
      return CsvRows.this.place(line, columns.getOrDefault(header, 0));
    }
  }
}
