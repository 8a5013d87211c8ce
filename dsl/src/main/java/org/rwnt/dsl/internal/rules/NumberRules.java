package org.rwnt.dsl.internal.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.rwnt.dsl.internal.draft.Length;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.model.internal.Limits;

/** The ranges of times, costs and budgets. Each check reports a fault and says if all is well. */
public final class NumberRules {
  private static final BigDecimal MAX_TIME = BigDecimal.valueOf(Limits.MAX_TIME);
  private static final BigDecimal MAX_COST = BigDecimal.valueOf(Limits.MAX_COST);
  private static final int LONGEST_SHOWN = 30;

  private final Findings findings;

  public NumberRules(Findings findings) {
    this.findings = findings;
  }

  /** Checks a cost or a budget. */
  public boolean amount(BigDecimal value, String what, Place place) {
    return notNegative(value, what, show(value), place)
        && atMost(value, MAX_COST, "10^12", what, place);
  }

  /** Checks a failure level. */
  public boolean level(BigDecimal value, Place place) {
    if (value.compareTo(BigDecimal.ONE) > 0) {
      String message = "a failure level is at most 1, but this is " + show(value);
      findings.error(place, Codes.LEVEL_TOO_HIGH, message, "1 is a full failure, and 0.5 is half.");
      return false;
    }
    return notNegative(value, "a failure level", show(value), place);
  }

  boolean time(Length time, String what, Place place) {
    BigDecimal value = time.amount();
    String shown = show(value) + (time.inMinutes() ? " min" : "");
    if (!notNegative(value, what, shown, place) || !atMost(value, MAX_TIME, "10^15", what, place)) {
      return false;
    }
    if (value.stripTrailingZeros().scale() <= 0) {
      return true;
    }
    String whole = time.inMinutes() ? "a whole number of minutes" : "a whole number";
    String hint =
        time.inMinutes()
            ? "Round it up to "
                + Times.minutes(value.setScale(0, RoundingMode.UP).longValue())
                + "."
            : "Count all times in a smaller unit, such as minutes in place of hours.";
    findings.error(
        place, Codes.FRACTIONAL_TIME, what + " must be " + whole + ", but is " + shown, hint);
    return false;
  }

  boolean duration(Length time, Place place) {
    if (time.amount().signum() == 0) {
      String message = "the duration must be at least 1" + (time.inMinutes() ? " min" : "");
      findings.error(
          place, Codes.ZERO_DURATION, message, "Give the job its machine time, or remove it.");
      return false;
    }
    return time(time, "the duration", place);
  }

  private boolean notNegative(BigDecimal value, String what, String shown, Place place) {
    if (value.signum() < 0) {
      String message = what + " must not be negative, but is " + shown;
      findings.error(place, Codes.NEGATIVE_NUMBER, message, "Use 0 or more.");
    }
    return value.signum() >= 0;
  }

  private boolean atMost(BigDecimal value, BigDecimal max, String limit, String what, Place place) {
    boolean over = value.compareTo(max) > 0;
    if (over) {
      String message = what + " is " + show(value) + ", but the limit is " + limit;
      findings.error(place, Codes.NUMBER_TOO_LARGE, message, "Count in a larger unit.");
    }
    return !over;
  }

  private static String show(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    String text = Math.abs(bare.scale()) > LONGEST_SHOWN ? bare.toString() : bare.toPlainString();
    return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
  }
}
