package org.rwnt.benchmarks;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;
import org.rwnt.solver.internal.Instances;

/** Seeded problems. Sixteen in a row cover every pair of the paper's R and D. */
enum Family {
  /** The paper's distribution. */
  PUBLISHED,

  /**
   * The same shapes as a dated model in minutes, with jobs of up to 8 hours. A third cannot be
   * outsourced, half of the repairs cost money, and two of three groups have a budget.
   */
  DATED;

  private static final int[] SPREADS = {5, 10, 20, 30};
  private static final int[] BUDGETS = {2, 5, 10};

  List<Problem> sample(int jobs, int cases, long seed) {
    return IntStream.range(0, cases)
        .mapToObj(index -> draw(jobs, index, 1000 * seed + index))
        .toList();
  }

  private Problem draw(int jobs, int index, long seed) {
    Problem problem = Instances.draw(jobs, SPREADS[index / 4 % 4], SPREADS[index % 4], seed);
    problem = problem.toBuilder().budget(BUDGETS[index % 3]).build();
    return this == DATED ? dated(problem, new Random(seed)) : problem;
  }

  private static Problem dated(Problem problem, Random random) {
    ShopCalendar.Builder week = ShopCalendar.builder();
    for (int day = 1; day <= 5; day++) {
      week.shift(DayOfWeek.of(day), 6 * 60, 22 * 60);
    }
    return problem.toBuilder()
        .jobs(problem.jobs().stream().map(job -> inMinutes(job, random)).toList())
        .groupBudget("g0", problem.budget() / 4)
        .groupBudget("g1", problem.budget() / 2)
        .timeline(Timeline.of(week.build(), LocalDateTime.of(2027, 1, 4, 6, 0)))
        .build();
  }

  private static Job inMinutes(Job job, Random random) {
    Job.Builder copy =
        Job.builder(job.name())
            .window(5 * job.release() + random.nextInt(5), 5 * job.due() + 4)
            .duration(5 * job.duration() - random.nextInt(5))
            .weight(job.weight())
            .failureCost(job.failureCost())
            .repair(5 * job.repairTime().orElse(0), random.nextBoolean() ? random.nextInt(20) : 0)
            .group("g" + random.nextInt(3));
    if (random.nextInt(3) > 0) {
      job.outsourceCost().ifPresent(copy::outsourceCost);
    }
    return copy.build();
  }
}
