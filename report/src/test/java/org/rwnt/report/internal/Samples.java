package org.rwnt.report.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;
import org.rwnt.solver.Explanation;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;

/** Problems with results to show. */
final class Samples {
  static final List<String> HOSTILE =
      List.of(
          "<img src=x onerror=alert(1)>",
          "</script><script>alert(2)</script>",
          "\" autofocus onfocus='alert(3)' x=\"",
          "{{title}} &amp; <!--",
          "=1+1",
          "tür, 塗装 🎨");

  record Sample(Problem problem, Result result) {
    String html() {
      return HtmlReport.of(problem, result);
    }

    String text() {
      return TextReport.of(problem, result);
    }

    String json() {
      return ResultJson.write(problem, result);
    }

    Sample with(Result.Builder changed) {
      return new Sample(problem, changed.build());
    }
  }

  private Samples() {}

  static Sample solved(Problem problem) {
    return new Sample(problem, Solver.solve(problem, SolveOptions.builder().threads(1).build()));
  }

  static List<Result> sweep(Problem problem, double... budgets) {
    List<Result> results = new ArrayList<>();
    for (double budget : budgets) {
      results.add(solved(problem.toBuilder().budget(budget).build()).result());
    }
    return results;
  }

  /** Plan 1 costs 30 + 60 × doors, and plan 2 costs 30 + 40 × panels. */
  static Sample paintShop() {
    Problem problem =
        Problem.builder()
            .name("Paint shop")
            .budget(1)
            .job(job("frames", 14, 10, 30, 20).repair(5).build())
            .job(job("doors", 20, 12, 100, 60).build())
            .job(job("panels", 28, 12, 50, 40).build())
            .build();
    Map<String, Double> worstCase = new LinkedHashMap<>();
    worstCase.put("doors", 0.4);
    worstCase.put("panels", 0.6);
    Result result =
        Result.builder(Status.OPTIMAL)
            .budget(1)
            .objective(54)
            .bound(54)
            .accepted(List.of("doors", "panels"))
            .rejected(List.of("frames"))
            .plans(
                List.of(
                    plan(0.4, Run.of("doors", 0, 12, false), Run.of("panels", 12, 27, true)),
                    plan(0.6, Run.of("doors", 0, 15, true), Run.of("panels", 15, 27, false))))
            .worstCase(worstCase)
            .seconds(0.01)
            .build();
    return new Sample(problem, result);
  }

  /** The paint shop with one reversal known, one infeasible and one cut short. */
  static Sample explained() {
    Map<String, OptionalDouble> reversed =
        Map.of("doors", OptionalDouble.of(120), "frames", OptionalDouble.empty());
    Explanation explanation = Explanation.builder().reversed(reversed).onePlan(70).build();
    return paintShop().with(paintShop().result().toBuilder().explanation(explanation));
  }

  /** The paint shop's numbers as working minutes, with a shift that ends at minute 12. */
  static Sample datedPaintShop() {
    ShopCalendar calendar =
        ShopCalendar.builder()
            .shift(DayOfWeek.MONDAY, 8 * 60, 8 * 60 + 12)
            .shift(DayOfWeek.TUESDAY, 9 * 60, 10 * 60)
            .build();
    Timeline timeline = Timeline.of(calendar, LocalDateTime.parse("2027-01-04T08:00"));
    Sample plain = paintShop();
    return new Sample(plain.problem().toBuilder().timeline(timeline).build(), plain.result());
  }

  static Sample infeasible() {
    Problem problem =
        Problem.builder()
            .job(Job.builder("a").window(0, 10).duration(8).pin(Pin.ACCEPT).build())
            .job(Job.builder("b").window(1, 12).duration(7).pin(Pin.ACCEPT).build())
            .build();
    return new Sample(
        problem, Result.builder(Status.INFEASIBLE).conflict(List.of("a", "b")).build());
  }

