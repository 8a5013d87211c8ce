package org.rwnt.ide.internal.services;

import java.util.Comparator;
import java.util.List;
import org.rwnt.dsl.internal.Correction;

/**
 * Replaces a span by a text. The edits of one list never overlap, and all refer to the old text.
 */
public record Edit(Span span, String text) {
  static Edit of(Correction change) {
    return new Edit(
        new Span(change.offset(), change.offset() + change.length()), change.replacement());
  }

  static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, offset), text);
  }

  /** Returns the text after all the edits. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder changed = new StringBuilder();
    int done = 0;
    for (Edit edit : edits.stream().sorted(Comparator.comparingInt(e -> e.span.start())).toList()) {
      changed.append(text, done, edit.span.start()).append(edit.text);
      done = edit.span.end();
    }
    return changed.append(text, done, text.length()).toString();
  }
}
