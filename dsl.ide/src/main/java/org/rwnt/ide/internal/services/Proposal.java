package org.rwnt.ide.internal.services;

/**
 * Something that may be written at the caret.
 *
 * @param span what it replaces: the part already typed
 * @param text what to insert, with example values
 * @param snippet the same with TextMate placeholders, such as <code>${1:10}</code> and {@code $0}
 */
public record Proposal(
    String label, Kind kind, String documentation, Span span, String text, String snippet) {
  /** What is proposed. */
  public enum Kind {
    KEYWORD,
    JOB,
    GROUP,
    FILE,
    COLUMN
  }
}
