package org.rwnt.dsl.internal.draft;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** One end of a window, as written. */
public sealed interface When {
  /** A plain number, not yet known to be whole or in range. */
  record Plain(BigDecimal number) implements When {}

  /** A date without a time: its start as a release, its end as a due date. */
  record Day(LocalDate date) implements When {}

  /** A minute of the wall clock; {@code 24:00} is the start of the next day. */
  record Minute(LocalDateTime moment) implements When {}
}
