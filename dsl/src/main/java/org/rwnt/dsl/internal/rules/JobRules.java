package org.rwnt.dsl.internal.rules;

import static org.rwnt.io.internal.Printable.quote;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.draft.When;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Job;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;
import org.rwnt.model.internal.Limits;

/** Turns jobs as they were written into jobs for the solver, and reports what is wrong. */
public final class JobRules {
  private final Findings findings;
  private final Map<String, Place> names = new HashMap<>();

  private JobRules(Findings findings) {
    this.findings = findings;
  }

  /**
   * Checks the jobs, and applies the defaults and the calendar. An empty window end or duration
   * stands for one that its reader could not understand, and has reported.
   */
  public static ResolvedJobs resolve(
      List<JobDraft> jobs,
      @Nullable JobDraft defaults,
      @Nullable Clause<ShopCalendar> calendar,
      Findings findings) {
    if (jobs.size() > Limits.MAX_JOBS) {
      tooMany(jobs.get(Limits.MAX_JOBS).place(), findings);
      return new ResolvedJobs(List.of(), null);
    }
    return new JobRules(findings).resolve(jobs, defaults, calendar);
  }

  /** Reports the first job past the limit. */
  public static void tooMany(Place place, Findings findings) {
    findings.error(
        place,
        Codes.TOO_MANY_JOBS,
        "there are more jobs than the limit of " + Limits.MAX_JOBS,
        "Split the model into periods that do not overlap.");
  }

  /** Reports a name that is empty, and says if all is well. */
  public static boolean named(String name, String what, Place place, Findings findings) {
    boolean empty = SourceText.trim(name).isEmpty();
    if (empty) {
      String message = "the name of a " + what + " must not be empty";
      findings.error(place, Codes.EMPTY_NAME, message, "Give it a name.");
    }
    return !empty;
  }

  /** The value of a clause; empty if it was left out or opted out of. */
  public static <T> Optional<T> value(@Nullable Clause<T> clause) {
    return clause == null ? Optional.empty() : clause.value();
  }

  private ResolvedJobs resolve(
      List<JobDraft> jobs, @Nullable JobDraft defaults, @Nullable Clause<ShopCalendar> calendar) {
    List<JobDraft> effective = jobs.stream().map(job -> Defaults.apply(job, defaults)).toList();
    List<JobDraft> all = new ArrayList<>(effective);
    if (defaults != null) {
      all.add(defaults);
    }
    TimeStyle style = new TimeStyle(all, findings);
    ClauseRules clauses = new ClauseRules(style, findings);
    if (defaults != null && clauses.check(defaults)) {
      isForwards(defaults);
    }
    if (calendar != null) {
      style.calendar(calendar.place());
    }
    Timeline timeline = style.isDated() ? timeline(effective, calendar) : null;
    FitRules fit = new FitRules(timeline != null, findings);
    List<ResolvedJob> resolved = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      JobDraft draft = effective.get(i);
      boolean named = hasOwnName(draft);
      boolean complete = isComplete(draft);
      boolean sound = clauses.check(draft) && isForwards(draft);
      Job job = named && complete && sound ? job(draft, timeline) : null;
      resolved.add(new ResolvedJob(jobs.get(i), draft, job));
      if (job != null) {
        fit.check(job, jobs.get(i));
      }
    }
    return new ResolvedJobs(List.copyOf(resolved), timeline);
  }

  /** Counts from the earliest release. */
  private static @Nullable Timeline timeline(
      List<JobDraft> jobs, @Nullable Clause<ShopCalendar> calendar) {
    return jobs.stream()
        .flatMap(job -> value(job.release()).stream())
        .filter(release -> !(release instanceof When.Plain))
        .map(Times::start)
        .min(Comparator.naturalOrder())
        .map(origin -> Timeline.of(value(calendar).orElse(ShopCalendar.always()), origin))
        .orElse(null);
  }

  private boolean hasOwnName(JobDraft job) {
    if (!named(job.name(), "job", job.place(), findings)) {
      return false;
    }
    Place first = names.putIfAbsent(Names.normal(job.name()), job.place());
    if (first != null) {
      findings.error(
          job.place(),
          Codes.DUPLICATE_NAME,
          "there is already a job called " + quote(job.name()),
          "The other is at " + Findings.where(first, job.place()) + ". Rename or remove one.");
    }
    return first == null;
  }

  private boolean isComplete(JobDraft job) {
    if (job.release() == null && job.due() == null) {
      missing(job, "window", "a release and a due time, as in \"window 0 .. 20\"");
    } else if (job.release() == null || job.due() == null) {
      String end = job.release() == null ? "release" : "due time";
      missing(job, end, "its " + end);
    }
    if (job.duration() == null) {
      missing(job, "duration", "its machine time, as in \"duration 10\"");
    }
    return value(job.release()).isPresent()
        && value(job.due()).isPresent()
        && value(job.duration()).isPresent();
  }

  private void missing(JobDraft job, String what, String remedy) {
    String message = "job " + quote(job.name()) + " has no " + what;
    findings.error(job.place(), Codes.MISSING_CLAUSE, message, "Add " + remedy + ".");
  }

  private boolean isForwards(JobDraft job) {
    When release = value(job.release()).orElse(null);
    Clause<When> dueClause = job.due();
    When due = value(dueClause).orElse(null);
    if (release == null || dueClause == null || due == null || !isBefore(due, release)) {
      return true;
    }
    findings.error(
        dueClause.place(),
        Codes.BACKWARDS_WINDOW,
        "the window ends at " + Times.show(due) + ", before it starts at " + Times.show(release),
        "The release comes first, then the due time.");
    return false;
  }

  private static boolean isBefore(When due, When release) {
    if (due instanceof When.Plain end && release instanceof When.Plain start) {
      return end.number().compareTo(start.number()) < 0;
    }
    LocalDateTime start = Times.start(release);
    return due instanceof When.Day day
        ? day.date().isBefore(start.toLocalDate())
        : Times.end(due).isBefore(start);
  }

  private static Job job(JobDraft draft, @Nullable Timeline timeline) {
    When release = value(draft.release()).orElseThrow();
    When due = value(draft.due()).orElseThrow();
    Job.Builder job = Job.builder(Names.normal(draft.name()));
    if (timeline == null) {
      job.window(
          ((When.Plain) release).number().longValue(), ((When.Plain) due).number().longValue());
    } else {
      job.window(
          timeline.workingMinutes(Times.start(release)), timeline.workingMinutes(Times.end(due)));
    }
    job.duration(value(draft.duration()).orElseThrow().amount().longValue());
    double repairCost = value(draft.repairCost()).orElse(BigDecimal.ZERO).doubleValue();
    value(draft.repairTime()).ifPresent(time -> job.repair(time.amount().longValue(), repairCost));
    value(draft.weight()).map(BigDecimal::doubleValue).ifPresent(job::weight);
    value(draft.failureCost()).map(BigDecimal::doubleValue).ifPresent(job::failureCost);
    value(draft.outsourceCost()).map(BigDecimal::doubleValue).ifPresent(job::outsourceCost);
    value(draft.must()).ifPresent(job::pin);
    value(draft.group()).map(Names::normal).ifPresent(job::group);
    return job.build();
  }
}
