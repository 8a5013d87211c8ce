package org.rwnt.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.internal.Searches;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.oracle.Expect;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;

/** Limits, listeners and threads, for each of the searches that a plan limit selects. */
@ParameterizedClass(name = "plan limit {0}")
@ValueSource(ints = {SolverControlTest.NONE, 1, 2})
@Timeout(300)
class SolverControlTest {
  static final int NONE = Integer.MAX_VALUE;

  private final int planLimit;

  SolverControlTest(int planLimit) {
    this.planLimit = planLimit;
  }

  private SolveOptions.Builder options() {
    SolveOptions.Builder options = SolveOptions.builder().threads(1);
    return planLimit == NONE ? options : options.planLimit(planLimit);
  }

  private static Problem drawn(int jobs, long seed) {
    return Instances.draw(jobs, 10, 30, seed).toBuilder().budget(jobs / 5.0).build();
  }

  private static Result timeless(Result result) {
    return result.toBuilder().seconds(0).build();
  }

  @Test
  void aStopAtAnyMomentLeavesASoundResult() {
    for (long seed = 0; seed < 20; seed++) {
      Problem problem = SmallProblems.contested(seed, 5, SmallProblems.Costs.WHOLE);
      double optimum = Oracle.optimum(problem, planLimit);
      SolveOptions options = options().build();
      int[] checksLeft = {-1};
      for (int checks = 0; checksLeft[0] < 0; checks += 1 + checks / 3) {
        checksLeft[0] = checks;
        Control control =
            new Control(options, Backends.get(options.backend())).until(() -> --checksLeft[0] < 0);
        Result result = Searches.solve(Instance.of(problem), options, control);
        assertThat(Solver.verify(problem, result)).isEmpty();
        Expect.sound(result, optimum);
      }
    }
  }

  @Test
  void cancellingALargeSolveReturnsItsBestAnswer() {
    Cancellation cancellation = new Cancellation();
    SolveOptions.Builder options =
        options().threads(2).cancellation(cancellation).listener(progress -> cancellation.cancel());
    Result result = Solver.solve(drawn(300, 1), options.build());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stopReason()).contains(StopReason.CANCELLED);
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread caller = Thread.currentThread();
    Result result =
        Solver.solve(drawn(300, 1), options().listener(p -> caller.interrupt()).build());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stopReason()).contains(StopReason.CANCELLED);
  }

  @Test
  void noTimeAtAllStillGivesAnAnswer() {
    Result result = Solver.solve(drawn(300, 1), options().timeLimit(Duration.ZERO).build());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stopReason()).contains(StopReason.TIME_LIMIT);
  }

  @Test
  void progressClosesInOnTheOptimumFromBothSides() {
    List<Progress> heard = new ArrayList<>();
    Result result = Solver.solve(drawn(15, 2), options().listener(heard::add).build());
    double optimum = result.objective().orElseThrow();
    assertThat(heard.stream().map(Progress::bound))
        .isNotEmpty()
        .allMatch(bound -> bound <= optimum + 1e-5);
    assertThat(heard.stream().flatMapToDouble(progress -> progress.objective().stream()).boxed())
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(objective -> objective >= optimum - 1e-5);
  }

  @Test
  void aListenersFailureReachesTheCaller() {
    SolveOptions.Builder options =
        options()
            .threads(2)
            .listener(
                progress -> {
                  throw new IllegalStateException("from the listener");
                });
    assertThatThrownBy(() -> Solver.solve(drawn(15, 2), options.build()))
        .hasMessage("from the listener");
  }

  @Test
  void severalThreadsProveTheSameOptimumAsOne() {
    for (long seed = 0; seed < 4; seed++) {
      Problem problem = drawn(18, seed);
      double alone = Solver.solve(problem, options().build()).objective().orElseThrow();
      Result together = Solver.solve(problem, options().threads(3).build());
      assertThat(together.status()).isEqualTo(Status.OPTIMAL);
      assertThat(together.objective().orElseThrow()).isCloseTo(alone, Oracle.tolerance(alone));
    }
  }

  @Test
  void oneThreadGivesTheSameResultBesideOtherSolvesAsAlone() throws Exception {
    List<Callable<Result>> solves =
        LongStream.range(0, 12)
            .<Callable<Result>>mapToObj(
                seed -> () -> timeless(Solver.solve(drawn(14, seed), options().build())))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      List<Future<Result>> together = pool.invokeAll(solves);
      for (int i = 0; i < solves.size(); i++) {
        assertThat(together.get(i).get()).isEqualTo(solves.get(i).call());
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
