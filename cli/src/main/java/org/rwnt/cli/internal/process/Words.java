package org.rwnt.cli.internal.process;

import java.time.Duration;
import java.util.Locale;

/** Numbers as the command's own messages write them, the same in every locale. */
public final class Words {
  private Words() {}

  /** "1 case", "3,200 cases". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** "4.2 s", "3 min 07 s", "2 h 05 min". */
  public static String time(Duration time) {
    if (time.toMinutes() == 0) {
      return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
    }
    return time.toHours() == 0
        ? String.format(Locale.ROOT, "%d min %02d s", time.toMinutes(), time.toSecondsPart())
        : String.format(Locale.ROOT, "%d h %02d min", time.toHours(), time.toMinutesPart());
  }
}
