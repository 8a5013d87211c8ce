package org.rwnt.dsl.internal.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Length;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.draft.When;

/** Checks each clause on its own, and only once however many jobs inherit it. */
final class ClauseRules {
  private final Findings findings;
  private final NumberRules numbers;
  private final TimeStyle style;
  private final IdentityHashMap<Clause<?>, Boolean> verdicts = new IdentityHashMap<>();

  ClauseRules(TimeStyle style, Findings findings) {
    this.findings = findings;
    this.style = style;
    numbers = new NumberRules(findings);
  }

  /** Whether every value that the job has is usable. */
  boolean check(JobDraft job) {
    List<Boolean> results = new ArrayList<>();
    Collections.addAll(
        results,
        moment(job.release(), "the release"),
        moment(job.due(), "the due time"),
        once(job.duration(), (time, at) -> style.length(time, at) && numbers.duration(time, at)),
        once(
            job.repairTime(),
            (time, at) -> style.length(time, at) && numbers.time(time, "the repair time", at)),
        cost(job.weight(), "the weight"),
        cost(job.failureCost(), "the failure cost"),
        cost(job.repairCost(), "the repair cost"),
        cost(job.outsourceCost(), "the outsource cost"),
        once(job.group(), (name, at) -> JobRules.named(name, "group", at, findings)));
    return !results.contains(false);
  }

  private boolean moment(@Nullable Clause<When> clause, String what) {
    return once(
        clause,
        (when, at) ->
            style.moment(when, at)
                && (!(when instanceof When.Plain plain)
                    || numbers.time(Length.plain(plain.number()), what, at)));
  }

  private boolean cost(@Nullable Clause<BigDecimal> clause, String what) {
    return once(clause, (cost, at) -> numbers.amount(cost, what, at));
  }

  private <T> boolean once(@Nullable Clause<T> clause, BiPredicate<T, Place> rule) {
    if (clause == null || clause.value().isEmpty()) {
      return true;
    }
    T value = clause.value().get();
    return verdicts.computeIfAbsent(clause, unseen -> rule.test(value, clause.place()));
  }
}
