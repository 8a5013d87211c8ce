package org.rwnt.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rwnt.ide.internal.services.Span;

/**
 * A proposal's text, ready to insert.
 *
 * @param fields the example values that Tab visits
 * @param exit where the caret ends
 */
record Snippet(String text, List<Span> fields, int exit) {
  private static final Pattern PART =
      Pattern.compile(
          "\\\\(?<escaped>[\\\\$}])|\\$\\{\\d+:(?<example>[^}]*)}|\\$(?<stop>\\d+)|(?<line>\\r?\\n)|(?<tab>\\t)");

  /** Reads TextMate placeholders, and starts each new line with {@code lineBreak}. */
  static Snippet parse(String snippet, String lineBreak) {
    StringBuilder text = new StringBuilder();
    List<Span> fields = new ArrayList<>();
    int exit = -1;
    Matcher part = PART.matcher(snippet);
    while (part.find()) {
      part.appendReplacement(text, "");
      int start = text.length();
      if (part.group("escaped") != null) {
        text.append(part.group("escaped"));
      } else if (part.group("line") != null) {
        text.append(lineBreak);
      } else if (part.group("tab") != null) {
        text.append("  ");
      } else if ("0".equals(part.group("stop"))) {
        exit = start;
      } else {
        text.append(part.group("example") == null ? "" : part.group("example"));
        fields.add(new Span(start, text.length()));
      }
    }
    part.appendTail(text);
    return new Snippet(text.toString(), fields, exit < 0 ? text.length() : exit);
  }
}
