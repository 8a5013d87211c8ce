package org.rwnt.model;

import static org.rwnt.model.ShopCalendar.DAY;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.LongStream;

/**
 * Counts a calendar's working minutes in time that does not depend on the span: whole weeks by
 * multiplication, less what the closed days before took away. Wall minutes count from 1970.
 */
final class WorkingClock {
  /**
   * For each weekday, and whether it and the day before are closed: minutes worked by each time.
   */
  private final short[][] workedBy = new short[7 * 4][];

  private final long[] weekBefore = new long[8];
  private final long[] closed;

  /** The days that differ from the weekly pattern, and the minutes lost before each. */
  private final long[] irregular;

  private final long[] lostBefore;

  WorkingClock(ShopCalendar calendar) {
    BitSet[] own = new BitSet[7];
    Arrays.setAll(own, day -> new BitSet());
    for (ShopCalendar.Shift shift : calendar.shifts()) {
      own[shift.day().getValue() - 1].set(shift.startMinute(), shift.endMinute());
    }
    for (int kind = 0; kind < workedBy.length; kind++) {
      BitSet today = (kind & 1) == 0 ? own[kind / 4] : new BitSet();
      BitSet yesterday = (kind & 2) == 0 ? own[(kind / 4 + 6) % 7] : new BitSet();
      short[] worked = new short[DAY + 1];
      for (int minute = 0; minute < DAY; minute++) {
        boolean open = today.get(minute) || yesterday.get(minute + DAY);
        worked[minute + 1] = (short) (worked[minute] + (open ? 1 : 0));
      }
      workedBy[kind] = worked;
    }
    for (int weekday = 0; weekday < 7; weekday++) {
      weekBefore[weekday + 1] = weekBefore[weekday] + workedBy[4 * weekday][DAY];
    }
    closed = calendar.closedDays().stream().mapToLong(LocalDate::toEpochDay).toArray();
    irregular = LongStream.of(closed).flatMap(d -> LongStream.of(d, d + 1)).distinct().toArray();
    lostBefore = new long[irregular.length + 1];
    for (int i = 0; i < irregular.length; i++) {
      long day = irregular[i];
      lostBefore[i + 1] = lostBefore[i] + workedBy[4 * weekday(day)][DAY] - pattern(day)[DAY];
    }
  }

  /** The working minutes before a wall minute, from an arbitrary but fixed zero. */
  long workedBefore(long wallMinute) {
    long day = Math.floorDiv(wallMinute, DAY);
    int found = Arrays.binarySearch(irregular, day);
    return Math.floorDiv(day + 3, 7) * weekBefore[7]
        + weekBefore[weekday(day)]
        - lostBefore[found >= 0 ? found : -found - 1]
        + pattern(day)[Math.floorMod(wallMinute, DAY)];
  }

  /** The first wall minute by which {@code worked} is reached. */
  long reaches(long worked) {
    long week = 7L * DAY;
    long low = Math.multiplyExact(Math.floorDiv(worked, weekBefore[7]) - 2, week);
    long mostLost = lostBefore[irregular.length];
    long high = Math.multiplyExact(Math.floorDiv(worked + mostLost, weekBefore[7]) + 2, week);
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (workedBefore(middle) >= worked) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** The first closed minute from {@code wallMinute} on, or {@code limit} if none is before it. */
  long nextClosed(long wallMinute, long limit) {
    long worked = workedBefore(wallMinute);
    long low = wallMinute;
    long high = limit + 1;
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (workedBefore(middle) - worked == middle - wallMinute) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private short[] pattern(long day) {
    return workedBy[4 * weekday(day) + (isClosed(day) ? 1 : 0) + (isClosed(day - 1) ? 2 : 0)];
  }

  private boolean isClosed(long day) {
    return Arrays.binarySearch(closed, day) >= 0;
  }

  /** From 0 for Monday; day 0 was a Thursday. */
  private static int weekday(long day) {
    return Math.floorMod(day + 3, 7);
  }
}
