package org.rwnt.dsl.internal.draft;

import java.math.BigDecimal;

/**
 * Machine time as written, not yet known to be whole or in range.
 *
 * @param inMinutes whether it had a unit, in which case {@code amount} counts minutes
 */
public record Length(BigDecimal amount, boolean inMinutes) {
  public static Length plain(BigDecimal amount) {
    return new Length(amount, false);
  }

  public static Length minutes(BigDecimal amount) {
    return new Length(amount, true);
  }
}
