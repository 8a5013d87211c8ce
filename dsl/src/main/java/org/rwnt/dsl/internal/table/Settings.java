package org.rwnt.dsl.internal.table;

/** How the user settles what a table leaves open, in the words of the language and the command. */
final class Settings {
  static final String DATE_ORDER =
      "Write dates like 2027-01-04, or say which comes first: "
          + either("dates day first", "--dates day-first")
          + " (Or month for day.)";
  static final String DURATION_UNIT =
      "Write it like 3 h, 45 min or 3:30, or give the unit: "
          + either("durations in h", "--durations h")
          + " (Or min for h.)";
  static final String DECIMAL_MARK =
      "Say which is the decimal mark: "
          + either("decimal comma", "--decimal comma")
          + " (Or point for comma.)";

  private Settings() {}

  static String either(String setting, String option) {
    return "{ " + setting + " } after \"jobs from\", or " + option + " on the command line.";
  }
}
