package org.rwnt.dsl.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.rwnt.io.internal.SourceText;

/** The columns of a table of jobs. */
public enum Column {
  JOB,
  RELEASE,
  DUE,
  DURATION,
  WEIGHT,
  FAILURE_COST,
  REPAIR_TIME,
  REPAIR_COST,
  OUTSOURCE_COST,
  MUST,
  GROUP;

  private final String key = key(name());

  /** The standard header, such as {@code failure_cost}. */
  public String header() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> headers() {
    return Stream.of(values()).map(Column::header).toList();
  }

  /** The column with this standard header, ignoring case, spaces, underscores and hyphens. */
  public static Optional<Column> named(String header) {
    return withKey(key(header));
  }

  static Optional<Column> withKey(String key) {
    return Stream.of(values()).filter(column -> column.key.equals(key)).findFirst();
  }

  boolean isLength() {
    return this == DURATION || this == REPAIR_TIME;
  }

  boolean isCost() {
    return this == WEIGHT || this == FAILURE_COST || this == REPAIR_COST || this == OUTSOURCE_COST;
  }

  /** Equal for two spellings of one header, also if it was upper-cased in Turkish. */
  static String key(String header) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(header, Normalizer.Form.NFKC)
        .codePoints()
        .filter(c -> c != '_' && c != '-' && !SourceText.isSpace(c))
        .forEach(c -> key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
    return key.toString();
  }
}
