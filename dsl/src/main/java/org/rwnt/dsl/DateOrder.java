package org.rwnt.dsl;

/** How a table means a date such as {@code 01/02/2027}. */
public enum DateOrder {
  /** The first of February. */
  DAY_FIRST,
  /** The second of January. */
  MONTH_FIRST
}
