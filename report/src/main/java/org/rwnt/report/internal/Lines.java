package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rwnt.io.internal.Printable;

/** Lays out text for a terminal. Nothing that passes through here can control the terminal. */
final class Lines {
  private static final int WIDTH = 100;

  /** A wider cell pushes its own row to the right, not the whole table. */
  private static final int WIDEST_COLUMN = 44;

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\\s\\p{Z},\"]");

  private final StringBuilder text = new StringBuilder();

  /** A job's name for a list, in quotation marks if it could be taken for two. */
  static String name(String name) {
    return NEEDS_QUOTES.matcher(name).find() ? '"' + name.replace("\"", "\\\"") + '"' : name;
  }

  void line(String line) {
    text.append(Printable.line(line).stripTrailing()).append('\n');
  }

  /** Starts a paragraph. */
  void gap() {
    if (!text.isEmpty()) {
      text.append('\n');
    }
  }

  void names(String label, List<String> names) {
    list(label, names.stream().map(Lines::name).toList());
  }

  /** Writes items with commas, wrapped between items and aligned after the label. */
  void list(String label, List<String> items) {
    StringBuilder line = new StringBuilder(label);
    int width = label.length();
    for (int i = 0; i < items.size(); i++) {
      String item = " " + items.get(i) + (i + 1 < items.size() ? "," : "");
      if (i > 0 && width + Printable.width(item) > WIDTH) {
        line(line.toString());
        line = new StringBuilder(" ".repeat(label.length()));
        width = label.length();
      }
      line.append(item);
      width += Printable.width(item);
    }
    line(items.isEmpty() ? label + " none" : line.toString());
  }

  /** Writes indented columns. The alignment has an {@code l} or {@code r} for each column. */
  void table(String alignment, List<List<String>> rows) {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int c = 0; c < widths.length; c++) {
        widths[c] = Math.max(widths[c], Math.min(WIDEST_COLUMN, Printable.width(row.get(c))));
      }
    }
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int c = 0; c < widths.length; c++) {
        String padding = " ".repeat(Math.max(0, widths[c] - Printable.width(row.get(c))));
        cells.add(alignment.charAt(c) == 'r' ? padding + row.get(c) : row.get(c) + padding);
      }
      line("  " + String.join("  ", cells));
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
