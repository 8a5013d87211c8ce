package org.rwnt.model;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ties a dated model's working minutes to the shop's wall clock, which has no time zone. A
 * conversion takes the same time however far it reaches. Immutable.
 */
public final class Timeline {
  private final ShopCalendar calendar;
  private final LocalDateTime origin;
  private final WorkingClock clock;
  private final long zero;

  private Timeline(ShopCalendar calendar, LocalDateTime origin) {
    this.calendar = calendar;
    this.origin = origin.truncatedTo(ChronoUnit.MINUTES);
    clock = new WorkingClock(calendar);
    zero = clock.workedBefore(wallMinute(origin));
  }

  /** Returns the timeline that counts a calendar's working minutes from {@code origin}. */
  public static Timeline of(ShopCalendar calendar, LocalDateTime origin) {
    return new Timeline(calendar, origin);
  }

  /** The moment of working minute 0. The shop may be closed then. */
  public LocalDateTime origin() {
    return origin;
  }

  /** The working hours. */
  public ShopCalendar calendar() {
    return calendar;
  }

  /** The working minutes from the origin to a moment; negative before the origin. */
  public long workingMinutes(LocalDateTime moment) {
    return clock.workedBefore(wallMinute(moment)) - zero;
  }

  /**
   * When work that starts at this working minute starts: between two shifts, with the later one.
   *
   * @throws DateTimeException if no date is that far away
   */
  public LocalDateTime startsAt(long workingMinute) {
    return moment(reaches(workingMinute + 1) - 1);
  }

  /**
   * When work that ends at this working minute ends: between two shifts, with the earlier one. For
   * minute 0 it is the origin.
   *
   * @throws DateTimeException if no date is that far away
   */
  public LocalDateTime endsAt(long workingMinute) {
    return workingMinute == 0 ? origin : moment(reaches(workingMinute));
  }

  /** The closed hours between two moments, in order, cut to fit, and made on demand. */
  public Stream<Span> closedSpans(LocalDateTime from, LocalDateTime to) {
    long limit = wallMinute(to);
    return Stream.iterate(
            clock.nextClosed(wallMinute(from), limit),
            start -> start < limit,
            start -> clock.nextClosed(reopens(start), limit))
        .map(start -> new Span(moment(start), moment(Math.min(limit, reopens(start)))));
  }

  private long reopens(long wallMinute) {
    return clock.reaches(clock.workedBefore(wallMinute) + 1) - 1;
  }

  private long reaches(long workingMinute) {
    try {
      long wallMinute = clock.reaches(Math.addExact(zero, workingMinute));
      return Math.multiplyExact(wallMinute, 60) / 60;
    } catch (ArithmeticException e) {
      throw new DateTimeException("working minute " + workingMinute + " has no date", e);
    }
  }

  private static long wallMinute(LocalDateTime moment) {
    return Math.floorDiv(moment.toEpochSecond(ZoneOffset.UTC), 60);
  }

  private static LocalDateTime moment(long wallMinute) {
    return LocalDateTime.ofEpochSecond(wallMinute * 60, 0, ZoneOffset.UTC);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timeline timeline
        && origin.equals(timeline.origin)
        && calendar.equals(timeline.calendar);
  }

  @Override
  public int hashCode() {
    return Objects.hash(origin, calendar);
  }

  @Override
  public String toString() {
    return "Timeline[" + origin + ", " + calendar + "]";
  }

  /**
   * A stretch of the wall clock.
   *
   * @param start its first moment
   * @param end the first moment after it
   */
  public record Span(LocalDateTime start, LocalDateTime end) {}
}
