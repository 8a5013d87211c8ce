package org.rwnt.dsl.internal;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;

/** Problems with awkward names and numbers, for round trips. */
public final class RandomProblems {
  private static final List<String> NAMES =
      List.of(
          "=1+1",
          "'=1+1",
          "+49",
          "-x",
          "@SUM(A1)",
          "=\"007\"",
          "007",
          "none",
          "'none",
          "Total",
          "job",
          "tür_2",
          "扉",
          "PO-1042 A",
          "a,b;c",
          "say \"hi\"",
          "data\\new",
          "end\\",
          "</script>",
          "'quoted'",
          "1,234",
          "2027-01-04",
          "#1",
          "// no comment",
          "😀",
          "sep=;");
  private static final List<Double> COSTS =
      List.of(0.0, 1.0, 12.5, 1.234, 0.1 + 0.2, 1e-7, 1e12, 123_456.789, 1 / 3.0);

  private RandomProblems() {}

  /** Only what a table can hold: jobs, with plain times or dates. */
  public static Problem jobsOnly(Random random) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    Problem.Builder problem = Problem.builder();
    boolean dated = random.nextBoolean();
    long unit = pick(random, dated ? List.of(1L, 240L) : List.of(1L, 40_000_000_000_000L));
    for (int i = 0, count = 1 + random.nextInt(8); i < count; i++) {
      problem.job(job(names.get(i), i == 0 ? 0 : random.nextInt(12), unit, random));
    }
    if (dated) {
      LocalDateTime origin = LocalDateTime.of(2027, 1, 4, 4 * random.nextInt(6), 0);
      problem.timeline(Timeline.of(ShopCalendar.always(), origin));
    }
    return problem.build();
  }

  /** With a title, budgets, a scenario and, if it is dated, working hours. */
  public static Problem full(Random random) {
    Problem jobs = jobsOnly(random);
    Job first = jobs.jobs().get(0);
    Problem.Builder problem = jobs.toBuilder().name(pick(random, NAMES));
    problem.budget(pick(random, COSTS));
    first.group().ifPresent(group -> problem.groupBudget(group, pick(random, COSTS)));
    problem.scenario(pick(random, NAMES), Map.of(first.name(), random.nextDouble()));
    if (jobs.timeline().isPresent()) {
      LocalDateTime origin = jobs.timeline().get().origin();
      ShopCalendar.Builder calendar = ShopCalendar.builder();
      for (DayOfWeek day : DayOfWeek.values()) {
        if (day == DayOfWeek.TUESDAY || random.nextBoolean()) {
          int start = 240 * random.nextInt(4);
          calendar
              .shift(day, start, start + 240)
              .shift(day, 1200, pick(random, List.of(1440, 1380)));
        } else if (day == DayOfWeek.SATURDAY) {
          calendar.shift(day, 1320, 1440).closed(origin.toLocalDate().plusDays(2));
        } else if (day == DayOfWeek.SUNDAY) {
          calendar.closed(origin.toLocalDate().plusDays(3));
        }
      }
      problem.timeline(Timeline.of(calendar.build(), origin));
    }
    return problem.build();
  }

  private static Job job(String name, long release, long unit, Random random) {
    Job.Builder job =
        Job.builder(name)
            .window(release * unit, (release + random.nextInt(13)) * unit)
            .duration(1 + random.nextInt(3) * unit)
            .weight(pick(random, COSTS))
            .failureCost(pick(random, COSTS))
            .pin(pick(random, List.of(Pin.values())));
    if (random.nextBoolean()) {
      job.repair(random.nextInt(3) * unit, pick(random, COSTS));
    }
    if (random.nextBoolean()) {
      job.outsourceCost(pick(random, COSTS));
    }
    return (random.nextBoolean() ? job.group(pick(random, NAMES)) : job).build();
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