  static Sample unknown() {
    return paintShop().with(Result.builder(Status.UNKNOWN).budget(1).bound(12.5));
  }

  /** The names are those of jobs, and also of the model, groups and scenarios. */
  static Sample named(List<String> names) {
    Problem.Builder problem = Problem.builder().name(names.get(1)).budget(1);
    for (String name : names) {
      problem.job(job(name, 10L * names.size() + 4, 10, 100, 40).group(name).build());
      problem.groupBudget(name, 0.75).scenario(name, Map.of(name, 0.5));
    }
    return solved(problem.build());
  }

  /** Two working weeks with a lunch break, a holiday, a group budget and scenarios. */
  static Sample fortnight() {
    ShopCalendar.Builder calendar = ShopCalendar.builder().closed(LocalDate.parse("2027-01-06"));
    for (int day = 1; day <= 5; day++) {
      calendar.shift(DayOfWeek.of(day), 8 * 60, 12 * 60).shift(DayOfWeek.of(day), 13 * 60, 17 * 60);
    }
    Problem.Builder problem =
        Problem.builder()
            .name("Coating line, weeks 1 and 2")
            .budget(2)
            .groupBudget("resin", 1)
            .timeline(Timeline.of(calendar.build(), LocalDateTime.parse("2027-01-04T08:00")));
    Random random = new Random(4);
    for (int i = 0; i < 20; i++) {
      long release = 480L * (i * 8 / 20);
      Job.Builder job =
          Job.builder("PO-" + (1040 + i))
              .window(release, release + 960)
              .duration(120 + 30 * random.nextInt(7))
              .weight(600 + 100 * random.nextInt(30))
              .failureCost(800 + 100 * random.nextInt(30))
              .repair(90 + 30 * random.nextInt(4), 40)
              .outsourceCost(500 + 100 * random.nextInt(30));
      problem.job((i % 3 == 0 ? job.group("resin") : job).build());
    }
    problem.scenario("bad resin", Map.of("PO-1043", 1.0, "PO-1046", 0.5));
    return solved(problem.scenario("worn nozzle", Map.of("PO-1050", 0.8)).build());
  }

  /** Workable plans of any number, each with its own repairs and outsourcing. Not an optimum. */
  static Sample large(int jobs, int planCount) {
    Problem.Builder problem = Problem.builder().budget(3);
    List<String> names = new ArrayList<>();
    for (int j = 0; j < jobs; j++) {
      names.add("order_" + j);
      problem.job(
          job(names.get(j), 20L * j + 60, 12, 50, 100 + j).window(20L * j, 20L * j + 60).build());
    }
    Random random = new Random(1);
    List<Plan> plans = new ArrayList<>();
    for (int k = 0; k < planCount; k++) {
      List<Run> runs = new ArrayList<>();
      List<String> outsourced = List.of(names.get(random.nextInt(jobs)));
      for (int j = 0; j < jobs; j++) {
        boolean repair = random.nextInt(5) == 0;
        if (!outsourced.contains(names.get(j))) {
          runs.add(Run.of(names.get(j), 20L * j, 20L * j + (repair ? 15 : 12), repair));
        }
      }
      plans.add(
          Plan.builder().share(1.0 / planCount).schedule(runs).outsourced(outsourced).build());
    }
    Result.Builder result =
        Result.builder(Status.FEASIBLE).budget(3).objective(500).bound(400).accepted(names);
    return new Sample(
        problem.build(), result.plans(plans).worstCase(Map.of("order_1", 1.0)).build());
  }

  private static Job.Builder job(String name, long due, long duration, int weight, int failure) {
    return Job.builder(name)
        .window(0, due)
        .duration(duration)
        .weight(weight)
        .failureCost(failure)
        .repair(3)
        .outsourceCost(90);
  }

  private static Plan plan(double share, Run... runs) {
    return Plan.builder().share(share).schedule(List.of(runs)).build();
  }
}
