package org.rwnt.report.internal;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.rwnt.io.internal.JsonValue;
import org.rwnt.io.internal.Printable;
import org.rwnt.solver.Run;

/**
 * Compares the dates in a result file, which the verifier never sees, with the model's calendar.
 */
final class DateCheck {
  private static final int MOST_FAULTS = 20;

  private final Times times;
  private final List<String> faults = new ArrayList<>();

  DateCheck(Times times) {
    this.times = times;
  }

  void run(Run run, JsonValue written) {
    compare(run, written, "startsAt", () -> times.start(run.start()));
    compare(run, written, "endsAt", () -> times.end(run.end()));
  }

  List<String> faults() {
    return List.copyOf(faults);
  }

  private void compare(Run run, JsonValue written, String field, Supplier<String> date) {
    String found = written.find(field).map(JsonValue::asString).orElse(null);
    if (found == null || faults.size() == MOST_FAULTS) {
      return;
    }
    String expected;
    try {
      expected = date.get();
    } catch (DateTimeException beyondAllDates) {
      expected = "no date";
    }
    if (!found.equals(expected)) {
      String job = "job " + Printable.quote(run.job());
      faults.add(
          job
              + " has "
              + field
              + " "
              + Printable.quote(found)
              + ", but the model gives "
              + expected);
    }
  }
}
