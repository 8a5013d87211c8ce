package org.rwnt.ide.internal.services;

import static org.rwnt.io.internal.Printable.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.rules.ResolvedJob;
import org.rwnt.dsl.internal.rules.Times;
import org.rwnt.dsl.internal.rwnt.Clause;
import org.rwnt.dsl.internal.rwnt.ColumnSetting;
import org.rwnt.dsl.internal.rwnt.DefaultsStatement;
import org.rwnt.dsl.internal.rwnt.Failure;
import org.rwnt.dsl.internal.rwnt.JobStatement;
import org.rwnt.dsl.internal.rwnt.OptOutClause;
import org.rwnt.dsl.internal.rwnt.Statement;
import org.rwnt.dsl.internal.rwnt.WorkingHours;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Job;
import org.rwnt.report.internal.Numbers;

/** Explains a clause, and sums up a job or a group. */
final class Hovers {
  private static final int MOST_NAMES = 12;
  private static final List<String> ABOUT_TIME = List.of("job", "window", "duration", "repair");

  private final Analysis analysis;

  Hovers(Analysis analysis) {
    this.analysis = analysis;
  }

  Optional<Hover> at(int offset) {
    Optional<Mention> name = new Mentions(analysis).at(offset);
    if (name.isPresent()) {
      return name.get().group() ? Optional.of(group(name.get())) : job(name.get());
    }
    return analysis
        .token(offset)
        .filter(token -> !token.isHidden() && !token.is("{") && !token.is("}"))
        .flatMap(token -> analysis.element(offset).map(element -> explain(element, token)));
  }

  /** The first few names, and how many more there are. */
  static String some(List<String> names, int most) {
    String shown =
        names.stream().limit(most).map(Printable::line).collect(Collectors.joining(", "));
    return names.size() > most ? shown + " and " + (names.size() - most) + " more" : shown;
  }

  private Hover explain(EObject element, Token token) {
    String topic = topic(element);
    List<String> paragraphs = new ArrayList<>(List.of(Meanings.of(topic)));
    EObject owner = element instanceof Statement ? element : element.eContainer();
    if (owner instanceof JobStatement job && ABOUT_TIME.contains(topic)) {
      analysis.job(job.getName()).map(ResolvedJob::job).map(this::slack).ifPresent(paragraphs::add);
    }
    analysis.checked().imports().stream()
        .filter(table -> table.statement().equals(element) && !table.jobs().isEmpty())
        .map(table -> table.jobs().stream().map(JobDraft::name).toList())
        .forEach(jobs -> paragraphs.add(count(jobs)));
    if (element instanceof Statement) {
      return new Hover(Span.of(token), topic.equals("jobs") ? "jobs from" : topic, paragraphs);
    }
    Span span = analysis.span(element);
    return new Hover(span, Lines.oneLine(analysis.text(span)), paragraphs);
  }

  private String topic(EObject element) {
    if (element instanceof Failure) {
      return "fails";
    } else if (element instanceof WorkingHours) {
      return Meanings.HOURS;
    }
    return element instanceof ColumnSetting ? Meanings.COLUMN : analysis.keyword(element).text();
  }

  private Optional<Hover> job(Mention mention) {
    return analysis
        .job(mention.name())
        .map(job -> new Hover(mention.span(), "job " + Names.write(job.name()), facts(job)));
  }

  private List<String> facts(ResolvedJob resolved) {
    List<String> facts = new ArrayList<>();
    Job job = resolved.job();
    facts.add(job == null ? "Its slack is unknown until its errors are mended." : slack(job));
    List<String> inherited =
        analysis.statements(DefaultsStatement.class).stream()
            .limit(1)
            .flatMap(defaults -> defaults.getClauses().stream())
            .filter(clause -> isInherited(clause, resolved.written()))
            .map(clause -> Lines.oneLine(analysis.text(analysis.span(clause))))
            .toList();
    if (!inherited.isEmpty()) {
      facts.add("Inherited from the defaults: " + String.join(", ", inherited) + ".");
    }
    analysis
        .importOf(resolved.name())
        .ifPresent(table -> facts.add("From " + quote(table.statement().getPath()) + "."));
    return facts;
  }

  private boolean isInherited(Clause clause, JobDraft own) {
    return !(clause instanceof OptOutClause)
        && switch (analysis.keyword(clause).text()) {
          case "window" -> own.release() == null || own.due() == null;
          case "duration" -> own.duration() == null;
          case "weight" -> own.weight() == null;
          case "failure" -> own.failureCost() == null;
          case "repair" -> own.repairTime() == null;
          case "outsource" -> own.outsourceCost() == null;
          case "must" -> own.must() == null;
          default -> own.group() == null;
        };
  }

  private String slack(Job job) {
    long room = job.due() - job.release();
    long slack = room - job.duration();
    String fit = "it takes " + time(job.duration()) + " in a window of " + time(room) + ".";
    if (slack < 0) {
      return "No slack: " + fit + " It cannot run.";
    }
    String plain = "Slack " + time(slack) + ": " + fit;
    if (job.repairTime().isEmpty()) {
      return plain;
    }
    long left = slack - job.repairTime().getAsLong();
    return plain
        + (left >= 0
            ? " With a repair, the slack is " + time(left) + "."
            : " A repair is " + time(-left) + " too long.");
  }

  private String time(long length) {
    return Times.length(length, analysis.checked().jobs().timeline() != null);
  }

  private Hover group(Mention mention) {
    List<String> members =
        analysis.checked().jobs().all().stream()
            .filter(job -> Analysis.group(job).equals(Optional.of(mention.name())))
            .map(ResolvedJob::name)
            .toList();
    Double budget = analysis.checked().groupBudgets().get(mention.name());
    String limit =
        budget == null
            ? "It has no budget of its own."
            : "Their failure levels add up to at most " + Numbers.exact(budget) + ".";
    String title = "group " + Names.write(mention.name());
    return new Hover(mention.span(), title, List.of(count(members), limit));
  }

  private static String count(List<String> jobs) {
    return Numbers.count(jobs.size(), "job")
        + (jobs.isEmpty() ? "." : ": " + some(jobs, MOST_NAMES) + ".");
  }
}
