package org.rwnt.ide.internal.services;

import java.util.List;

/** One way to mend a {@link Finding}. */
public record Fix(String title, List<Edit> edits) {
  static Fix of(String title, Edit... edits) {
    return new Fix(title, List.of(edits));
  }

  static Fix change(Span span, String text) {
    return of("Change to " + text, new Edit(span, text));
  }
}
