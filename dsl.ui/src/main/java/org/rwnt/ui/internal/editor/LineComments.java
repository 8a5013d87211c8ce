package org.rwnt.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rwnt.ide.internal.services.Edit;
import org.rwnt.ide.internal.services.Span;

/** Turns lines into {@code //} comments and back. */
final class LineComments {
  private static final Pattern LINE = Pattern.compile("(?m)^([ \\t]*+)(?:(// ?)|\\S)");

  private LineComments() {}

  /** Uncomments whole lines if all are comments, and otherwise comments them. Blank ones stay. */
  static List<Edit> toggle(String text, Span lines) {
    List<Integer> starts = new ArrayList<>();
    List<Edit> removals = new ArrayList<>();
    int indent = Integer.MAX_VALUE;
    Matcher line = LINE.matcher(text).region(lines.start(), lines.end());
    while (line.find()) {
      starts.add(line.start());
      indent = Math.min(indent, line.group(1).length());
      if (line.group(2) != null) {
        removals.add(new Edit(new Span(line.start(2), line.end(2)), ""));
      }
    }
    if (removals.size() == starts.size()) {
      return removals;
    }
    List<Edit> insertions = new ArrayList<>();
    for (int start : starts) {
      insertions.add(new Edit(new Span(start + indent, start + indent), "// "));
    }
    return insertions;
  }
}
