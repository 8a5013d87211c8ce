package org.rwnt.ide.internal.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.validation.Import;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.Sentences;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;

/** Puts each job's decision after its name, and those of a table's jobs after its import. */
final class Decisions {
  private static final int NAMES_IN_A_LABEL = 2;
  private static final int NAMES_IN_A_DETAIL = 100;

  private final Analysis analysis;
  private final Result result;
  private final Set<String> accepted;
  private final Set<String> rejected;
  private final Map<String, Integer> repairs = new HashMap<>();
  private final Map<String, Integer> outsourcings = new HashMap<>();

  Decisions(Analysis analysis, Result result) {
    this.analysis = analysis;
    this.result = result;
    accepted = Set.copyOf(result.accepted());
    rejected = Set.copyOf(result.rejected());
    for (Plan plan : result.plans()) {
      plan.schedule().stream()
          .filter(Run::repair)
          .forEach(run -> repairs.merge(run.job(), 1, Integer::sum));
      plan.outsourced().forEach(job -> outsourcings.merge(job, 1, Integer::sum));
    }
  }

  List<Decision> all() {
    List<Decision> decisions = new ArrayList<>();
    for (Mention mention : new Mentions(analysis).all()) {
      if (mention.declaration() && !mention.group()) {
        job(mention.name(), mention.span().end()).ifPresent(decisions::add);
      }
    }
    analysis.checked().imports().forEach(table -> table(table).ifPresent(decisions::add));
    return decisions;
  }

  private Optional<Decision> job(String name, int offset) {
    if (accepted.contains(name)) {
      String detail =
          ("Of " + Numbers.count(result.plans().size(), "plan"))
              + (", repaired in " + repairs.getOrDefault(name, 0))
              + (" and outsourced in " + outsourcings.getOrDefault(name, 0) + ".");
      return Optional.of(new Decision(offset, "accepted", detail));
    } else if (rejected.contains(name)) {
      return Optional.of(new Decision(offset, "rejected", "Its weight is part of the cost."));
    }
    return Optional.of(new Decision(offset, "in conflict", Sentences.remedy(result)))
        .filter(conflict -> result.conflict().contains(name));
  }

  private Optional<Decision> table(Import table) {
    int offset = analysis.path(table).end();
    List<String> jobs = table.jobs().stream().map(job -> Names.normal(job.name())).toList();
    if (result.objective().isEmpty()) {
      List<String> conflict = jobs.stream().filter(result.conflict()::contains).toList();
      return conflict.isEmpty()
          ? Optional.empty()
          : Optional.of(listing(offset, "in conflict: ", conflict));
    }
    List<String> out = jobs.stream().filter(rejected::contains).toList();
    String count = (jobs.size() - out.size()) + " of " + jobs.size() + " accepted";
    return Optional.of(listing(offset, count + (out.isEmpty() ? "" : "; rejected: "), out));
  }

  private static Decision listing(int offset, String lead, List<String> names) {
    return new Decision(
        offset,
        lead + Hovers.some(names, NAMES_IN_A_LABEL),
        lead + Hovers.some(names, NAMES_IN_A_DETAIL));
  }
}
