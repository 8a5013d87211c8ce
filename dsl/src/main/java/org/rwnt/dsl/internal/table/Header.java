package org.rwnt.dsl.internal.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.Suggestions;

/** The row that names the columns, and which cell of it names which. */
final class Header {
  /** How many rows that are not empty may stand above and with the header. */
  static final int SEARCHED_ROWS = 100;

  /** A row with this many known headers is not a title or a legend. */
  private static final int CONVINCING = 4;

  private static final int LONGEST = 300;
  private static final Pattern WITH_UNIT = Pattern.compile("(.+)[(\\[]([^()\\[\\]]+)[)\\]]");

  private final Row row;
  private final Map<Column, String> own;
  private final Map<Column, List<Cell>> found = new EnumMap<>(Column.class);

  /** Reads a row as if it were the header; {@code own} has the user's headers. */
  Header(Row row, Map<Column, String> own) {
    this.row = row;
    this.own = own;
    Map<Column, String> ownKeys = new EnumMap<>(Column.class);
    own.forEach((column, header) -> ownKeys.put(column, Column.key(header)));
    for (Cell cell : row.cells()) {
      if (cell.text().length() <= LONGEST) {
        for (Column column : columnsOf(cell.text(), ownKeys)) {
          found.computeIfAbsent(column, unused -> new ArrayList<>()).add(cell);
        }
      }
    }
  }

  private static List<Column> columnsOf(String header, Map<Column, String> ownKeys) {
    String key = Column.key(header);
    if (ownKeys.containsValue(key)) {
      return ownKeys.keySet().stream().filter(column -> key.equals(ownKeys.get(column))).toList();
    }
    Matcher unit = WITH_UNIT.matcher(key);
    Optional<Column> standard =
        unit.matches()
            ? Column.withKey(unit.group(1)).filter(column -> suits(column, unit.group(2)))
            : Column.withKey(key);
    return standard.filter(column -> !ownKeys.containsKey(column)).stream().toList();
  }

  /** "Weight (€)" is the weight; "Weight (kg)" is something else. */
  private static boolean suits(Column column, String unit) {
    return (column.isLength() && Durations.minutesIn(unit).isPresent())
        || (column.isCost() && Numbers.isCurrency(unit));
  }

  /** The first convincing row, or else the best; null if the sheet is empty. */
  static @Nullable Header find(Sheet sheet, Map<Column, String> own) {
    Header best = null;
    Sheet.Rows rows = sheet.rows();
    for (int i = 0; i < SEARCHED_ROWS && (best == null || best.score() < CONVINCING); i++) {
      Row row = rows.next();
      if (row == null) {
        break;
      }
      Header header = new Header(row, own);
      if (best == null || header.beats(best)) {
        best = header;
      }
    }
    return best;
  }

  /** Where no header is known, the first row of several cells is the one to show the user. */
  private boolean beats(Header earlier) {
    return score() > earlier.score()
        || (earlier.score() == 0 && earlier.row.cells().size() < 3 && row.cells().size() >= 3);
  }

  int score() {
    return found.size();
  }

  Row row() {
    return row;
  }

  Set<Column> columns() {
    return found.keySet();
  }

  /** The cell that heads one of {@link #columns()}. */
  Cell cell(Column column) {
    return found.getOrDefault(column, List.of()).get(0);
  }

  /** The minutes in the unit of a header such as "Paint time (h)". */
  Optional<Integer> unit(Column column) {
    Matcher unit = WITH_UNIT.matcher(Column.key(cell(column).text()));
    return unit.matches() ? Durations.minutesIn(unit.group(2)) : Optional.empty();
  }

  /** Whether a later row only says the header again, as on a new page. */
  boolean isRepeatedBy(Row other) {
    for (Column column : columns()) {
      Cell again = other.cell(cell(column).column());
      if (again == null || !again.text().equalsIgnoreCase(cell(column).text())) {
        return false;
      }
    }
    return true;
  }

  /** The headers that name no column of a job. */
  List<Cell> ignored() {
    List<Cell> ignored = new ArrayList<>(row.cells());
    found.values().forEach(ignored::removeAll);
    return ignored;
  }

  /** The columns that are required or were given a header, but are not there. */
  Set<Column> missing(Set<Column> required) {
    Set<Column> missing = EnumSet.noneOf(Column.class);
    missing.addAll(required);
    missing.addAll(own.keySet());
    missing.removeAll(columns());
    return missing;
  }

  /** Reports missing, repeated and misspelt headers. Returns whether the rows can be read. */
  boolean check(Set<Column> required, Findings findings) {
    Set<Column> missing = missing(required);
    if (!missing.isEmpty()) {
      findings.add(missingError(missing));
    }
    boolean usable = missing.isEmpty();
    for (Map.Entry<Column, List<Cell>> entry : found.entrySet()) {
      if (entry.getValue().size() > 1) {
        findings.add(repeatedError(entry.getKey(), entry.getValue()));
        usable = false;
      }
    }
    for (Column absent : EnumSet.allOf(Column.class)) {
      if (!found.containsKey(absent) && !missing.contains(absent)) {
        lookalike(absent).ifPresent(cell -> findings.add(misspeltWarning(absent, cell)));
      }
    }
    return usable;
  }

  private Diagnostic missingError(Set<Column> missing) {
    List<String> names = missing.stream().map(this::wanted).toList();
    Column first = missing.iterator().next();
    String message =
        "the table has no column "
            + Lists.quoted(names, "or")
            + " in its header, row "
            + row.number();
    String example = lookalike(first).map(Cell::text).orElse("Your header");
    List<String> present = row.cells().stream().map(Cell::text).toList();
    String hint =
        "Its headers are " + Lists.quoted(present, "and") + ".\n" + naming(first, example);
    return row.place().error("missing-column", message).withHint(hint);
  }

  private Diagnostic repeatedError(Column column, List<Cell> cells) {
    String message =
        "columns "
            + Cell.letters(cells.get(0).column())
            + " and "
            + Cell.letters(cells.get(1).column())
            + " are both headed "
            + Printable.quote(wanted(column));
    return row.places()
        .apply(cells.get(1).column())
        .error("repeated-column", message)
        .withHint("Rename or remove one of them.");
  }

  private Diagnostic misspeltWarning(Column column, Cell cell) {
    String message =
        "column " + Printable.quote(cell.text()) + " is ignored, but looks like " + column.header();
    return row.places()
        .apply(cell.column())
        .warning("misspelt-column", message)
        .withHint(naming(column, cell.text()));
  }

  private static String naming(Column column, String header) {
    String quoted = Printable.quote(header);
    return "Rename the column, or name it: "
        + Settings.either(
            column.header() + " = " + quoted, "--column " + column.header() + "=" + quoted);
  }

  private String wanted(Column column) {
    return own.getOrDefault(column, column.header());
  }

  private Optional<Cell> lookalike(Column column) {
    String wanted = Column.key(wanted(column));
    return ignored().stream()
        .filter(cell -> cell.text().length() <= LONGEST)
        .filter(
            cell -> {
              String key = Column.key(cell.text());
              // A header that is exactly another column's was replaced, not misspelt.
              return Column.withKey(key).isEmpty()
                  && (key.startsWith(wanted) || isTypoOf(key, wanted));
            })
        .findFirst();
  }

  /** The first letter must agree, or "Height" would be taken for a misspelt "weight". */
  private static boolean isTypoOf(String key, String wanted) {
    return key.regionMatches(0, wanted, 0, 1)
        && Suggestions.nearest(key, List.of(wanted)).isPresent();
  }
}
