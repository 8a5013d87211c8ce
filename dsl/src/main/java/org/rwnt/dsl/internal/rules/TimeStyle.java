package org.rwnt.dsl.internal.rules;

import java.util.List;
import java.util.stream.Stream;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Length;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.draft.When;

/** A model uses plain numbers or dates, not both. What most of its windows use is the model's. */
final class TimeStyle {
  private final Findings findings;

  /** The ends of windows that have the model's style. */
  private final List<Clause<When>> witnesses;

  private final boolean dated;

  TimeStyle(List<JobDraft> drafts, Findings findings) {
    this.findings = findings;
    List<Clause<When>> ends =
        drafts.stream()
            .flatMap(job -> Stream.of(job.release(), job.due()))
            .filter(end -> end != null && end.value().isPresent())
            .toList();
    long lead = 2 * ends.stream().filter(TimeStyle::isDate).count() - ends.size();
    dated = lead > 0 || (lead == 0 && !ends.isEmpty() && isDate(ends.get(0)));
    witnesses = ends.stream().filter(end -> isDate(end) == dated).limit(1).toList();
  }

  private static boolean isDate(Clause<When> end) {
    return !(end.value().orElseThrow() instanceof When.Plain);
  }

  boolean isDated() {
    return dated;
  }

  boolean moment(When when, Place place) {
    if (when instanceof When.Plain != dated) {
      return true;
    }
    mixed(dated ? "this is a plain number" : "this is a date", place, "");
    return false;
  }

  boolean length(Length length, Place place) {
    if (witnesses.isEmpty() || length.inMinutes() == dated || length.amount().signum() == 0) {
      return true;
    }
    if (dated) {
      String amount = length.amount().toPlainString();
      findings.error(
          place,
          Codes.MISSING_UNIT,
          "a time needs a unit in a model with dates",
          "Write " + amount + " h or " + amount + " min.");
    } else {
      mixed("this time has a unit", place, "Remove the unit, or write all windows as dates.");
    }
    return false;
  }

  void calendar(Place place) {
    if (!dated && !witnesses.isEmpty()) {
      mixed("a calendar needs dates", place, "Remove the calendar, or write all windows as dates.");
    }
  }

  private void mixed(String fact, Place place, String hint) {
    String other = Findings.where(witnesses.get(0).place(), place);
    findings.error(
        place,
        Codes.MIXED_TIMES,
        fact + ", but the model uses " + (dated ? "dates" : "plain numbers") + " (" + other + ")",
        hint.isEmpty() ? "Write all windows as plain numbers, or all as dates." : hint);
  }
}
