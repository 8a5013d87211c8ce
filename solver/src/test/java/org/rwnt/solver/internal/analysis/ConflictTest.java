package org.rwnt.solver.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.oracle.Drawn;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;

class ConflictTest {
  private static Job pinned(String name, long release, long due, long duration) {
    return Job.builder(name).window(release, due).duration(duration).pin(Pin.ACCEPT).build();
  }

  private static Result solve(Problem problem) {
    return Solver.solve(problem, SolveOptions.defaults());
  }

  @Property(seed = "1", tries = 500)
  void theJobsNamedCannotAllRunButAnyFewerCan(@ForAll(supplier = Drawn.Seven.class) Problem drawn) {
    Problem problem =
        SmallProblems.withEachJob(drawn, j -> pinned(j.name(), j.release(), j.due(), j.duration()));
    Result result = solve(problem);
    List<String> conflict = result.conflict();
    assertThat(result.status() != Status.INFEASIBLE)
        .isEqualTo(Oracle.canAllRun(problem, problem.jobs().stream().map(Job::name).toList()));
    assertThat(Oracle.canAllRun(problem, conflict)).isEqualTo(conflict.isEmpty());
    for (String spared : conflict) {
      List<String> others = conflict.stream().filter(name -> !name.equals(spared)).toList();
      assertThat(Oracle.canAllRun(problem, others)).isTrue();
    }
    assertThat(result.stopReason()).isEmpty();
  }

  @Example
  void findsTwoJobsAmongTwoThousandThatOnlyAnInterruptionWouldReconcile() {
    Problem.Builder problem = Problem.builder();
    IntStream.range(0, 2000).forEach(i -> problem.job(pinned("j" + i, 10 * i, 10 * i + 10, 6)));
    problem.job(pinned("rush", 7004, 7006, 2));
    assertThat(solve(problem.build()).conflict()).containsExactly("j700", "rush");
  }

  @Example
  void namesEveryJobOfAnOverloadThatNeedsThemAll() {
    Problem.Builder problem = Problem.builder();
    IntStream.range(0, 200).forEach(i -> problem.job(pinned("j" + i, i, 1999 - i / 2, 10)));
    assertThat(solve(problem.build()).conflict()).hasSize(200);
  }

  @Example
  void withoutTimeItNamesJobsThatConflictAndDoesNotCallThemMinimal() {
    List<Job> jobs = List.of(pinned("a", 0, 5, 3), pinned("b", 0, 5, 3), pinned("c", 9, 12, 1));
    SolveOptions noTime = SolveOptions.builder().timeLimit(Duration.ZERO).build();
    Conflict conflict = Conflict.among(jobs, new Control(noTime, Backends.get("ortools")));
    assertThat(conflict).isEqualTo(new Conflict(List.of("a", "b", "c"), false));
  }
}
