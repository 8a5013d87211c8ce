package org.rwnt.dsl;

/** What a duration without a unit counts in a table that has dates. */
public enum DurationUnit {
  /** {@code 3} is three hours. */
  HOURS,
  /** {@code 3} is three minutes. */
  MINUTES
}
