package org.rwnt.dsl.internal.validation;

import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.DATE_RANGE__FIRST;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.DATE_RANGE__LAST;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.SHIFT__END;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.SHIFT__START;
import static org.rwnt.dsl.internal.validation.Literals.DAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rules.Findings;
import org.rwnt.dsl.internal.rwnt.CalendarEntry;
import org.rwnt.dsl.internal.rwnt.CalendarStatement;
import org.rwnt.dsl.internal.rwnt.Closure;
import org.rwnt.dsl.internal.rwnt.DateRange;
import org.rwnt.dsl.internal.rwnt.DayRange;
import org.rwnt.dsl.internal.rwnt.Shift;
import org.rwnt.dsl.internal.rwnt.WorkingHours;
import org.rwnt.model.ShopCalendar;

/** Checks the working hours. */
final class CalendarValidator {
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
  private static final int WEEK = 7 * DAY;
  private static final int MOST_CLOSED_DAYS = 10_000;
  private static final int MOST_SHIFTS = 1_000;

  private final Context context;
  private final Findings findings;
  private final Literals literals;
  private final ShopCalendar.Builder calendar = ShopCalendar.builder();
  private final BitSet workingMinutes = new BitSet(WEEK);
  private long closedDays;
  private int shifts;

  private CalendarValidator(Context context) {
    this.context = context;
    findings = context.findings();
    literals = new Literals(context);
  }

  /** The model's calendar, if it has one. With an error in it, the clause is empty. */
  static @Nullable Clause<ShopCalendar> check(Context context) {
    return context
        .single(CalendarStatement.class, "a calendar", "Join the two.")
        .map(statement -> new CalendarValidator(context).read(statement))
        .orElse(null);
  }

  private Clause<ShopCalendar> read(CalendarStatement statement) {
    boolean sound = true;
    for (CalendarEntry entry : statement.getEntries()) {
      if (entry instanceof WorkingHours hours) {
        Set<DayOfWeek> days = days(hours);
        for (Shift shift : hours.getShifts()) {
          sound &= shift(shift, days);
        }
      } else {
        for (DateRange range : ((Closure) entry).getDates()) {
          sound &= close(range);
        }
      }
    }
    Place place = context.keyword(statement);
    return sound ? Clause.of(calendar.build(), place) : Clause.optOut(place);
  }

  /** A range may run over the end of the week: {@code Sun .. Thu}. */
  private static Set<DayOfWeek> days(WorkingHours hours) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (DayRange range : hours.getDays()) {
      int first = DAYS.indexOf(range.getFirst());
      int last = range.getLast() == null ? first : DAYS.indexOf(range.getLast());
      for (int step = 0; step <= Math.floorMod(last - first, 7); step++) {
        days.add(DayOfWeek.MONDAY.plus(first).plus(step));
      }
    }
    return days;
  }

  private boolean shift(Shift shift, Set<DayOfWeek> days) {
    if (++shifts > MOST_SHIFTS) {
      return shifts == MOST_SHIFTS + 1 && tooLarge(context.place(shift), MOST_SHIFTS + " shifts");
    }
    Place startPlace = context.place(shift, SHIFT__START);
    Optional<Integer> start = literals.clock(shift.getStart(), startPlace);
    Optional<Integer> end = literals.clock(shift.getEnd(), context.place(shift, SHIFT__END));
    if (start.isEmpty() || end.isEmpty()) {
      return false;
    }
    if (start.get() == DAY) {
      String hint = "Start it at 00:00 on the next day.";
      findings.error(startPlace, Codes.INVALID_TIME, "a shift cannot start at 24:00", hint);
      return false;
    }
    int length = end.get() - start.get() + (end.get() <= start.get() ? DAY : 0);
    List<String> crowded =
        days.stream()
            .filter(day -> !addShift(day, start.get(), length))
            .map(day -> DAYS.get(day.getValue() - 1))
            .toList();
    if (!crowded.isEmpty()) {
      findings.warning(
          context.place(shift),
          Codes.OVERLAPPING_SHIFTS,
          "this shift overlaps another on " + String.join(", ", crowded),
          "Shifts add to each other. To give a day other hours, take it out of the other range.");
    }
    return true;
  }

  /** Returns whether all its minutes are new. */
  private boolean addShift(DayOfWeek day, int start, int length) {
    calendar.shift(day, start, start + length);
    int before = workingMinutes.cardinality();
    int from = (day.getValue() - 1) * DAY + start;
    workingMinutes.set(from, Math.min(WEEK, from + length));
    workingMinutes.set(0, Math.max(0, from + length - WEEK));
    return workingMinutes.cardinality() == before + length;
  }

  private boolean close(DateRange range) {
    Optional<LocalDate> first =
        literals.date(range.getFirst(), context.place(range, DATE_RANGE__FIRST));
    Optional<LocalDate> last =
        range.getLast() == null
            ? first
            : literals.date(range.getLast(), context.place(range, DATE_RANGE__LAST));
    if (first.isEmpty() || last.isEmpty() || closedDays > MOST_CLOSED_DAYS) {
      return false;
    }
    long days = ChronoUnit.DAYS.between(first.get(), last.get()) + 1;
    if (days < 1) {
      findings.error(
          context.place(range),
          Codes.BACKWARDS_DATES,
          "the closure ends on " + last.get() + ", before it starts on " + first.get(),
          "The first closed day comes first, then the last.");
      return false;
    }
    closedDays += days;
    if (closedDays > MOST_CLOSED_DAYS) {
      return tooLarge(context.place(range), MOST_CLOSED_DAYS + " closed days");
    }
    first.get().datesUntil(last.get().plusDays(1)).forEach(calendar::closed);
    return true;
  }

  private boolean tooLarge(Place place, String limit) {
    String message = "the calendar has more than the limit of " + limit;
    findings.error(place, Codes.MODEL_TOO_LARGE, message, "");
    return false;
  }
}
