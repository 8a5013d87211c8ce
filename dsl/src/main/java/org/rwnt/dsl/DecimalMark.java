package org.rwnt.dsl;

/** What comes before the fraction of a number in a table. */
public enum DecimalMark {
  /** {@code 1,250} is more than a thousand. */
  POINT,
  /** {@code 1,250} is one and a quarter. */
  COMMA
}
