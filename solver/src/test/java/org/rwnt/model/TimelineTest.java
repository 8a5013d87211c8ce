package org.rwnt.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static final int DAY = 24 * 60;
  private static final int END = 24 * DAY;

  /** A random calendar, and beside it the open minutes of 24 days, marked shift by shift. */
  private static final class Shop {
    final BitSet open = new BitSet();
    final LocalDateTime start;
    final int origin;
    final Timeline timeline;

    Shop(long seed) {
      Random random = new Random(seed);
      // Around 1970 the count of wall minutes changes sign, and 2028 has a leap day.
      LocalDate first =
          List.of(LocalDate.of(1969, 12, 20), LocalDate.of(2028, 2, 15)).get(random.nextInt(2));
      start = first.atStartOfDay();
      ShopCalendar.Builder calendar = ShopCalendar.builder();
      List<LocalDate> closed = new ArrayList<>();
      for (int i = random.nextInt(8); i > 0; i--) {
        closed.add(first.plusDays(random.nextInt(26) - 1));
      }
      closed.forEach(calendar::closed);
      for (int i = 1 + random.nextInt(12); i > 0; i--) {
        DayOfWeek weekday = DayOfWeek.of(1 + random.nextInt(7));
        int from = minute(random) % DAY;
        int to = minute(random);
        calendar.shift(weekday, from, to);
        for (int day = -1; day < END / DAY; day++) {
          LocalDate date = first.plusDays(day);
          if (date.getDayOfWeek() == weekday && !closed.contains(date)) {
            int end = day * DAY + (to > from ? to : to + DAY);
            open.set(Math.max(0, day * DAY + from), Math.max(0, end));
          }
        }
      }
      origin = random.nextInt(3) * DAY + minute(random);
      timeline = Timeline.of(calendar.build(), at(origin));
    }

    /** Mostly on a coarse grid, so that shifts touch, overlap and meet midnight. */
    private static int minute(Random random) {
      return random.nextInt(4) == 0 ? random.nextInt(DAY + 1) : 360 * random.nextInt(5);
    }

    LocalDateTime at(int minute) {
      return start.plusMinutes(minute);
    }

    boolean isNearAnEdge(int minute) {
      int ofDay = minute % DAY;
      return ofDay == 0
          || ofDay == DAY - 1
          || open.get(minute) != open.get(minute + 1)
          || open.get(minute) != open.get(Math.max(0, minute - 1));
    }
  }

  @Property(seed = "1", tries = 200)
  void bothDirectionsAgreeWithCountingMinuteByMinute(@ForAll long seed) {
    Shop shop = new Shop(seed);
    long worked = -shop.open.get(0, shop.origin).cardinality();
    for (int minute = 0; minute < END; minute++) {
      boolean open = shop.open.get(minute);
      if (shop.isNearAnEdge(minute) || minute == shop.origin || minute % 97 == 0) {
        assertThat(shop.timeline.workingMinutes(shop.at(minute))).isEqualTo(worked);
        if (open) {
          assertThat(shop.timeline.startsAt(worked)).isEqualTo(shop.at(minute));
        }
        if (open && worked != -1) {
          assertThat(shop.timeline.endsAt(worked + 1)).isEqualTo(shop.at(minute + 1));
        }
      }
      worked += open ? 1 : 0;
    }
  }

  @Property(seed = "2", tries = 200)
  void theClosedSpansAreExactlyTheMinutesThatDoNotCount(@ForAll long seed) {
    Shop shop = new Shop(seed);
    List<Timeline.Span> expected = new ArrayList<>();
    for (int from = shop.open.nextClearBit(shop.origin); from < END; ) {
      int reopens = shop.open.nextSetBit(from);
      int to = reopens < 0 ? END : Math.min(END, reopens);
      expected.add(new Timeline.Span(shop.at(from), shop.at(to)));
      from = shop.open.nextClearBit(to);
    }
    assertThat(shop.timeline.closedSpans(shop.at(shop.origin), shop.at(END))).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 200)
  void aWorkingMinuteCenturiesAwayComesBack(@ForAll long seed) {
    Timeline timeline = new Shop(seed).timeline;
    long minute = new Random(seed).nextInt(50_000_000);
    assertThat(timeline.workingMinutes(timeline.startsAt(minute))).isEqualTo(minute);
    assertThat(timeline.workingMinutes(timeline.endsAt(minute))).isEqualTo(minute);
  }

  @Test
  void aJobThatEndsWithAShiftEndsThenAndTheNextStartsAfterTheBreak() {
    ShopCalendar calendar =
        ShopCalendar.builder()
            .shift(DayOfWeek.MONDAY, 8 * 60, 12 * 60)
            .shift(DayOfWeek.MONDAY, 22 * 60, 6 * 60)
            .closed(LocalDate.of(2027, 1, 11))
            .build();
    Timeline timeline = Timeline.of(calendar, LocalDateTime.parse("2027-01-04T08:00"));
    assertThat(timeline.endsAt(240)).isEqualTo("2027-01-04T12:00");
    assertThat(timeline.startsAt(240)).isEqualTo("2027-01-04T22:00");
    assertThat(timeline.endsAt(720)).isEqualTo("2027-01-05T06:00");
    assertThat(timeline.startsAt(720)).isEqualTo("2027-01-18T08:00");
  }

  @Test
  void withoutShiftsEveryHourCountsAndClocksNeverChange() {
    LocalDateTime origin = LocalDateTime.parse("2027-03-27T00:00");
    Timeline timeline = Timeline.of(ShopCalendar.always(), origin);
    assertThat(timeline.workingMinutes(origin.plusDays(2))).isEqualTo(2 * DAY);
    assertThat(timeline.closedSpans(origin, origin.plusYears(100))).isEmpty();
  }

  @Test
  void aMinuteBeyondAllDatesIsRefused() {
    ShopCalendar sparse = ShopCalendar.builder().shift(DayOfWeek.MONDAY, 0, 1).build();
    Timeline timeline = Timeline.of(sparse, LocalDateTime.parse("2027-01-04T00:00"));
    assertThatThrownBy(() -> timeline.endsAt(1_000_000_000_000_000L))
        .isInstanceOf(DateTimeException.class);
  }
}
