package org.rwnt.report.internal;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.rwnt.model.Problem;
import org.rwnt.model.Timeline;

/** Writes a problem's times: as dates if it is dated, and otherwise as plain numbers. */
public final class Times {
  private final Optional<Timeline> timeline;
  private final DateTimeFormatter format;

  /** The pattern is one of {@link DateTimeFormatter}. */
  public Times(Problem problem, String pattern) {
    timeline = problem.timeline();
    format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
  }

  public boolean dated() {
    return timeline.isPresent();
  }

  /** Between two shifts, a start belongs to the later one. */
  public String start(long time) {
    return timeline.map(t -> format.format(t.startsAt(time))).orElse(Long.toString(time));
  }

  /** Between two shifts, an end belongs to the earlier one. */
  public String end(long time) {
    return timeline.map(t -> format.format(t.endsAt(time))).orElse(Long.toString(time));
  }

  /** A length of working time, as the language writes it. */
  public String length(long time) {
    if (!dated()) {
      return Long.toString(time);
    }
    String minutes = time % 60 + " min";
    return time < 60 ? minutes : time / 60 + " h" + (time % 60 == 0 ? "" : " " + minutes);
  }
}
