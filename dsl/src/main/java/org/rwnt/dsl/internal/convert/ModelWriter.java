package org.rwnt.dsl.internal.convert;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;

/** Writes a problem in the language, with every job spelt out. */
public final class ModelWriter {
  private static final int DAY = 24 * 60;
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

  private ModelWriter() {}

  public static String text(Problem problem) {
    List<String> paragraphs = new ArrayList<>();
    problem.name().ifPresent(title -> paragraphs.add("model " + Names.quote(title)));
    paragraphs.add(budgets(problem));
    problem
        .timeline()
        .map(Timeline::calendar)
        .filter(calendar -> !calendar.equals(ShopCalendar.always()))
        .ifPresent(calendar -> paragraphs.add(calendar(calendar)));
    Values values = new Values(problem);
    problem.jobs().forEach(job -> paragraphs.add(job(job, values)));
    problem.scenarios().forEach((name, levels) -> paragraphs.add(scenario(name, levels)));
    return String.join("\n\n", paragraphs) + "\n";
  }

  /** The budget of a group without jobs limits nothing, and the language has no way to say it. */
  private static String budgets(Problem problem) {
    Set<String> groups =
        problem.jobs().stream().flatMap(job -> job.group().stream()).collect(Collectors.toSet());
    StringBuilder text = new StringBuilder("budget " + Values.number(problem.budget()));
    problem
        .groupBudgets()
        .forEach(
            (group, budget) -> {
              if (groups.contains(group)) {
                text.append("\nbudget " + Values.number(budget) + " for " + Names.write(group));
              }
            });
    return text.toString();
  }

  private static String job(Job job, Values values) {
    List<String> clauses = new ArrayList<>();
    clauses.add("window " + values.release(job) + " .. " + values.due(job));
    clauses.add("duration " + values.length(job.duration()));
    clauses.add("weight " + Values.number(job.weight()));
    if (job.failureCost() > 0) {
      clauses.add("failure costs " + Values.number(job.failureCost()));
    }
    String repairCost = job.repairCost() > 0 ? " costs " + Values.number(job.repairCost()) : "";
    job.repairTime().ifPresent(t -> clauses.add("repair takes " + values.length(t) + repairCost));
    job.outsourceCost().ifPresent(cost -> clauses.add("outsource costs " + Values.number(cost)));
    if (job.pin() != Pin.FREE) {
      clauses.add(job.pin() == Pin.ACCEPT ? "must accept" : "must reject");
    }
    job.group().ifPresent(group -> clauses.add("group " + Names.write(group)));
    return block("job " + Names.write(job.name()), clauses);
  }

  private static String scenario(String name, Map<String, Double> levels) {
    List<String> failures = new ArrayList<>();
    levels.forEach(
        (job, level) -> failures.add(Names.write(job) + " fails " + Values.number(level)));
    return block("scenario " + Names.quote(name), failures);
  }

  private static String calendar(ShopCalendar calendar) {
    List<String> entries = new ArrayList<>();
    for (int first = 0, last = 0; first < DAYS.size(); first = ++last) {
      String hours = hours(calendar, first);
      while (last + 1 < DAYS.size() && hours(calendar, last + 1).equals(hours)) {
        last++;
      }
      if (!hours.isEmpty()) {
        entries.add(DAYS.get(first) + (last > first ? " .. " + DAYS.get(last) : "") + " " + hours);
      }
    }
    for (LocalDate first : calendar.closedDays()) {
      if (!calendar.closedDays().contains(first.minusDays(1))) {
        LocalDate last = first;
        while (calendar.closedDays().contains(last.plusDays(1))) {
          last = last.plusDays(1);
        }
        entries.add("closed " + first + (last.equals(first) ? "" : " .. " + last));
      }
    }
    return block("calendar", entries);
  }

  private static String hours(ShopCalendar calendar, int weekday) {
    return calendar.shifts().stream()
        .filter(shift -> shift.day() == DayOfWeek.of(weekday + 1))
        .map(shift -> clock(shift.startMinute()) + " .. " + clock(shift.endMinute()))
        .collect(Collectors.joining(", "));
  }

  private static String clock(int minute) {
    int ofDay = minute > DAY ? minute - DAY : minute;
    return String.format(Locale.ROOT, "%02d:%02d", ofDay / 60, ofDay % 60);
  }

  private static String block(String head, List<String> lines) {
    return lines.isEmpty() ? head + " {}" : head + " {\n  " + String.join("\n  ", lines) + "\n}";
  }
}
