package org.rwnt.dsl.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rwnt.dsl.internal.syntax.Token.Kind;
import org.rwnt.io.internal.Suggestions;

/** Guesses the keyword that a word was meant to be. */
final class Keywords {
  private static final int SHORTEST_STEM = 3;
  private static final int LONGEST_WORD = 20;

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "hour", "h",
          "hours", "h",
          "hr", "h",
          "hrs", "h",
          "m", "min",
          "time", "takes",
          "to", "..",
          "order", "job",
          "task", "job",
          "title", "model");

  private Keywords() {}

  /** The keyword legal in a state that the token misspells, shortens or spells out. */
  static Optional<String> meant(Token token, State state) {
    if (token.kind() != Kind.WORD || token.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String word = token.text().toLowerCase(Locale.ROOT);
    List<String> words = words(state).stream().filter(keyword -> !token.is(keyword)).toList();
    return Optional.ofNullable(SYNONYMS.get(word))
        .filter(state.keywords()::contains)
        .or(() -> Suggestions.nearest(word, words))
        .or(() -> words.stream().filter(keyword -> sharesStem(word, keyword)).findFirst());
  }

  static boolean startsEntry(Token token, State home) {
    return token.kind() == Kind.WORD && home.keywords().contains(token.text());
  }

  /** The keywords of a state that are not punctuation. */
  static List<String> words(State state) {
    return state.keywords().stream().filter(word -> Character.isLetter(word.charAt(0))).toList();
  }

  private static boolean sharesStem(String word, String keyword) {
    int length = Math.min(word.length(), keyword.length());
    return length >= SHORTEST_STEM
        && word.indexOf('_') < 0
        && word.regionMatches(true, 0, keyword, 0, length);
  }
}
