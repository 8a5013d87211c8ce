package org.rwnt.dsl.internal.formulation;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.internal.JsonReader;
import org.rwnt.io.internal.JsonValue;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.Suggestions;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;
import org.rwnt.model.internal.Limits;

/** Gathers a problem from the top-level fields of a formulation, in whatever order they come. */
final class ProblemFields {
  private static final String BAD_VALUE = "bad-formulation";
  private static final int LAST_YEAR = 9999;

  private final Problem.Builder problem = Problem.builder();
  private final ShopCalendar.Builder calendar = ShopCalendar.builder();
  private final List<Job> jobs = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, JsonValue> scenarios = new LinkedHashMap<>();
  private @Nullable JsonValue origin;
  private boolean hasCalendar;

  /** Consumes the value on which {@code json} stands. An unknown field is ignored. */
  void read(String field, JsonReader json) {
    switch (field) {
      case "name" -> problem.name(json.value().asString());
      case "budget" -> take(json.value(), budget -> problem.budget(budget.asDouble()));
      case "groupBudgets" -> json.value().asMap().forEach(this::groupBudget);
      case "origin" -> origin = json.value();
      case "shifts" -> each(json, this::shift);
      case "closed" -> each(json, this::closed);
      case "jobs" -> each(json, this::job);
      case "scenarios" -> each(json, this::scenario);
      default -> json.skip();
    }
  }

  /** All that the occurrences depend on. */
  Problem jobsAlone() {
    return Problem.builder().jobs(jobs).build();
  }

  Problem problem(JsonValue root) {
    scenarios.forEach((name, levels) -> problem.scenario(name, levels(levels)));
    if (origin != null) {
      take(origin, this::timeline);
    } else if (hasCalendar) {
      throw root.error(BAD_VALUE, "working hours need the field \"origin\"");
    }
    return problem.jobs(jobs).build();
  }

  private void groupBudget(String group, JsonValue value) {
    take(value, budget -> problem.groupBudget(group, budget.asDouble()));
  }

  private void job(JsonValue json) {
    JsonValue name = json.get("name");
    if (!names.add(name.asString())) {
      throw name.error(BAD_VALUE, "two jobs are called " + Printable.quote(name.asString()));
    }
    if (names.size() > Limits.MAX_JOBS) {
      throw json.error("too-many-jobs", "more than the limit of " + Limits.MAX_JOBS + " jobs");
    }
    Job.Builder job = Job.builder(name.asString());
    take(json.get("release"), release -> job.window(release.asLong(), release.asLong()));
    take(json.get("due"), due -> job.window(json.get("release").asLong(), due.asLong()));
    take(json.get("duration"), duration -> job.duration(duration.asLong()));
    optional(json, "weight", weight -> job.weight(weight.asDouble()));
    optional(json, "failureCost", cost -> job.failureCost(cost.asDouble()));
    optional(json, "repairTime", time -> job.repair(time.asLong()));
    optional(
        json, "repairCost", cost -> job.repair(json.get("repairTime").asLong(), cost.asDouble()));
    optional(json, "outsourceCost", cost -> job.outsourceCost(cost.asDouble()));
    optional(json, "must", must -> job.pin(pin(must)));
    optional(json, "group", group -> job.group(group.asString()));
    jobs.add(job.build());
  }

  private static Pin pin(JsonValue must) {
    return switch (must.asString()) {
      case "accept" -> Pin.ACCEPT;
      case "reject" -> Pin.REJECT;
      default -> throw must.error(BAD_VALUE, "\"must\" must be \"accept\" or \"reject\"");
    };
  }

  private void scenario(JsonValue json) {
    JsonValue name = json.get("name");
    if (scenarios.put(name.asString(), json.get("levels")) != null) {
      throw name.error(BAD_VALUE, "two scenarios are called " + Printable.quote(name.asString()));
    }
  }

  private Map<String, Double> levels(JsonValue json) {
    Map<String, Double> levels = new LinkedHashMap<>();
    json.asMap()
        .forEach(
            (job, level) -> {
              if (!names.contains(job)) {
                String message = "there is no job " + Printable.quote(job);
                throw level.error(BAD_VALUE, message, Suggestions.hint(job, names));
              }
              if (level.asDouble() < 0 || level.asDouble() > 1) {
                throw level.error(BAD_VALUE, "a failure level must be from 0 to 1");
              }
              levels.put(job, level.asDouble());
            });
    return levels;
  }

  private void shift(JsonValue json) {
    DayOfWeek day = DayOfWeek.of(between(json.get("day"), 1, 7));
    int start = between(json.get("start"), 0, 1439);
    calendar.shift(day, start, between(json.get("end"), start + 1, start + 1440));
    hasCalendar = true;
  }

  private void closed(JsonValue json) {
    calendar.closed(LocalDate.parse(spelt(json, "2027-01-06")));
    hasCalendar = true;
  }

  private void timeline(JsonValue json) {
    LocalDateTime start = LocalDateTime.parse(spelt(json, "2027-01-04T08:00"));
    Timeline timeline = Timeline.of(calendar.build(), start);
    long last = timeline.workingMinutes(LocalDate.of(LAST_YEAR + 1, 1, 1).atStartOfDay());
    for (Job job : jobs) {
      if (job.due() > last) {
        String name = Printable.quote(job.name());
        throw json.error(BAD_VALUE, "from here, job " + name + " is due after the year 9999");
      }
    }
    problem.timeline(timeline);
  }

  /** The string, if it has digits and signs where the example has. */
  private static String spelt(JsonValue json, String example) {
    if (!json.asString().matches(example.replaceAll("\\d", "[0-9]"))) {
      throw json.error(BAD_VALUE, "this must be written like " + example);
    }
    return json.asString();
  }

  private static int between(JsonValue json, int least, int most) {
    if (json.asLong() < least || json.asLong() > most) {
      throw json.error(BAD_VALUE, "this must be from " + least + " to " + most);
    }
    return (int) json.asLong();
  }

  private static void each(JsonReader json, Consumer<JsonValue> action) {
    json.beginList();
    while (json.nextElement()) {
      take(json.value(), action);
    }
  }

  private static void optional(JsonValue object, String field, Consumer<JsonValue> action) {
    object.find(field).ifPresent(value -> take(value, action));
  }

  /** Gives a place to what the model's builders refuse. */
  private static void take(JsonValue value, Consumer<JsonValue> action) {
    try {
      action.accept(value);
    } catch (IllegalArgumentException refused) {
      throw value.error(BAD_VALUE, String.valueOf(refused.getMessage()));
    } catch (DateTimeException noSuchDate) {
      throw value.error(BAD_VALUE, "there is no such date");
    }
  }
}
