package org.rwnt.ide.internal.services;

import java.util.stream.Collectors;
import org.rwnt.dsl.internal.syntax.Scanner;

/** Edits that keep the text's own layout and line breaks. */
final class Lines {
  private Lines() {}

  static String lineBreak(String text) {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Code without its comments and line breaks. */
  static String oneLine(String code) {
    return Scanner.tokens(code).stream()
        .map(token -> token.isHidden() ? "\n" : token.text())
        .collect(Collectors.joining())
        .replaceAll("\n+", " ");
  }

  static boolean startsLine(String text, int offset) {
    int start = blankBefore(text, offset);
    return start == 0 || isBreak(text, start - 1);
  }

  static int lineEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text, end)) {
      end++;
    }
    return end;
  }

  /** Removes a span, and its line if nothing else is on it. */
  static Edit remove(String text, Span span) {
    int before = blankBefore(text, span.start());
    int after = blankAfter(text, span.end());
    boolean first = startsLine(text, span.start());
    if (first && (after == text.length() || isBreak(text, after))) {
      int next = after + (text.startsWith("\r\n", after) ? 2 : 1);
      return new Edit(new Span(before, Math.min(next, text.length())), "");
    }
    return after > span.end() && (first || before == span.start())
        ? new Edit(new Span(span.start(), after), "")
        : new Edit(new Span(before, span.end()), "");
  }

  /** Adds an entry first in the block that opens at {@code brace}. */
  static Edit addEntry(String text, int brace, String entry) {
    int next = blankAfter(text, brace + 1);
    if (next < text.length() && !isBreak(text, next) && !text.startsWith("//", next)) {
      String gap = text.startsWith("}", next) ? " " : "  ";
      return new Edit(new Span(brace + 1, next), " " + entry + gap);
    }
    int end = lineEnd(text, next);
    int line = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    String indent = text.substring(line, blankAfter(text, line));
    return Edit.insert(end, lineBreak(text) + (indent.isEmpty() ? "  " : indent) + entry);
  }

  /** The end of the line if only a comment is left on it, or else the offset itself. */
  static int pastComment(String text, int offset) {
    return text.startsWith("//", blankAfter(text, offset)) ? lineEnd(text, offset) : offset;
  }

  private static int blankBefore(String text, int offset) {
    int at = offset;
    while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
      at--;
    }
    return at;
  }

  private static int blankAfter(String text, int offset) {
    int at = offset;
    while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
      at++;
    }
    return at;
  }

  private static boolean isBreak(String text, int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }
}
