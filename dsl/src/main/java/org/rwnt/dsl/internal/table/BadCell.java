package org.rwnt.dsl.internal.table;

/** A cell cannot be read. Whoever catches this adds the place and the value. */
final class BadCell extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final String problem;
  private final String hint;

  BadCell(String code, String problem, String hint) {
    super(problem, null, false, false);
    this.code = code;
    this.problem = problem;
    this.hint = hint;
  }

  String code() {
    return code;
  }

  String problem() {
    return problem;
  }

  String hint() {
    return hint;
  }

  /** Whether one setting mends every cell of this kind. */
  boolean isAmbiguity() {
    return code.startsWith("ambiguous-");
  }
}
