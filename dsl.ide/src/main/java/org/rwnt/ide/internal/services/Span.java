package org.rwnt.ide.internal.services;

import org.rwnt.dsl.internal.syntax.Token;

/** A stretch of the edited text, in UTF-16 units from its start. The end is exclusive. */
public record Span(int start, int end) {
  static Span of(Token token) {
    return new Span(token.offset(), token.end());
  }

  boolean holds(int offset) {
    return start <= offset && offset < end;
  }

  /** The number of units covered. */
  public int length() {
    return end - start;
  }

  /** Whether a caret at this offset is inside or at either edge. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  /** Whether the two overlap or meet. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }
}
