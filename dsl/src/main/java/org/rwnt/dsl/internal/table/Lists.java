package org.rwnt.dsl.internal.table;

import java.util.List;
import org.rwnt.io.internal.Printable;

/** Lists in sentences, cut short where they are long. */
final class Lists {
  private static final int LONGEST = 20;

  private Lists() {}

  static String quoted(List<String> items, String conjunction) {
    return plain(items.stream().map(Printable::quote).toList(), conjunction);
  }

  /** {@code a, b and c}; there must be an item. */
  static String plain(List<String> items, String conjunction) {
    if (items.size() == 1) {
      return items.get(0);
    }
    int first = Math.min(LONGEST, items.size() - 1);
    String last = first + 1 == items.size() ? items.get(first) : (items.size() - first) + " more";
    return String.join(", ", items.subList(0, first)) + " " + conjunction + " " + last;
  }
}
