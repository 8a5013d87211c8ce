package org.rwnt.dsl.internal.table;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.internal.SourceText;

/** One sheet of a workbook. A cell that is merged downwards holds for each of its rows. */
final class XlsxSheet implements Sheet {
  private static final Pattern ERROR_VALUE =
      Pattern.compile("#(?:N/A|NAME\\?|DIV/0!|(?:NULL|NUM|REF|VALUE|SPILL|CALC)!)");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final String file;
  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final boolean from1904;
  private final WorkbookScan.Part part;
  private final List<CellRangeAddress> merges;
  private final Map<String, CellFormat> formats = new HashMap<>();

  XlsxSheet(
      String file,
      org.dhatim.fastexcel.reader.Sheet sheet,
      boolean from1904,
      WorkbookScan.Part part) {
    this.file = file;
    this.sheet = sheet;
    this.from1904 = from1904;
    this.part = part;
    merges =
        part.merges().stream()
            .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
            .toList();
  }

  String title() {
    return sheet.getName();
  }

  @Override
  public String file() {
    return file;
  }

  @Override
  public Optional<String> name() {
    return Optional.of(title());
  }

  @Override
  public Optional<Character> delimiter() {
    return Optional.empty();
  }

  @Override
  public Rows rows() {
    Pass pass = Workbook.guarded(file, () -> new Pass(sheet.openStream().iterator()));
    return () -> Workbook.guarded(file, pass::next);
  }

  /** A merged cell that reaches down to a row, from 1. */
  private record Merged(Cell cell, int lastRow) {}

  private final class Pass {
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Deque<CellRangeAddress> ahead = new ArrayDeque<>(merges);
    private final Map<Integer, Merged> open = new HashMap<>();
    private int number;

    Pass(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
      this.rows = rows;
    }

    @Nullable Row next() {
      while (rows.hasNext()) {
        var row = rows.next();
        // Row numbers may be left out, and then the library counts from 0.
        number = Math.max(number + 1, row.getRowNum());
        Map<Integer, Cell> cells = new TreeMap<>();
        for (var stored : row) {
          Cell cell = stored == null ? null : cell(stored);
          if (cell != null) {
            cells.put(cell.column(), cell);
          }
        }
        if (!cells.isEmpty()) {
          fillMerged(cells);
          int here = number;
          return new Row(here, 0, new ArrayList<>(cells.values()), column -> place(here, column));
        }
      }
      return null;
    }

    private void fillMerged(Map<Integer, Cell> cells) {
      open.values().removeIf(merged -> merged.lastRow() < number);
      open.forEach((column, merged) -> cells.put(column, merged.cell()));
      while (!ahead.isEmpty() && ahead.getFirst().getFirstRow() < number) {
        CellRangeAddress range = ahead.removeFirst();
        Cell top = cells.get(range.getFirstColumn());
        if (top != null && range.getFirstRow() + 1 == number) {
          open.put(top.column(), new Merged(top, range.getLastRow() + 1));
        }
      }
    }
  }

  private Place place(int row, int column) {
    return (severity, code, message) ->
        Diagnostic.builder(severity, code, message).file(file).position(row, column + 1, 1).build();
  }

  private @Nullable Cell cell(org.dhatim.fastexcel.reader.Cell stored) {
    int column = stored.getColumnIndex();
    Object value = stored.getValue();
    String raw = Objects.requireNonNullElse(stored.getRawValue(), "");
    boolean computed = stored.getFormula() != null;
    if (stored.getType() == CellType.ERROR || (computed && ERROR_VALUE.matcher(raw).matches())) {
      return new Cell(column, raw, null, "this cell shows an error");
    }
    if (computed && !isSaved(stored.getRawValue())) {
      return new Cell(column, "=" + stored.getFormula(), null, "this formula has no saved value");
    }
    if (value instanceof BigDecimal number) {
      return format(stored).cell(column, number, from1904);
    }
    String text = value instanceof Boolean truth ? (truth ? "TRUE" : "FALSE") : unescape(raw);
    String trimmed = SourceText.trim(text);
    return trimmed.isEmpty() ? null : Cell.ofText(column, trimmed);
  }

  private boolean isSaved(@Nullable String result) {
    return result != null
        && (part.hasEmptyResults() || !result.isEmpty())
        && !(part.uncomputed() && result.equals("0"));
  }

  private CellFormat format(org.dhatim.fastexcel.reader.Cell stored) {
    String code = stored.getDataFormatString();
    return formats.computeIfAbsent(
        code == null ? CellFormat.builtIn(stored.getDataFormatId()) : code, CellFormat::new);
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
