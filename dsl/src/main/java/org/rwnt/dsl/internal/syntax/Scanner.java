package org.rwnt.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.dsl.internal.syntax.Token.Kind;
import org.rwnt.io.internal.SourceText;

/** Cuts any text into tokens, in linear time and without fail. */
public final class Scanner {
  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private Scanner() {}

  /** All tokens, spaces and comments included. Together they are the text. */
  public static List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    for (int offset = 0; offset < text.length(); ) {
      Token token = at(text, offset);
      tokens.add(token);
      offset = token.end();
    }
    return tokens;
  }

  /** The token that starts at an offset inside the text. */
  public static Token at(String text, int offset) {
    int c = text.codePointAt(offset);
    if (SourceText.isSpace(c)) {
      int end = offset + 1;
      while (end < text.length() && SourceText.isSpace(text.charAt(end))) {
        end++;
      }
      return new Token(Kind.SPACE, text, offset, end);
    }
    if (isDigit(text, offset) || (c == '-' && isDigit(text, offset + 1))) {
      return numeral(text, offset);
    }
    if (c == '_' || Character.isUnicodeIdentifierStart(c)) {
      return new Token(Kind.WORD, text, offset, wordEnd(text, offset));
    }
    if (c == '"') {
      return string(text, offset);
    }
    if (text.startsWith("//", offset)) {
      int end = offset;
      while (!endsLine(text, end)) {
        end++;
      }
      return new Token(Kind.LINE_COMMENT, text, offset, end);
    }
    if (text.startsWith("/*", offset)) {
      int close = text.indexOf("*/", offset + 2);
      return close < 0
          ? new Token(Kind.OPEN_COMMENT, text, offset, text.length())
          : new Token(Kind.BLOCK_COMMENT, text, offset, close + 2);
    }
    if (text.startsWith("..", offset)) {
      return new Token(Kind.PUNCTUATION, text, offset, offset + 2);
    }
    Kind kind = "{},=".indexOf(c) >= 0 ? Kind.PUNCTUATION : Kind.OTHER;
    return new Token(kind, text, offset, offset + Character.charCount(c));
  }

  private static Token numeral(String text, int offset) {
    int whole = digitsEnd(text, offset + 1);
    if (isDigit(text, offset)) {
      int month = partEnd(text, whole, '-');
      int day = partEnd(text, month, '-');
      if (day > month) {
        return new Token(Kind.DATE, text, offset, day);
      }
      int minute = partEnd(text, whole, ':');
      if (minute > whole) {
        return new Token(Kind.CLOCK, text, offset, minute);
      }
    }
    return new Token(Kind.NUMBER, text, offset, partEnd(text, whole, '.'));
  }

  /** The end of a separator and its digits; {@code from} if they are not there. */
  private static int partEnd(String text, int from, char separator) {
    return isDigit(text, from + 1) && text.charAt(from) == separator
        ? digitsEnd(text, from + 1)
        : from;
  }

  private static int digitsEnd(String text, int from) {
    int end = from;
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }

  private static int wordEnd(String text, int offset) {
    // In 3h30min, the h is a unit and not the start of a name.
    if (text.charAt(offset) == 'h'
        && isDigit(text, offset - 1)
        && text.startsWith("min", digitsEnd(text, offset + 1))
        && isDigit(text, offset + 1)) {
      return offset + 1;
    }
    int end = text.offsetByCodePoints(offset, 1);
    while (end < text.length() && continuesWord(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  /** Persian and the Indic scripts need the two joiners inside words. */
  private static boolean continuesWord(int c) {
    return (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c))
        || c == ZERO_WIDTH_NON_JOINER
        || c == ZERO_WIDTH_JOINER;
  }

  private static Token string(String text, int offset) {
    int end = offset + 1;
    while (!endsLine(text, end)) {
      if (text.charAt(end) == '"') {
        return new Token(Kind.STRING, text, offset, end + 1);
      }
      end += isEscape(text, end) ? 2 : 1;
    }
    return new Token(Kind.OPEN_STRING, text, offset, end);
  }

  static boolean isEscape(String text, int offset) {
    return text.startsWith("\\\"", offset) || text.startsWith("\\\\", offset);
  }

  private static boolean endsLine(String text, int offset) {
    return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  private static boolean isDigit(String text, int offset) {
    return offset >= 0
        && offset < text.length()
        && text.charAt(offset) >= '0'
        && text.charAt(offset) <= '9';
  }
}
