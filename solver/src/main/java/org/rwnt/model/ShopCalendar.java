package org.rwnt.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A shop's working hours: weekly shifts, and days on which it is closed. A shift belongs to the day
 * on which it starts, so closing a day also cancels the hours after midnight of its night shift.
 * Where shifts overlap, a minute counts once. Immutable.
 */
public final class ShopCalendar {
  static final int DAY = 24 * 60;

  private static final ShopCalendar ALWAYS = builder().build();

  private final List<Shift> shifts;
  private final NavigableSet<LocalDate> closedDays;

  private ShopCalendar(Builder builder) {
    List<Shift> given = new ArrayList<>(builder.shifts);
    if (given.isEmpty()) {
      for (DayOfWeek day : DayOfWeek.values()) {
        given.add(new Shift(day, 0, DAY));
      }
    }
    shifts =
        given.stream()
            .distinct()
            .sorted(
                Comparator.comparing(Shift::day)
                    .thenComparingInt(Shift::startMinute)
                    .thenComparingInt(Shift::endMinute))
            .toList();
    closedDays = Collections.unmodifiableNavigableSet(new TreeSet<>(builder.closedDays));
  }

  /** The calendar in which every hour counts. */
  public static ShopCalendar always() {
    return ALWAYS;
  }

  /** Starts a calendar. If it gets no shift, it works round the clock except on closed days. */
  public static Builder builder() {
    return new Builder();
  }

  /** The weekly shifts, from Monday morning on. There is at least one. */
  public List<Shift> shifts() {
    return shifts;
  }

  /** The days on which no shift starts. */
  public NavigableSet<LocalDate> closedDays() {
    return closedDays;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShopCalendar calendar
        && shifts.equals(calendar.shifts)
        && closedDays.equals(calendar.closedDays);
  }

  @Override
  public int hashCode() {
    return 31 * shifts.hashCode() + closedDays.hashCode();
  }

  @Override
  public String toString() {
    return "ShopCalendar" + shifts + " closed " + closedDays;
  }

  /**
   * Working time that returns every week.
   *
   * @param day the day on which it starts
   * @param startMinute minutes after that day's midnight
   * @param endMinute minutes after the same midnight, so above 1440 for a night shift
   */
  public record Shift(DayOfWeek day, int startMinute, int endMinute) {
    /** Requires a start within the day, and a length from a minute to 24 hours. */
    public Shift {
      if (startMinute < 0
          || startMinute >= DAY
          || endMinute <= startMinute
          || endMinute > startMinute + DAY) {
        throw new IllegalArgumentException(
            "a shift must start before 24:00 and last at most 24 hours, but runs from minute "
                + startMinute
                + " to "
                + endMinute);
      }
    }
  }

  /** Builds a {@link ShopCalendar}. */
  public static final class Builder {
    private final List<Shift> shifts = new ArrayList<>();
    private final List<LocalDate> closedDays = new ArrayList<>();

    private Builder() {}

    /**
     * Adds a weekly shift, in minutes after midnight. An end at or before the start is on the next
     * day, as is one above 1440.
     */
    public Builder shift(DayOfWeek day, int startMinute, int endMinute) {
      boolean overnight = endMinute >= 0 && endMinute <= startMinute;
      shifts.add(new Shift(day, startMinute, overnight ? endMinute + DAY : endMinute));
      return this;
    }

    /** Cancels the shifts that start on a day. */
    public Builder closed(LocalDate day) {
      closedDays.add(day);
      return this;
    }

    /** Returns the calendar. */
    public ShopCalendar build() {
      return new ShopCalendar(this);
    }
  }
}
