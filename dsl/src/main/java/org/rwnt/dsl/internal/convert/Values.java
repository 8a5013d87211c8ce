package org.rwnt.dsl.internal.convert;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.model.Timeline;

/** Spells a problem's numbers, dates and durations so that the language and a table read them. */
final class Values {
  private final Optional<Timeline> timeline;

  Values(Problem problem) {
    timeline = problem.timeline();
  }

  /** Reads back as the same double. */
  static String number(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  String release(Job job) {
    return timeline
        .map(clock -> moment(opens(clock, job), job, false))
        .orElse(Long.toString(job.release()));
  }

  String due(Job job) {
    return timeline
        .map(clock -> moment(clock.endsAt(job.due()), job, true))
        .orElse(Long.toString(job.due()));
  }

  String length(long time) {
    if (timeline.isEmpty()) {
      return Long.toString(time);
    }
    String minutes = time % 60 + " min";
    return time < 60 ? minutes : time / 60 + " h" + (time % 60 == 0 ? "" : " " + minutes);
  }

  /** Keeps the timeline's origin, and does not let an empty window run backwards over a break. */
  private static LocalDateTime opens(Timeline clock, Job job) {
    return job.release() == 0 || job.release() == job.due()
        ? clock.endsAt(job.release())
        : clock.startsAt(job.release());
  }

  /** A date alone is the start of the day as a release, and its end as a due date. */
  private static String moment(LocalDateTime moment, Job job, boolean due) {
    if (moment.toLocalTime().equals(LocalTime.MIDNIGHT) && job.release() < job.due()) {
      return moment.toLocalDate().minusDays(due ? 1 : 0).toString();
    }
    return moment.toLocalDate() + " " + moment.toLocalTime();
  }
}
