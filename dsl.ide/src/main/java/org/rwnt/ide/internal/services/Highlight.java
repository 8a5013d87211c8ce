package org.rwnt.ide.internal.services;

/** The role of a token. A keyword used as a name counts as a name. */
public record Highlight(Span span, Kind kind) {
  /** The roles. Dates and times count as numbers. */
  public enum Kind {
    KEYWORD,
    NUMBER,
    STRING,
    COMMENT,
    JOB,
    GROUP
  }
}
