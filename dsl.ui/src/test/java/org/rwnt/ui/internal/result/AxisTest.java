package org.rwnt.ui.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;
import org.rwnt.ui.internal.result.Axis.Tick;

class AxisTest {
  @Test
  void numbersAreRoundUpToTheLargestTime() {
    long largest = 1_000_000_000_000_000L;
    assertThat(new Axis(3, 28, Optional.empty()).ticks(6))
        .map(Tick::label)
        .containsExactly("5", "10", "15", "20", "25");
    assertThat(new Axis(0, largest, Optional.empty()).ticks(2))
        .map(Tick::time)
        .containsExactly(0L, largest / 2, largest);
  }

  @Test
  void closedDaysGetNoTickAndNoRoom() {
    ShopCalendar.Builder calendar = ShopCalendar.builder();
    for (int day = 1; day <= 5; day++) {
      calendar.shift(DayOfWeek.of(day), 8 * 60, 16 * 60);
    }
    Timeline fromThursday = Timeline.of(calendar.build(), LocalDateTime.of(2027, 1, 7, 8, 0));
    Axis axis = new Axis(0, 3 * 480, Optional.of(fromThursday));

    assertThat(axis.ticks(6))
        .containsExactly(
            new Tick(0, "Thu 7 Jan"), new Tick(480, "Fri 8 Jan"), new Tick(960, "Mon 11 Jan"));
    assertThat(axis.stretch(480, 960)).isEqualTo("2027-01-08 08:00 .. 2027-01-08 16:00");
  }
}
