package org.rwnt.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.oracle.Drawn;
import org.rwnt.solver.oracle.Expect;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;

/** The optimum is the oracle's, and on larger problems it follows changes that must not matter. */
class SolverOptimumTest {
  /** Fifteen jobs from the published distribution. */
  static final class Published extends Drawn {
    Published() {
      super(seed -> Instances.draw(15, 10, 20, seed).toBuilder().budget(2.5).build());
    }
  }

  private static Result solve(Problem problem) {
    return Solver.solve(problem, SolveOptions.builder().threads(1).build());
  }

  private static double optimum(Problem problem) {
    Result result = solve(problem);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.objective().orElseThrow();
  }

  private static void assertOptimum(Problem problem, double expected) {
    assertThat(optimum(problem)).isCloseTo(expected, Oracle.tolerance(expected));
  }

  @Example
  void solvesThePaintShop() {
    Result result = solve(SmallProblems.paintShop());
    Expect.proved(result, 54);
    assertThat(result.rejected()).containsExactly("frames");
    assertThat(result.plans()).hasSize(2);
  }

  @Property(seed = "1", tries = 800)
  void provesTheOptimumOfFiveJobs(@ForAll(supplier = Drawn.Five.class) Problem problem) {
    Expect.proved(solve(problem), Oracle.optimum(problem));
  }

  @Property(seed = "2", tries = 100)
  void provesTheOptimumOfSevenJobs(@ForAll(supplier = Drawn.Seven.class) Problem problem) {
    Expect.proved(solve(problem), Oracle.optimum(problem));
  }

  @Property(seed = "3", tries = 200)
  void aGapLimitIsMetWithASoundBound(@ForAll(supplier = Drawn.Contested.class) Problem problem) {
    Result result = Solver.solve(problem, SolveOptions.builder().gap(0.1).build());
    Expect.sound(result, Oracle.optimum(problem));
    result
        .objective()
        .ifPresent(
            cost -> assertThat(result.bound().orElseThrow()).isGreaterThan(0.9 * cost - 2e-6));
  }

  @Property(seed = "4", tries = 10)
  void scaledCostsGiveTheScaledOptimum(@ForAll(supplier = Published.class) Problem problem) {
    double optimum = optimum(problem);
    for (double factor : new double[] {0.01, 1e6, 1e10}) {
      Problem scaled =
          SmallProblems.withEachJob(
              problem,
              job ->
                  job.toBuilder()
                      .weight(factor * job.weight())
                      .failureCost(factor * job.failureCost())
                      .outsourceCost(factor * job.outsourceCost().orElseThrow())
                      .build());
      assertThat(optimum(scaled) / factor).isCloseTo(optimum, Oracle.tolerance(1e4 + optimum));
    }
  }

  @Property(seed = "5", tries = 10)
  void stretchedAndShiftedTimesChangeNothing(@ForAll(supplier = Published.class) Problem problem) {
    long epoch = 1_800_000_000_000L;
    Random random = new Random(1);
    // The jitter adds up to less than one old unit, so the same schedules fit.
    Problem stretched =
        SmallProblems.withEachJob(
            problem,
            job ->
                job.toBuilder()
                    .window(epoch + 1009 * job.release(), epoch + 1009 * job.due() + 1000)
                    .duration(1009 * job.duration() + random.nextInt(50))
                    .repair(1009 * job.repairTime().orElseThrow())
                    .build());
    assertOptimum(stretched, optimum(problem));
  }

  @Property(seed = "6", tries = 10)
  void giantCostsActAsThePinsTheyAmountTo(@ForAll(supplier = Published.class) Problem problem) {
    Job first = problem.jobs().get(0);
    Job.Builder inHouse =
        Job.builder(first.name())
            .window(first.release(), first.due())
            .duration(first.duration())
            .repair(first.repairTime().orElseThrow())
            .failureCost(first.failureCost());
    Problem pinned = withFirstJob(problem, inHouse.pin(Pin.ACCEPT));
    Problem giant = withFirstJob(problem, first.toBuilder().weight(1e12).outsourceCost(1e12));
    assertOptimum(giant, optimum(pinned));
  }

  @Property(seed = "7", tries = 10)
  void theOrderOfTheJobsChangesNothing(@ForAll(supplier = Published.class) Problem problem) {
    List<Job> shuffled = new ArrayList<>(problem.jobs());
    Collections.shuffle(shuffled, new Random(1));
    assertOptimum(problem.toBuilder().jobs(shuffled).build(), optimum(problem));
  }

  private static Problem withFirstJob(Problem problem, Job.Builder first) {
    List<Job> jobs = new ArrayList<>(problem.jobs());
    jobs.set(0, first.build());
    return problem.toBuilder().jobs(jobs).build();
  }
}
