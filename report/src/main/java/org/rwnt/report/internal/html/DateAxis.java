package org.rwnt.report.internal.html;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.rwnt.model.Timeline;

/** The wall clock, with closed hours drawn shorter so that they do not crowd out the work. */
final class DateAxis implements Axis {
  /** The most width that closed hours take, as a fraction of the working hours' width. */
  private static final double CLOSED_WIDTH = 0.25;

  /** More bands than this would be thinner than a pixel. */
  private static final int MOST_BANDS = 300;

  private final Timeline timeline;
  private final long from;
  private final LocalDateTime first;
  private final LocalDateTime last;
  private final List<Timeline.Span> closed;
  private final double closedScale;
  private final double width;

  DateAxis(Timeline timeline, long from, long to) {
    this.timeline = timeline;
    this.from = from;
    first = timeline.startsAt(from);
    last = timeline.endsAt(to);
    List<Timeline.Span> spans = timeline.closedSpans(first, last).limit(MOST_BANDS + 1).toList();
    closed = spans.size() > MOST_BANDS ? List.of() : spans;
    long working = to - from;
    long idle = ChronoUnit.MINUTES.between(first, last) - working;
    closedScale = closed.isEmpty() ? 0 : Math.min(1, CLOSED_WIDTH * working / idle);
    width = working + closedScale * idle;
  }

  @Override
  public double start(long time) {
    return position(timeline.startsAt(time));
  }

  @Override
  public double end(long time) {
    return position(timeline.endsAt(time));
  }

  @Override
  public List<Band> closed() {
    return closed.stream().map(s -> new Band(position(s.start()), position(s.end()))).toList();
  }

  @Override
  public List<Tick> ticks() {
    long hours = ChronoUnit.HOURS.between(first, last);
    LocalDateTime day = first.truncatedTo(ChronoUnit.DAYS);
    if (hours < 72) {
      int step = hours < 12 ? 1 : hours < 36 ? 2 : 6;
      return ticks(day, t -> t.plusHours(step), hours < 12 ? "HH:mm" : "EEE HH:mm");
    } else if (hours < 24 * 28) {
      return ticks(day, t -> t.plusDays(1), "EEE d");
    } else if (hours < 24 * 200) {
      return ticks(day.with(DayOfWeek.MONDAY), t -> t.plusWeeks(1), "d MMM");
    }
    long months = 1 + hours / (24 * 30 * 24);
    return ticks(day.withDayOfMonth(1), t -> t.plusMonths(months), "MMM uuuu");
  }

  /** A tick in closed hours moves on to the moment when the shop opens. */
  private List<Tick> ticks(LocalDateTime start, UnaryOperator<LocalDateTime> next, String pattern) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    List<Tick> ticks = new ArrayList<>();
    long previous = -1;
    for (LocalDateTime t = start; t.isBefore(last); t = next.apply(t)) {
      long minute = Math.max(from, timeline.workingMinutes(t));
      LocalDateTime opens = timeline.startsAt(minute);
      if (minute > previous && opens.isBefore(last)) {
        ticks.add(new Tick(position(opens), format.format(opens)));
      }
      previous = minute;
    }
    return ticks;
  }

  private double position(LocalDateTime moment) {
    long working = timeline.workingMinutes(moment) - from;
    long idle = ChronoUnit.MINUTES.between(first, moment) - working;
    return 100 * (working + closedScale * idle) / width;
  }
}
