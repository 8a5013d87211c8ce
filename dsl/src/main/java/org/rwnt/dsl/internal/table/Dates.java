package org.rwnt.dsl.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.When;

/**
 * Reads the dates of one table. Whether {@code 01/02/2027} is in January or February is settled by
 * the user, or else by a date in the table that can be read in only one way.
 */
final class Dates {
  private static final int LONGEST = 80;
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d\\D+\\d");
  private static final Pattern WITH_TIME =
      Pattern.compile(
          "(.+?)(?:,? (?:at |- )?|(?<=\\d)t)(\\d{1,2})"
              + "(?:[:h](\\d\\d)(?::([0-5]\\d)(?:[.,]\\d+)?)?|(?= ?[ap]\\.?m))"
              + " ?(?:([ap])\\.?m\\.?|uhr|h)? ?(z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern WEEKDAY =
      Pattern.compile(
          "(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|mo|di|mi|do|fr|sa|so"
              + "|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch)\\.?,? ");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.年] ?(\\d{1,2}|\\p{L}{3,})[-/.月] ?(\\d{1,2})[.日]?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)\\.?");
  private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|er)?";
  private static final String MONTH = "(?<month>\\p{L}{3,})";
  private static final String YEAR = "[-/., ]+(?<year>\\d{4}|\\d\\d)";
  private static final List<Pattern> MONTH_NAMED =
      List.of(
          Pattern.compile(DAY + "[-/. ]*" + MONTH + YEAR),
          Pattern.compile(MONTH + "[-/. ]+" + DAY + YEAR));

  /** In English, German and French. Any start of a name that fits only one month stands for it. */
  private static final List<String> MONTHS =
      List.of(
          "january januar janvier jänner",
          "february februar février",
          "march märz mrz mars",
          "april avril",
          "may mai",
          "june juni juin",
          "july juli juillet",
          "august août",
          "september septembre",
          "october oktober octobre",
          "november novembre",
          "december dezember décembre");

  private final @Nullable Boolean statedDayFirst;
  private final Set<Boolean> shownDayFirst = new HashSet<>();

  /** Learns the order from {@code texts}, the table's releases and due dates. */
  Dates(@Nullable Boolean statedDayFirst, Collection<String> texts) {
    this.statedDayFirst = statedDayFirst;
    for (String text : texts) {
      String plain = plain(text);
      Matcher time = WITH_TIME.matcher(plain);
      Matcher date = YEAR_LAST.matcher(time.matches() ? time.group(1) : plain);
      if (date.matches() && !date.group(2).equals(".")) {
        boolean firstIsDay = number(date, 1) > 12;
        if (firstIsDay != (number(date, 3) > 12)) {
          shownDayFirst.add(firstIsDay);
        }
      }
    }
  }

  /** Whether the text is meant as a date, even if not a valid one: it has two numbers in it. */
  static boolean resembles(String text) {
    return TWO_NUMBERS.matcher(plain(text)).find();
  }

  /** A day, or a moment that may have seconds; or else {@link BadCell}. */
  When read(String text) {
    String plain = plain(text);
    Matcher time = WITH_TIME.matcher(plain);
    try {
      return time.matches()
          ? new When.Minute(at(date(time.group(1)), time))
          : new When.Day(date(plain));
    } catch (DateTimeException e) {
      throw new BadCell("bad-date", "there is no such date or time", "");
    }
  }

  private static LocalDateTime at(LocalDate date, Matcher time) {
    if (time.group(6) != null) {
      throw new BadCell(
          "bad-date", "a date has no time zone", "Write the time on the shop's wall clock.");
    }
    int hour = number(time, 2);
    int minute = number(time, 3);
    int second = number(time, 4);
    if (time.group(5) != null) {
      if (hour > 12) {
        throw new DateTimeException("no such hour");
      }
      hour = hour % 12 + (time.group(5).equals("p") ? 12 : 0);
    }
    return hour == 24 && minute == 0 && second == 0
        ? date.plusDays(1).atStartOfDay()
        : date.atTime(hour, minute, second);
  }

  private LocalDate date(String text) {
    Matcher iso = YEAR_FIRST.matcher(text);
    if (iso.matches()) {
      return LocalDate.of(number(iso, 1), month(iso.group(2)), number(iso, 3));
    }
    Matcher digits = YEAR_LAST.matcher(text);
    if (digits.matches()) {
      int year = year(digits.group(4));
      return isDayFirst(digits)
          ? LocalDate.of(year, number(digits, 3), number(digits, 1))
          : LocalDate.of(year, number(digits, 1), number(digits, 3));
    }
    for (Pattern pattern : MONTH_NAMED) {
      Matcher named = pattern.matcher(text);
      if (named.matches()) {
        int day = Integer.parseInt(named.group("day"));
        return LocalDate.of(year(named.group("year")), month(named.group("month")), day);
      }
    }
    throw notADate();
  }

  private boolean isDayFirst(Matcher date) {
    if (statedDayFirst != null) {
      return statedDayFirst;
    }
    if (date.group(2).equals("-") && date.group(4).length() == 2) {
      throw ambiguous("this date could start with its day, its month or its year");
    }
    int first = number(date, 1);
    int second = number(date, 3);
    if (date.group(2).equals(".") || first == second || Math.min(first, second) > 12) {
      return true;
    }
    if (shownDayFirst.size() == 1) {
      return shownDayFirst.contains(true);
    }
    if (shownDayFirst.size() == 2) {
      throw ambiguous("some dates in this table start with the day, and others with the month");
    }
    int year = year(date.group(4));
    throw ambiguous(
        "this date could be "
            + LocalDate.of(year, second, first)
            + " or "
            + LocalDate.of(year, first, second));
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    List<String> fitting =
        MONTHS.stream().filter(names -> (" " + names).contains(" " + text)).toList();
    if (fitting.size() != 1) {
      throw notADate();
    }
    return MONTHS.indexOf(fitting.get(0)) + 1;
  }

  private static int year(String digits) {
    return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }

  private static String plain(String text) {
    String plain = text.length() > LONGEST ? "" : Spelling.plain(text).toLowerCase(Locale.ROOT);
    Matcher weekday = WEEKDAY.matcher(plain);
    return weekday.lookingAt() ? plain.substring(weekday.end()) : plain;
  }

  private static BadCell ambiguous(String problem) {
    return new BadCell("ambiguous-date", problem, Settings.DATE_ORDER);
  }

  private static BadCell notADate() {
    return new BadCell(
        "bad-date",
        "this is neither a number nor a date",
        "Write it like 14, 2027-01-04 or 2027-01-04 08:00.");
  }
}
