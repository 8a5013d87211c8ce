package org.rwnt.dsl.internal.validation;

import static org.rwnt.io.internal.Printable.quote;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.rwnt.dsl.internal.draft.Length;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.draft.When;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rwnt.Moment;
import org.rwnt.dsl.internal.rwnt.RwntPackage;
import org.rwnt.dsl.internal.rwnt.Span;

/** Reads numbers, dates and times. The result is empty if a fault was reported. */
final class Literals {
  static final int DAY = 24 * 60;

  /** Room for any double in full, and short enough to convert at once. */
  private static final int LONGEST_NUMBER = 400;

  private static final BigDecimal HOUR = BigDecimal.valueOf(60);

  private final Context context;

  Literals(Context context) {
    this.context = context;
  }

  Optional<BigDecimal> number(String text, Place place) {
    if (text.length() > LONGEST_NUMBER) {
      String message = "the number is longer than the limit of " + LONGEST_NUMBER + " digits";
      return fault(place, Codes.NUMBER_TOO_LARGE, message, "");
    }
    return Optional.of(new BigDecimal(text));
  }

  Optional<Length> length(Span span) {
    Place place = context.place(span);
    Optional<BigDecimal> amount = number(span.getAmount(), place);
    if (span.getUnit() == null) {
      return amount.map(Length::plain);
    }
    if (span.getUnit().equals("min")) {
      return amount.map(Length::minutes);
    }
    Optional<BigDecimal> minutes =
        number(span.getMinutes() == null ? "0" : span.getMinutes(), place);
    return amount.flatMap(hours -> minutes.map(rest -> sum(hours.multiply(HOUR), rest)));
  }

  /** A negative part must not hide in a positive sum. */
  private static Length sum(BigDecimal first, BigDecimal second) {
    BigDecimal least = first.min(second);
    return Length.minutes(least.signum() < 0 ? least : first.add(second));
  }

  Optional<When> moment(Moment moment) {
    if (moment.getNumber() != null) {
      return number(moment.getNumber(), context.place(moment)).map(When.Plain::new);
    }
    Optional<LocalDate> date =
        date(moment.getDate(), context.place(moment, RwntPackage.Literals.MOMENT__DATE));
    if (moment.getClock() == null) {
      return date.map(When.Day::new);
    }
    Optional<Integer> minute =
        clock(moment.getClock(), context.place(moment, RwntPackage.Literals.MOMENT__CLOCK));
    return date.flatMap(
        day -> minute.map(past -> new When.Minute(day.atStartOfDay().plusMinutes(past))));
  }

  Optional<LocalDate> date(String text, Place place) {
    String[] parts = text.split("-", -1);
    String message = quote(text) + " is not a date";
    if (parts[0].length() != 4 || parts[1].length() > 2 || parts[2].length() > 2) {
      return fault(place, Codes.INVALID_DATE, message, "Write year-month-day: 2027-01-04.");
    }
    int month = Integer.parseInt(parts[1]);
    if (month < 1 || month > 12) {
      String hint = "There is no month " + month + ". Write year-month-day: 2027-01-04.";
      return fault(place, Codes.INVALID_DATE, message, hint);
    }
    YearMonth page = YearMonth.of(Integer.parseInt(parts[0]), month);
    int day = Integer.parseInt(parts[2]);
    if (!page.isValidDay(day)) {
      String hint = "That month has the days 1 to " + page.lengthOfMonth() + ".";
      return fault(place, Codes.INVALID_DATE, message, hint);
    }
    return Optional.of(page.atDay(day));
  }

  /** Minutes after midnight, up to and including 24:00. */
  Optional<Integer> clock(String text, Place place) {
    int colon = text.indexOf(':');
    if (colon <= 2 && text.length() == colon + 3) {
      int minute = Integer.parseInt(text.substring(colon + 1));
      int total = 60 * Integer.parseInt(text.substring(0, colon)) + minute;
      if (minute < 60 && total <= DAY) {
        return Optional.of(total);
      }
    }
    String message = quote(text) + " is not a time of day";
    return fault(place, Codes.INVALID_TIME, message, "Write one from 00:00 to 24:00.");
  }

  private <T> Optional<T> fault(Place place, String code, String message, String hint) {
    context.findings().error(place, code, message, hint);
    return Optional.empty();
  }
}
