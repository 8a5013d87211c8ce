package org.rwnt.io.internal;

/** Makes a user's text safe and measurable on a terminal. */
public final class Printable {
  private static final int LONGEST_QUOTE = 60;

  private Printable() {}

  /** Replaces whatever could move the cursor, start a line or reorder the display. */
  public static String line(CharSequence text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints().forEach(c -> safe.appendCodePoint(visible(c)));
    return safe.toString();
  }

  /** Puts a value in quotation marks for a message, cut short if it is long. */
  public static String quote(String value) {
    if (value.codePointCount(0, value.length()) <= LONGEST_QUOTE) {
      return '"' + line(value) + '"';
    }
    return '"' + line(value.substring(0, value.offsetByCodePoints(0, LONGEST_QUOTE))) + "...\"";
  }

  /** How many cells of a terminal the text takes. */
  public static int width(CharSequence text) {
    return text.codePoints().map(c -> width(visible(c))).sum();
  }

  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }

  private static int visible(int c) {
    if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
      return ' ';
    }
    boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean broken = Character.getType(c) == Character.SURROGATE;
    return Character.isISOControl(c) || reorders || broken ? 0xFFFD : c;
  }
}
