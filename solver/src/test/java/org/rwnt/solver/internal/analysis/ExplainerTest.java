package org.rwnt.solver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.Explanation;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.oracle.Drawn;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;

class ExplainerTest {
  private static SolveOptions.Builder explaining() {
    return SolveOptions.builder().explain(true).threads(2);
  }

  private static Problem pinned(Problem problem, Function<Job, Pin> pin) {
    return SmallProblems.withEachJob(problem, job -> job.toBuilder().pin(pin.apply(job)).build());
  }

  @Example
  void explainsThePaintShop() {
    Explanation explanation =
        Solver.solve(SmallProblems.paintShop(), explaining().build()).explanation().orElseThrow();
    assertThat(explanation.reversed().keySet()).containsExactly("frames", "doors", "panels");
    assertThat(explanation.reversed().get("frames")).hasValueCloseTo(100.909, within(1e-3));
    assertThat(explanation.reversed().get("doors")).hasValueCloseTo(120.0, within(1e-6));
    assertThat(explanation.onePlan()).hasValueCloseTo(70.0, within(1e-6));
    assertThat(explanation.ignoringFailures()).hasValueCloseTo(54.0, within(1e-6));
  }

  @Property(seed = "1", tries = 100)
  void eachFigureIsTheOracles(@ForAll(supplier = Drawn.Five.class) Problem problem) {
    check(problem, Solver.solve(problem, explaining().build()));
  }

  @Property(seed = "2", tries = 30)
  void thePlanLimitHoldsForEachFigure(@ForAll(supplier = Drawn.Contested.class) Problem problem) {
    check(problem, Solver.solve(problem, explaining().planLimit(1).build()));
    check(
        problem,
        Solver.solve(problem, explaining().planLimit(2).timeLimit(Duration.ofHours(1)).build()));
  }

  private static void check(Problem problem, Result result) {
    if (result.status() == Status.INFEASIBLE) {
      assertThat(result.explanation()).isEmpty();
      return;
    }
    int limit = result.planLimit().orElse(Integer.MAX_VALUE);
    Explanation explanation = result.explanation().orElseThrow();
    assertThat(result.stopReason()).isEmpty();
    for (Job job : problem.jobs()) {
      Pin other = result.accepted().contains(job.name()) ? Pin.REJECT : Pin.ACCEPT;
      double expected =
          Oracle.optimum(pinned(problem, j -> j.equals(job) ? other : j.pin()), limit);
      assertThat(explanation.reversed().get(job.name()).orElse(Double.POSITIVE_INFINITY))
          .isCloseTo(expected, Oracle.tolerance(expected));
    }
    double onePlan = Oracle.optimum(problem, 1);
    assertThat(explanation.onePlan()).hasValueCloseTo(onePlan, Oracle.tolerance(onePlan));
    checkIgnoringFailures(problem, limit, explanation.ignoringFailures().orElseThrow());
  }

  /** Several sets may be best when nothing fails, and the figure may be that of any. */
  private static void checkIgnoringFailures(Problem problem, int limit, double figure) {
    Problem calm = problem.toBuilder().budget(0).build();
    double best = Oracle.optimum(calm);
    assertThat(Oracle.acceptedSets(problem))
        .filteredOn(set -> Oracle.worstCase(calm, set) <= best + Oracle.tolerance(best).value)
        .map(set -> Oracle.optimum(accepting(problem, set), limit))
        .anySatisfy(cost -> assertThat(figure).isCloseTo(cost, Oracle.tolerance(cost)));
  }

  private static Problem accepting(Problem problem, Set<String> accepted) {
    return pinned(problem, job -> accepted.contains(job.name()) ? Pin.ACCEPT : Pin.REJECT);
  }

  @Example
  void leavesOutWhatThereWasNoTimeFor() {
    Result result =
        Solver.solve(SmallProblems.paintShop(), explaining().timeLimit(Duration.ZERO).build());
    assertThat(result.explanation()).contains(Explanation.builder().build());
    assertThat(result.stopReason()).contains(StopReason.TIME_LIMIT);
  }
}
