package org.rwnt.dsl.internal.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;

/** Delimited text, whatever its delimiter. */
final class CsvSheet implements Sheet {
  static final String QUOTING =
      "A quoted cell ends with a quotation mark just before the next delimiter."
          + " Inside it, write a quotation mark twice.";

  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(\\r\\n|\\r|\\n|$)");

  private final SourceText source;
  private final String text;
  private final char delimiter;
  private final int start;

  private CsvSheet(SourceText source, char delimiter, int start) {
    this.source = source;
    this.text = source.text();
    this.delimiter = delimiter;
    this.start = start;
  }

  /**
   * Takes the delimiter from a {@code sep=} line, or else the one with which the most of the wanted
   * headers appear.
   */
  static CsvSheet of(SourceText source, ToIntFunction<Row> wantedHeaders) {
    Matcher declared = SEP_LINE.matcher(source.text());
    if (declared.lookingAt()) {
      return new CsvSheet(source, declared.group(1).charAt(0), declared.end()).notTooWide();
    }
    CsvSheet best = new CsvSheet(source, ',', 0);
    long bestScore = 0;
    for (char delimiter : DELIMITERS) {
      CsvSheet sheet = new CsvSheet(source, delimiter, 0);
      // Too wide a sheet is chosen, and then refused, only if no other shows a header.
      long score = sheet.firstTooWide() < 0 ? sheet.score(wantedHeaders) : MAX_COLUMNS;
      if (score > bestScore) {
        best = sheet;
        bestScore = score;
      }
    }
    return best.notTooWide();
  }

  /** Among delimiters that show equally many headers, the one that splits their row most wins. */
  private long score(ToIntFunction<Row> wantedHeaders) {
    long best = 0;
    try {
      Rows rows = rows();
      for (int i = 0; i < Header.SEARCHED_ROWS; i++) {
        Row row = rows.next();
        if (row == null) {
          break;
        }
        long headers = wantedHeaders.applyAsInt(row);
        best = Math.max(best, headers * (MAX_COLUMNS + 1) + row.width());
      }
      return best;
    } catch (InputException malformedWithThisDelimiter) {
      return best;
    }
  }

  private CsvSheet notTooWide() {
    int at = firstTooWide();
    if (at >= 0) {
      String message = "this line has more than the limit of " + MAX_COLUMNS + " columns";
      throw new InputException(source.error(at, 1, "too-many-columns", message));
    }
    return this;
  }

  private int firstTooWide() {
    int fields = 1;
    boolean quoted = false;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      if (c == '\n' || c == '\r') {
        fields = 1;
        quoted = false;
      } else if (c == delimiter && !quoted && ++fields > MAX_COLUMNS) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public String file() {
    return source.name();
  }

  @Override
  public Optional<String> name() {
    return Optional.empty();
  }

  @Override
  public Optional<Character> delimiter() {
    return Optional.of(delimiter);
  }

  @Override
  public Rows rows() {
    try {
      StringReader reader = new StringReader(text);
      reader.skip(start);
      return new Records(format().parse(reader).iterator());
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  CSVFormat format() {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** The offset of the first row, which is after any {@code sep=} line. */
  int start() {
    return start;
  }

  private final class Records implements Rows {
    private final Iterator<CSVRecord> records;
    private int lastStart = start;

    Records(Iterator<CSVRecord> records) {
      this.records = records;
    }

    @Override
    public @Nullable Row next() {
      try {
        while (records.hasNext()) {
          CSVRecord record = records.next();
          int offset = start + (int) record.getCharacterPosition();
          lastStart = offset;
          List<Cell> cells = cells(record);
          if (!cells.isEmpty()) {
            return new Row(
                record.getRecordNumber(), record.size(), cells, column -> place(offset, column));
          }
        }
        return null;
      } catch (UncheckedIOException malformed) {
        throw new InputException(
            source
                .error(strayQuote(lastStart), 1, "csv-syntax", "this quotation mark is not closed")
                .withHint(QUOTING),
            malformed);
      }
    }
  }

  static List<Cell> cells(CSVRecord record) {
    List<Cell> cells = new ArrayList<>();
    for (int column = 0; column < record.size(); column++) {
      String value = SourceText.trim(record.get(column));
      if (!value.isEmpty()) {
        cells.add(Cell.ofText(column, value));
      }
    }
    return cells;
  }

  /** The parser gives only the place of a record, so a field's is found when it is asked for. */
  private Place place(int record, int column) {
    return (severity, code, message) -> {
      int from = record;
      int to = fieldEnd(from);
      for (int i = 0; i < column; i++) {
        from = to < text.length() && text.charAt(to) == delimiter ? to + 1 : to;
        to = fieldEnd(from);
      }
      from = afterSpaces(from);
      return source.diagnostic(severity, from, Math.max(1, to - from), code, message);
    };
  }

  /** The opening quotation mark of the first field that is not closed where it ends. */
  private int strayQuote(int from) {
    for (int at = from; at < text.length(); at = fieldEnd(at) + 1) {
      int first = afterSpaces(at);
      if (text.startsWith("\"", first)) {
        int closed = afterQuoted(first);
        if (closed < 0 || afterSpaces(closed) != fieldEnd(at)) {
          return first;
        }
      }
    }
    return from;
  }

  private int fieldEnd(int from) {
    int at = afterSpaces(from);
    if (text.startsWith("\"", at)) {
      at = Math.max(at, afterQuoted(at));
    }
    while (at < text.length() && !endsField(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The offset after the closing quotation mark, or -1. */
  private int afterQuoted(int opening) {
    int at = text.indexOf('"', opening + 1);
    while (at >= 0 && text.startsWith("\"", at + 1)) {
      at = text.indexOf('"', at + 2);
    }
    return at < 0 ? -1 : at + 1;
  }

  private int afterSpaces(int from) {
    int at = from;
    while (at < text.length()
        && Character.isWhitespace(text.charAt(at))
        && !endsField(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private boolean endsField(char c) {
    return c == delimiter || c == '\n' || c == '\r';
  }
}
