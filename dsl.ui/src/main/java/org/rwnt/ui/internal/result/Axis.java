package org.rwnt.ui.internal.result;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import org.rwnt.model.Timeline;

/** The time axis. In a dated model it counts working minutes, so closed hours take no room. */
public record Axis(long from, long to, Optional<Timeline> timeline) {
  private static final long DAY = 24 * 60;
  private static final DateTimeFormatter MOMENT = format("uuuu-MM-dd HH:mm");
  private static final DateTimeFormatter DATE = format("EEE d MMM");
  private static final DateTimeFormatter DISTANT_DATE = format("uuuu-MM-dd");
  private static final DateTimeFormatter HOUR = format("EEE HH:mm");

  record Tick(long time, String label) {}

  /** Where a time lies, from 0 to 1. */
  double fraction(long time) {
    return Math.max(0, Math.min(1, (time - from) / (double) (to - from)));
  }

  String stretch(long start, long end) {
    return timeline
        .map(line -> MOMENT.format(line.startsAt(start)) + " .. " + MOMENT.format(line.endsAt(end)))
        .orElse(start + " .. " + end);
  }

  /** Round times in rising order, at most one more than {@code most} of them. */
  List<Tick> ticks(int most) {
    return timeline.map(line -> dates(line, most)).orElseGet(() -> numbers(most));
  }

  private List<Tick> numbers(int most) {
    long step = round((to - from) / (double) most);
    return LongStream.iterate((from + step - 1) / step * step, time -> time <= to, t -> t + step)
        .mapToObj(time -> new Tick(time, Long.toString(time)))
        .toList();
  }

  private List<Tick> dates(Timeline line, int most) {
    LocalDateTime first = line.startsAt(from);
    LocalDateTime last = line.endsAt(to);
    double least = Duration.between(first, last).toMinutes() / (double) most;
    long step =
        LongStream.of(5, 15, 30, 60, 120, 240, 360, 720)
            .filter(minutes -> minutes >= least)
            .findFirst()
            .orElse(DAY * round(least / DAY));
    DateTimeFormatter format = step < DAY ? HOUR : step <= 20 * DAY ? DATE : DISTANT_DATE;
    List<Tick> ticks = new ArrayList<>();
    for (LocalDateTime moment = first.toLocalDate().atStartOfDay();
        moment.isBefore(last);
        moment = moment.plusMinutes(step)) {
      // A moment when the shop is closed stands for the next opening.
      long time = line.workingMinutes(moment);
      if (time >= from && (ticks.isEmpty() || time > ticks.get(ticks.size() - 1).time())) {
        ticks.add(new Tick(time, format.format(line.startsAt(time))));
      }
    }
    return ticks;
  }

  /** The least of 1, 2, 5, 10, 20 and so on that is at least this. */
  private static long round(double least) {
    for (long power = 1; ; power *= 10) {
      for (long step : new long[] {power, 2 * power, 5 * power}) {
        if (step >= least) {
          return step;
        }
      }
    }
  }

  private static DateTimeFormatter format(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
  }
}
