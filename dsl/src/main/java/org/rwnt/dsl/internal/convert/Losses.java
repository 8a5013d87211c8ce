package org.rwnt.dsl.internal.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rwnt.dsl.internal.table.Spelling;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;

/** What a problem says that a format has no way to say, in words for a message. */
final class Losses {
  private final Problem problem;
  private final List<String> lost = new ArrayList<>();

  private Losses(Problem problem) {
    this.problem = problem;
  }

  static List<String> inModel(Problem problem) {
    Losses losses = new Losses(problem);
    Stream<String> labels =
        Stream.concat(problem.name().stream(), problem.scenarios().keySet().stream());
    losses.names(
        Stream.concat(losses.jobsAndGroups(), labels),
        name ->
            name.isBlank() || name.chars().anyMatch(c -> c != '\t' && Character.isISOControl(c)));
    return losses.lost;
  }

  static List<String> inTable(Problem problem) {
    Losses losses = new Losses(problem);
    losses.add(
        problem.timeline().filter(t -> !t.calendar().equals(ShopCalendar.always())).isPresent(),
        "the calendar");
    losses.statements();
    losses.names(
        losses.jobsAndGroups(),
        name ->
            name.isEmpty()
                || name.indexOf(0) >= 0
                || !Spelling.name(Spelling.cell(name)).equals(name));
    return losses.lost;
  }

  static List<String> inPublished(Problem problem) {
    Losses losses = new Losses(problem);
    losses.add(problem.timeline().isPresent(), "the dates");
    losses.statements();
    losses.jobs(job -> job.repairTime().isEmpty(), "cannot be repaired");
    losses.jobs(job -> job.outsourceCost().isEmpty(), "cannot be outsourced");
    losses.jobs(job -> job.repairCost() > 0, "has a repair cost");
    losses.jobs(job -> job.pin() == Pin.ACCEPT, "must be accepted");
    losses.jobs(job -> job.pin() == Pin.REJECT, "must be rejected");
    losses.jobs(job -> job.group().isPresent(), "is in a group");
    return losses.lost;
  }

  private void statements() {
    add(!problem.groupBudgets().isEmpty(), "the budgets of the groups");
    add(!problem.scenarios().isEmpty(), "the scenarios");
  }

  private void add(boolean present, String what) {
    if (present) {
      lost.add(what);
    }
  }

  private void jobs(Predicate<Job> test, String fact) {
    List<Job> jobs = problem.jobs().stream().filter(test).toList();
    if (!jobs.isEmpty()) {
      String others = jobs.size() > 1 ? " (like " + (jobs.size() - 1) + " more)" : "";
      lost.add("that job " + Printable.quote(jobs.get(0).name()) + " " + fact + others);
    }
  }

  private Stream<String> jobsAndGroups() {
    return problem.jobs().stream()
        .flatMap(job -> Stream.concat(Stream.of(job.name()), job.group().stream()));
  }

  private void names(Stream<String> names, Predicate<String> unwritable) {
    names
        .filter(unwritable)
        .findFirst()
        .ifPresent(name -> lost.add("the exact spelling of the name " + Printable.quote(name)));
  }
}
