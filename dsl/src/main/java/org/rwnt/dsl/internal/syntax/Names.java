package org.rwnt.dsl.internal.syntax;

import java.text.Normalizer;

/** How names and strings are spelt. Does not start Xtext. */
public final class Names {
  private Names() {}

  /** The name as it is written in a model: bare if it can be. It must hold no line break. */
  public static String write(String name) {
    if (name.isEmpty()) {
      return quote(name);
    }
    Token first = Scanner.at(name, 0);
    return first.kind() == Token.Kind.WORD && first.end() == name.length() ? name : quote(name);
  }

  /** The text as a string of the language. */
  public static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** The {@linkplain #normal normal} name that a word or a string stands for. */
  public static String read(String token) {
    return normal(token.startsWith("\"") ? unquote(token) : token);
  }

  /** The text of a string. A backslash before anything but {@code "} or itself is a backslash. */
  static String unquote(String token) {
    StringBuilder text = new StringBuilder(token.length());
    int at = 1;
    while (at < token.length() - 1) {
      at += Scanner.isEscape(token, at) ? 1 : 0;
      text.append(token.charAt(at++));
    }
    return text.toString();
  }

  /** One spelling for names that look alike: accents composed, non-breaking spaces plain. */
  public static String normal(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 0x7F) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
            .replace('\u00A0', ' ')
            .replace('\u2007', ' ')
            .replace('\u202F', ' ');
      }
    }
    return name;
  }
}
