package org.rwnt.io.internal;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Suggestions {
  private static final int LONGEST_WORD = 200;
  private static final int MOST_EDITS = 3;

  private Suggestions() {}

  /**
   * The first candidate with the fewest edits from {@code word}, if at most a third of the letters
   * differ. Case is free, and swapping two neighbours is one edit.
   */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String wanted = word.toLowerCase(Locale.ROOT);
    String best = null;
    int fewest = MOST_EDITS + 1;
    for (String candidate : candidates) {
      int longer = Math.max(word.length(), candidate.length());
      int allowed = Math.min(fewest - 1, (longer + 1) / 3);
      if (Math.abs(candidate.length() - word.length()) <= allowed) {
        int edits = edits(wanted, candidate.toLowerCase(Locale.ROOT));
        if (edits <= allowed) {
          best = candidate;
          fewest = edits;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** {@code Did you mean "x"?}, or the empty string if nothing is near. */
  public static String hint(String word, Collection<String> candidates) {
    return nearest(word, candidates)
        .map(near -> "Did you mean " + Printable.quote(near) + "?")
        .orElse("");
  }

  private static int edits(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] old = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      old[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = old[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(old[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      int[] spare = older;
      older = old;
      old = row;
      row = spare;
    }
    return old[b.length()];
  }
}
