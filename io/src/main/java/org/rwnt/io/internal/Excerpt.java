package org.rwnt.io.internal;

/** A quoted line of bounded length, and the span in it that gets the carets. */
public record Excerpt(String text, int start, int end) {
  /** How much of a long line is kept on either side of the start of the span. */
  static final int REACH = 100;

  /** Quotes a line. A span that reaches outside it is cut to fit. */
  public static Excerpt of(CharSequence line, int start, int length) {
    int at = Math.max(0, Math.min(start, line.length()));
    boolean whole = line.length() <= 2 * REACH;
    int from = whole ? 0 : Math.max(0, at - REACH / 2);
    int to = whole ? line.length() : Math.min(line.length(), at + REACH);
    String before = from > 0 ? "..." : "";
    String text = before + line.subSequence(from, to) + (to < line.length() ? "..." : "");
    int first = before.length() + at - from;
    return new Excerpt(text, first, first + Math.max(0, Math.min(length, to - at)));
  }

  /** Two lines: the numbered text, and the carets. */
  public String render(int lineNumber) {
    String number = Integer.toString(lineNumber);
    int gutter = Math.max(5, number.length());
    return " ".repeat(gutter - number.length())
        + number
        + (" | " + Printable.line(text)).stripTrailing()
        + "\n"
        + " ".repeat(gutter)
        + " | "
        + " ".repeat(Printable.width(text.substring(0, start)))
        + "^".repeat(Math.max(1, Printable.width(text.substring(start, end))));
  }
}
