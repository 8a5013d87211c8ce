package org.rwnt.dsl.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.io.internal.SourceText;

/** The differences between two spellings of a cell that do not count. */
public final class Spelling {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(?:(?:grand |sub ?)?totals?|sum|summe|gesamt(?:summe)?):?");

  /** What needs an apostrophe before it to stay a name: in a spreadsheet, or for this reader. */
  private static final Pattern GUARDED =
      Pattern.compile("(?is)'*+(?:[=+\\-@].*|none|" + TOTAL.pattern() + ")");

  /** The formula with which exports keep the zeros of an id. */
  private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*+)\"");

  private Spelling() {}

  /** The name in a cell. */
  public static String name(String cell) {
    String text = SourceText.trim(cell);
    Matcher formula = TEXT_FORMULA.matcher(text);
    if (formula.matches()) {
      text = SourceText.trim(formula.group(1));
    } else if (text.startsWith("'") && GUARDED.matcher(text).matches()) {
      text = text.substring(1);
    }
    return Names.normal(text.replace("\r\n", " ").replace('\r', ' ').replace('\n', ' '));
  }

  /** The cell for a name, which no spreadsheet takes for a formula. {@link #name} undoes it. */
  public static String cell(String name) {
    return GUARDED.matcher(name).matches() ? "'" + name : name;
  }

  static boolean isTotal(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** A number, date or duration with ASCII digits and signs, and single plain spaces. */
  static String plain(String text) {
    Matcher formula = TEXT_FORMULA.matcher(text);
    String value = formula.matches() ? formula.group(1) : text;
    StringBuilder plain = new StringBuilder();
    for (int i = value.startsWith("'") ? 1 : 0; i < value.length(); i++) {
      char c = plain(value.charAt(i));
      boolean spaceAgain = c == ' ' && (plain.isEmpty() || plain.charAt(plain.length() - 1) == ' ');
      if (!spaceAgain && Character.getType(c) != Character.FORMAT) {
        plain.append(c);
      }
    }
    return plain.toString().strip();
  }

  private static char plain(char c) {
    if (Character.isDigit(c)) {
      return (char) ('0' + Character.digit(c, 10));
    }
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
      return '-';
    }
    return c == '’' ? '\'' : SourceText.isSpace(c) ? ' ' : c;
  }
}
