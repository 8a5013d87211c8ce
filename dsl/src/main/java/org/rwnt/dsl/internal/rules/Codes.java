package org.rwnt.dsl.internal.rules;

/** The codes of the language's diagnostics. They never change, and docs/language.md lists them. */
public final class Codes {
  public static final String SYNTAX_ERROR = "syntax-error";
  public static final String UNKNOWN_WORD = "unknown-word";
  public static final String UNCLOSED_BLOCK = "unclosed-block";
  public static final String UNCLOSED_STRING = "unclosed-string";
  public static final String UNCLOSED_COMMENT = "unclosed-comment";

  public static final String REPEATED_STATEMENT = "repeated-statement";
  public static final String MISSING_CLAUSE = "missing-clause";
  public static final String REPEATED_CLAUSE = "repeated-clause";
  public static final String EMPTY_NAME = "empty-name";
  public static final String DUPLICATE_NAME = "duplicate-name";
  public static final String UNKNOWN_JOB = "unknown-job";
  public static final String UNKNOWN_GROUP = "unknown-group";
  public static final String UNKNOWN_COLUMN = "unknown-column";

  public static final String NEGATIVE_NUMBER = "negative-number";
  public static final String FRACTIONAL_TIME = "fractional-time";
  public static final String NUMBER_TOO_LARGE = "number-too-large";
  public static final String ZERO_DURATION = "zero-duration";
  public static final String LEVEL_TOO_HIGH = "level-too-high";
  public static final String BACKWARDS_WINDOW = "backwards-window";

  public static final String INVALID_DATE = "invalid-date";
  public static final String INVALID_TIME = "invalid-time";
  public static final String BACKWARDS_DATES = "backwards-dates";
  public static final String MIXED_TIMES = "mixed-times";
  public static final String MISSING_UNIT = "missing-unit";

  public static final String BAD_IMPORT = "bad-import";
  public static final String UNKNOWN_FILE_TYPE = "unknown-file-type";
  public static final String BUDGET_REQUIRED = "budget-required";
  public static final String TOO_MANY_JOBS = "too-many-jobs";
  public static final String MODEL_TOO_LARGE = "model-too-large";

  public static final String JOB_NEVER_FITS = "job-never-fits";
  public static final String REPAIR_NEVER_FITS = "repair-never-fits";
  public static final String REPAIR_COST_UNUSED = "repair-cost-unused";
  public static final String OVERLAPPING_SHIFTS = "overlapping-shifts";
  public static final String NO_BUDGET = "no-budget";
  public static final String NO_JOBS = "no-jobs";

  public static final String NOT_SHOWN = "not-shown";

  private Codes() {}
}
