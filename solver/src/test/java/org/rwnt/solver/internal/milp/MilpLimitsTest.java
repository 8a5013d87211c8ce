package org.rwnt.solver.internal.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rwnt.model.Problem;
import org.rwnt.solver.Cancellation;
import org.rwnt.solver.Method;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.SolverException;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.backend.Backend;
import org.rwnt.solver.backend.IntegerProgram;
import org.rwnt.solver.backend.IntegerProgram.Ending;
import org.rwnt.solver.backend.LinearProgram;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.internal.Searches;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.oracle.SmallProblems;

/** Without their limits, the solves of {@link #HARD} would run far beyond the time-out. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MilpLimitsTest {
  private static final Problem HARD = Instances.draw(70, 20, 30, 1).toBuilder().budget(6).build();

  private static SolveOptions.Builder options(Method method) {
    SolveOptions.Builder options = SolveOptions.builder().method(method).threads(1);
    return method == Method.MILP ? options.planLimit(3) : options;
  }

  private static void assertCutShort(Result result, StopReason reason) {
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stopReason()).contains(reason);
  }

  @ParameterizedTest
  @EnumSource(names = {"MILP", "COLGEN_MILP"})
  void aTimeLimitLeavesAnAnswer(Method method) {
    SolveOptions options = options(method).timeLimit(Duration.ofMillis(200)).build();
    assertCutShort(Solver.solve(HARD, options), StopReason.TIME_LIMIT);
  }

  @ParameterizedTest
  @EnumSource(names = {"MILP", "COLGEN_MILP"})
  void soDoesACancellation(Method method) {
    Cancellation cancellation = new Cancellation();
    CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(cancellation::cancel);
    SolveOptions options = options(method).cancellation(cancellation).build();
    assertCutShort(Solver.solve(HARD, options), StopReason.CANCELLED);
  }

  @ParameterizedTest
  @EnumSource(names = {"MILP", "COLGEN_MILP"})
  void soDoesAnInterruptWhichIsKept(Method method) {
    Thread caller = Thread.currentThread();
    CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(caller::interrupt);
    Result result = Solver.solve(HARD, options(method).build());
    assertThat(Thread.interrupted()).isTrue();
    assertCutShort(result, StopReason.CANCELLED);
  }

  @Test
  void aGapLimitEndsTheMilpWithASoundBound() {
    Problem problem = Instances.draw(15, 5, 20, 1).toBuilder().budget(2).build();
    double optimum =
        Solver.solve(problem, SolveOptions.builder().planLimit(3).build())
            .objective()
            .orElseThrow();
    Result result = Solver.solve(problem, options(Method.MILP).gap(0.5).build());
    assertCutShort(result, StopReason.GAP_LIMIT);
    assertThat(result.bound().orElseThrow())
        .isBetween(0.5 * result.objective().orElseThrow(), optimum);
  }

  @Test
  void aBackendThatWillNotStopIsLeftBehind() {
    Semaphore never = new Semaphore(0);
    Supplier<Ending> deaf =
        () -> {
          never.acquireUninterruptibly();
          return Ending.STOPPED;
        };
    Outcome outcome = run(options(Method.MILP).timeLimit(Duration.ofMillis(300)), deaf);
    never.release();
    assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(outcome.answer()).isNotNull();
  }

  @Test
  void aFalseClaimOfInfeasibilityProvesNothing() {
    Outcome outcome = run(options(Method.MILP), () -> Ending.INFEASIBLE);
    assertThat(outcome.bound()).isLessThan(54 + 1e-6);
    assertThat(outcome.isOptimal()).isTrue();
  }

  @Test
  void aBackendsFailureReachesTheCaller() {
    SolverException failure = new SolverException("out of order");
    Supplier<Ending> failing =
        () -> {
          throw failure;
        };
    assertThatThrownBy(() -> run(options(Method.MILP), failing)).isSameAs(failure);
  }

  /** Solves the paint shop on a backend whose MILPs find nothing and end as they are told. */
  private static Outcome run(SolveOptions.Builder builder, Supplier<Ending> solve) {
    Object program =
        Proxy.newProxyInstance(
            IntegerProgram.class.getClassLoader(),
            new Class<?>[] {IntegerProgram.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "solve" -> solve.get();
                  case "addColumn" -> 0;
                  case "hasSolution" -> false;
                  case "bound" -> Double.POSITIVE_INFINITY;
                  default -> null;
                });
    Backend real = Backends.get("ortools");
    Backend backend =
        new Backend() {
          @Override
          public String name() {
            return "faulty";
          }

          @Override
          public String version() {
            return "1";
          }

          @Override
          public LinearProgram newLinearProgram() {
            return real.newLinearProgram();
          }

          @Override
          public IntegerProgram newIntegerProgram() {
            return (IntegerProgram) program;
          }
        };
    Instance instance = Instance.of(SmallProblems.paintShop());
    SolveOptions options = builder.build();
    return Searches.choose(instance, options).run(instance, new Control(options, backend));
  }

  @Test
  void theMilpNeedsAPlanLimitOrBudget0() {
    SolveOptions options = SolveOptions.builder().method(Method.MILP).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.solve(SmallProblems.paintShop(), options))
        .withMessageContaining("--plans");
  }

  @ParameterizedTest
  @EnumSource(names = {"MILP", "COLGEN_MILP"})
  void aModelTooLargeForAMilpIsRefused(Method method) {
    Problem huge = Instances.draw(2000, 5, 30, 1).toBuilder().budget(1).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.solve(huge, options(method).build()))
        .withMessageContaining("200,000");
  }
}
