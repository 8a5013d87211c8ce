package org.rwnt.dsl.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Length;
import org.rwnt.dsl.internal.draft.When;

/** What a reader understood, as a line for each job with the contract's columns between bars. */
public final class DraftText {
  private DraftText() {}

  public static List<String> of(Drafts drafts) {
    return drafts.jobs().stream().map(DraftText::of).toList();
  }

  private static String of(JobDraft job) {
    return Stream.<Clause<?>>of(
            job.release(),
            job.due(),
            job.duration(),
            job.weight(),
            job.failureCost(),
            job.repairTime(),
            job.repairCost(),
            job.outsourceCost(),
            job.must(),
            job.group())
        .map(DraftText::of)
        .collect(Collectors.joining("|", job.name() + "|", ""));
  }

  public static String of(Clause<?> clause) {
    return clause == null ? "" : clause.value().map(DraftText::value).orElse("<none>");
  }

  private static String value(Object value) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    } else if (value instanceof Length length) {
      return value(length.amount()) + (length.inMinutes() ? " min" : "");
    } else if (value instanceof When.Plain plain) {
      return value(plain.number());
    } else if (value instanceof When.Day day) {
      return day.date().toString();
    }
    return value instanceof When.Minute minute ? minute.moment().toString() : value.toString();
  }
}
