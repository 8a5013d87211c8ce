package org.rwnt.ide.internal.services;

import java.util.List;

/** An entry of the outline: {@code span} is all of it, and {@code nameSpan} is what to select. */
public record Symbol(
    String name, String detail, Kind kind, Span span, Span nameSpan, List<Symbol> children) {
  /** What the entry stands for. */
  public enum Kind {
    MODEL,
    BUDGET,
    JOB,
    DEFAULTS,
    SCENARIO,
    CALENDAR,
    IMPORT,
    CLAUSE
  }
}
