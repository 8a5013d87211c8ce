package org.rwnt.ide.internal.services;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rwnt.dsl.internal.rules.ResolvedJob;
import org.rwnt.dsl.internal.rwnt.Clause;
import org.rwnt.dsl.internal.rwnt.DefaultsStatement;
import org.rwnt.dsl.internal.rwnt.JobStatement;
import org.rwnt.dsl.internal.rwnt.RepairClause;
import org.rwnt.dsl.internal.rwnt.WindowClause;
import org.rwnt.model.Job;
import org.rwnt.model.Timeline;
import org.rwnt.model.internal.Limits;

/** Completes a job, or makes it fit. The defaults suit other jobs, so they are never changed. */
final class JobFixes {
  private final Analysis analysis;
  private final JobStatement statement;

  JobFixes(Analysis analysis, JobStatement statement) {
    this.analysis = analysis;
    this.statement = statement;
  }

  List<Fix> addDuration() {
    return List.of(add("duration " + Phrase.Examples.of(analysis).time(1)));
  }

  List<Fix> addWindow() {
    Phrase.Examples examples = Phrase.Examples.of(analysis);
    return List.of(add("window " + examples.release() + " .. " + examples.due()));
  }

  List<Fix> fitJob() {
    return fitWindow().stream().toList();
  }

  List<Fix> fitRepair() {
    List<Fix> fixes = new ArrayList<>(fitJob());
    Optional<RepairClause> own = first(statement.getClauses(), RepairClause.class);
    if (own.isEmpty()) {
      fixes.add(add("no repair"));
    } else {
      Span span = analysis.span(own.get());
      // Without the opt-out, the job would inherit the default's repair.
      Edit removal =
          inherited(RepairClause.class).isPresent()
              ? new Edit(span, "no repair")
              : Lines.remove(analysis.text(), span);
      fixes.add(Fix.of("Remove the repair", removal));
    }
    return fixes;
  }

  /** The shortest window from the same release that holds the job and its repair. */
  private Optional<Fix> fitWindow() {
    Optional<WindowClause> own = first(statement.getClauses(), WindowClause.class);
    Optional<WindowClause> window = own.or(() -> inherited(WindowClause.class));
    Optional<String> due =
        analysis.job(statement.getName()).map(ResolvedJob::job).flatMap(this::earliestEnd);
    if (window.isEmpty() || due.isEmpty()) {
      return Optional.empty();
    }
    String release = Lines.oneLine(analysis.text(analysis.span(window.get().getRelease())));
    List<Edit> edits =
        own.isPresent()
            ? List.of(new Edit(analysis.span(own.get().getDue()), due.get()))
            : add("window " + release + " .. " + due.get()).edits();
    return Optional.of(new Fix("Widen the window to end at " + due.get(), edits));
  }

  private Optional<String> earliestEnd(Job job) {
    long end = job.release() + job.duration() + job.repairTime().orElse(0);
    Timeline timeline = analysis.checked().jobs().timeline();
    if (timeline == null) {
      return Optional.of(Long.toString(end)).filter(due -> end <= Limits.MAX_TIME);
    }
    try {
      LocalDateTime moment = timeline.endsAt(end);
      return Optional.of(moment.toString().replace('T', ' ')).filter(d -> moment.getYear() <= 9999);
    } catch (RuntimeException beyondTheCalendar) {
      return Optional.empty();
    }
  }

  private Fix add(String clause) {
    return Fixes.add(analysis, statement, clause);
  }

  private <T> Optional<T> inherited(Class<T> type) {
    return analysis.statements(DefaultsStatement.class).stream()
        .findFirst()
        .flatMap(defaults -> first(defaults.getClauses(), type));
  }

  private static <T> Optional<T> first(List<Clause> clauses, Class<T> type) {
    return clauses.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
