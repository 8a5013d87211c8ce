package org.rwnt.model;

/** Who decides whether a job is accepted. */
public enum Pin {
  /** The solver decides. */
  FREE,
  /** {@code must accept}. */
  ACCEPT,
  /** {@code must reject}. */
  REJECT
}
