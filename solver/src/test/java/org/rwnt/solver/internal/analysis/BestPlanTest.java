package org.rwnt.solver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.oracle.Drawn;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;

class BestPlanTest {
  private static final Problem SHOP = SmallProblems.paintShop();
  private static final List<String> ACCEPTED = List.of("doors", "panels");

  private static Recourse recourse(
      Problem problem, List<String> accepted, Map<String, Double> levels) {
    return Solver.recourse(problem, accepted, levels, SolveOptions.defaults());
  }

  private static List<String> names(Problem problem) {
    return problem.jobs().stream().map(Job::name).toList();
  }

  @Property(seed = "1", tries = 800)
  void findsTheCheapestOfAllEnumeratedPlans(
      @ForAll(supplier = Drawn.Seven.class) Problem problem, @ForAll long seed) {
    Random random = new Random(seed);
    List<String> accepted = names(problem).stream().filter(job -> random.nextInt(5) > 0).toList();
    Map<String, Double> levels = new HashMap<>();
    names(problem).forEach(job -> levels.put(job, random.nextInt(5) / 4.0));
    double cheapest = Oracle.recourse(problem, accepted, levels);
    if (Double.isInfinite(cheapest)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> recourse(problem, accepted, levels))
          .withMessageContaining("cannot all run: \"j");
      return;
    }
    Recourse recourse = recourse(problem, accepted, levels);
    assertThat(recourse.optimal()).isTrue();
    assertThat(recourse.cost()).isCloseTo(cheapest, Oracle.tolerance(cheapest));
    assertThat(faults(problem, accepted, levels, recourse)).isEmpty();
  }

  /** The verifier checks the plan and its cost in a problem where these failures are the worst. */
  private static List<String> faults(
      Problem problem, List<String> accepted, Map<String, Double> levels, Recourse recourse) {
    Problem known =
        SmallProblems.withEachJob(
            Problem.builder().jobs(problem.jobs()).build(),
            job ->
                job.toBuilder()
                    .pin(Pin.FREE)
                    .failureCost(job.failureCost() * levels.getOrDefault(job.name(), 0.0))
                    .build());
    Map<String, Double> full = new HashMap<>();
    accepted.forEach(job -> full.put(job, 1.0));
    return Solver.verify(
        known,
        Result.builder(Status.FEASIBLE)
            .budget(accepted.size())
            .objective(recourse.cost())
            .bound(0)
            .accepted(accepted)
            .rejected(names(problem).stream().filter(job -> !accepted.contains(job)).toList())
            .plans(List.of(recourse.plan()))
            .worstCase(full)
            .build());
  }

  @Example
  void costsTheObjectiveAtTheWorstCase() {
    Recourse recourse = recourse(SHOP, ACCEPTED, Map.of("doors", 0.4, "panels", 0.6));
    assertThat(recourse.cost()).isEqualTo(54);
    assertThat(recourse.withinBudget()).isTrue();
  }

  @Example
  void repairsNoJobThatHasNotFailed() {
    assertThat(recourse(SHOP, ACCEPTED, Map.of()).plan().schedule())
        .hasSize(2)
        .noneMatch(Run::repair);
  }

  @Example
  void saysWhenTheFailuresExceedABudgetByMoreThanRounding() {
    Problem grouped =
        SmallProblems.withEachJob(SHOP, job -> job.toBuilder().group("all").build()).toBuilder()
            .groupBudget("all", 0.3)
            .build();
    Map<String, Double> levels = Map.of("doors", 0.1, "panels", 0.2);
    assertThat(recourse(grouped, ACCEPTED, levels).withinBudget()).isTrue();
    assertThat(recourse(grouped, ACCEPTED, Map.of("doors", 0.31)).withinBudget()).isFalse();
    assertThat(recourse(SHOP, ACCEPTED, Map.of("doors", 1.0, "panels", 0.01)).withinBudget())
        .isFalse();
  }

  @Example
  void withoutTimeItGivesAPlanAndDoesNotCallItOptimal() {
    Problem large = Instances.draw(200, 10, 20, 1);
    SolveOptions noTime = SolveOptions.builder().timeLimit(Duration.ZERO).build();
    Recourse recourse = Solver.recourse(large, names(large), Map.of("j1", 1.0), noTime);
    assertThat(recourse.optimal()).isFalse();
    assertThat(faults(large, names(large), Map.of("j1", 1.0), recourse)).isEmpty();
  }

  @Example
  void refusesUnknownJobsAndImpossibleLevels() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recourse(SHOP, List.of("roofs"), Map.of()))
        .withMessage("\"roofs\" is accepted, but is not a job");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recourse(SHOP, ACCEPTED, Map.of("roofs", 1.0)))
        .withMessage("\"roofs\" fails, but is not a job");
    for (double level : new double[] {-0.1, 1.1, Double.NaN}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> recourse(SHOP, ACCEPTED, Map.of("doors", level)))
          .withMessageContaining("from 0 to 1");
    }
  }
}
