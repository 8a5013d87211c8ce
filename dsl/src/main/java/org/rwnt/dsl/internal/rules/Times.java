package org.rwnt.dsl.internal.rules;

import java.time.LocalDateTime;
import org.rwnt.dsl.internal.draft.When;

/** Spells times as the language does. */
public final class Times {
  private Times() {}

  /** A length of time: {@code 3 h 30 min} in a dated model, {@code 210} in a plain one. */
  public static String length(long time, boolean dated) {
    return dated ? minutes(time) : Long.toString(time);
  }

  static String minutes(long minutes) {
    if (minutes < 60) {
      return minutes + " min";
    }
    return minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
  }

  static String show(When when) {
    if (when instanceof When.Plain plain) {
      return plain.number().toPlainString();
    }
    return when instanceof When.Day day
        ? day.date().toString()
        : start(when).toString().replace('T', ' ');
  }

  /** A date as a release. */
  static LocalDateTime start(When date) {
    return date instanceof When.Day day ? day.date().atStartOfDay() : ((When.Minute) date).moment();
  }

  /** A date as a due date. */
  static LocalDateTime end(When date) {
    return start(date).plusDays(date instanceof When.Day ? 1 : 0);
  }
}
