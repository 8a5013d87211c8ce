package org.rwnt.dsl.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads machine time that says its unit: {@code 3:30}, {@code 3 h 30 min}, {@code 1,5 h}. */
final class Durations {
  private static final int LONGEST = 60;
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
  private static final BigDecimal NOISE = new BigDecimal("0.0001");

  private static final String HOURS = "(?:h|hrs?|hours?|std|stunden?|heures?)\\.?";
  private static final String MINUTES = "(?:m|mn|mins?|minutes?|minuten)\\.?";
  private static final String AMOUNT = "(-?[.,]?\\d[\\d.,' ]*?) ?";
  private static final Pattern CLOCK =
      Pattern.compile("(\\d+):([0-5]\\d)(?::([0-5]\\d)(?:[.,]0+)?)?(?: ?" + HOURS + ")?");
  private static final Pattern IN_HOURS =
      Pattern.compile("(?:pt)?" + AMOUNT + HOURS + "(?:,? ?(\\d+) ?(?:" + MINUTES + ")?)?");
  private static final Pattern IN_MINUTES = Pattern.compile("(?:pt)?" + AMOUNT + MINUTES);

  private Durations() {}

  /** 60 for a word that means hours, and 1 for one that means minutes. */
  static Optional<Integer> minutesIn(String unit) {
    String word = unit.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        word.matches(HOURS)
            ? Integer.valueOf(60)
            : word.matches(MINUTES) ? Integer.valueOf(1) : null);
  }

  /** The part of a duration that may have a decimal mark; all of a text that has no unit. */
  static String amount(String text) {
    String plain = plain(text);
    Matcher hours = IN_HOURS.matcher(plain);
    Matcher minutes = IN_MINUTES.matcher(plain);
    return hours.matches() ? hours.group(1) : minutes.matches() ? minutes.group(1) : text;
  }

  /** The minutes, or nothing if the text has no unit. */
  static Optional<BigDecimal> read(String text, Function<String, BigDecimal> number) {
    String plain = plain(text);
    Matcher clock = CLOCK.matcher(plain);
    if (clock.matches()) {
      BigDecimal seconds = new BigDecimal(clock.group(3) == null ? "0" : clock.group(3));
      return Optional.of(
          minutes(new BigDecimal(clock.group(1)), 60)
              .add(new BigDecimal(clock.group(2)))
              .add(seconds.divide(SIXTY, MathContext.DECIMAL32)));
    }
    Matcher hours = IN_HOURS.matcher(plain);
    if (hours.matches()) {
      BigDecimal rest = new BigDecimal(hours.group(2) == null ? "0" : hours.group(2));
      BigDecimal first = minutes(number.apply(hours.group(1)), 60);
      return Optional.of(plain.startsWith("-") ? first.subtract(rest) : first.add(rest));
    }
    Matcher minutes = IN_MINUTES.matcher(plain);
    return minutes.matches() ? Optional.of(number.apply(minutes.group(1))) : Optional.empty();
  }

  /** Converts to minutes, forgiving the last digits of a computed 1.3333333 hours. */
  static BigDecimal minutes(BigDecimal amount, int minutesPerUnit) {
    BigDecimal exact = amount.multiply(BigDecimal.valueOf(minutesPerUnit));
    BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
    return exact.subtract(whole).abs().compareTo(NOISE) < 0 ? whole : exact;
  }

  private static String plain(String text) {
    return text.length() > LONGEST ? "" : Spelling.plain(text).toLowerCase(Locale.ROOT);
  }
}
