package org.rwnt.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.rwnt.benchmarks.Comparison.Trial;
import org.rwnt.model.Problem;
import org.rwnt.solver.Method;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.internal.Instances;
import org.rwnt.solver.internal.Searches;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The three methods side by side, and at budget 0 a plain CP-SAT model too. */
@Command(
    name = "benchmarks/run methods",
    description = "Compares the methods on a fixed sample of the published distribution.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class MethodsBenchmark implements Callable<Integer> {
  private static final int[] SPREADS = {5, 10, 20, 30};

  @Option(names = "--sizes", split = ",", arity = "0..1", description = "Jobs, with failures.")
  private int[] sizes = {5, 10, 15, 20, 25};

  @Option(names = "--budget-0-sizes", split = ",", arity = "0..1", description = "Jobs, without.")
  private int[] deterministicSizes = {50, 100};

  @Option(names = "--cases", description = "Cases of each size; 16 cover every R and D.")
  private int cases = 8;

  @Option(names = "--time-limit", description = "Seconds for each method and case.")
  private double timeLimit = 4;

  @Option(names = "--threads", description = "For each method.")
  private int threads = 1;

  @Option(names = "--backend", description = "For all but CP-SAT.")
  private String backend = "ortools";

  @Option(names = "--plot", description = "Where the performance profile goes.")
  private Path plot = Path.of("benchmarks/target/methods-profile.svg");

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new MethodsBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    warmUp();
    Comparison robust = new Comparison("colgen", "colgen-milp", "milp");
    for (int jobs : sizes) {
      System.err.println(jobs + " jobs");
      for (int index = 0; index < cases; index++) {
        Problem problem = draw(jobs, index, budget(jobs, index));
        Trial colgen = solve(problem, options(Method.COLGEN));
        robust.add(
            jobs, colgen, solve(problem, options(Method.COLGEN_MILP)), atKStar(problem, colgen));
      }
    }
    System.out.println("With failures, and milp at K*:\n\n" + robust.table());
    robust.profile("Performance profile of the three methods").write(plot);
    System.out.println("The performance profile is in " + plot + ".\n");

    Comparison deterministic = new Comparison("colgen", "milp", "CP-SAT");
    for (int jobs : deterministicSizes) {
      System.err.println(jobs + " jobs at budget 0");
      for (int index = 0; index < cases; index++) {
        Problem problem = draw(jobs, index, 0);
        deterministic.add(
            jobs,
            solve(problem, options(Method.COLGEN)),
            solve(problem, options(Method.MILP)),
            IntervalModel.solve(problem, timeLimit, threads));
      }
    }
    System.out.println("At budget 0:\n\n" + deterministic.table());
    return 0;
  }

  /** If colgen did not finish, its plans may be too few, and a bound under them bounds nothing. */
  private Trial atKStar(Problem problem, Trial colgen) {
    Trial milp = solve(problem, options(Method.MILP).planLimit(colgen.plans()));
    return colgen.proved()
        ? milp
        : new Trial(milp.seconds(), milp.proved(), milp.objective(), 0, milp.plans());
  }

  /** Compiles the Java of every method, on cases that are not in the sample. */
  private void warmUp() {
    for (int index = 1000; index < 1400; index++) {
      solve(draw(15, index, index % 5), options(Method.COLGEN));
    }
    for (int index = 1000; index < 1020; index++) {
      solve(draw(6, index, 1), options(Method.COLGEN_MILP));
      solve(draw(6, index, 1), options(Method.MILP).planLimit(2));
      IntervalModel.solve(draw(6, index, 0), timeLimit, threads);
    }
  }

  /** Any 4 cases in a row take each R and each D once, and 16 take each pair. */
  private static Problem draw(int jobs, int index, int budget) {
    int r = SPREADS[index % 4];
    int d = SPREADS[(index + index / 4) % 4];
    return Instances.draw(jobs, r, d, 10_000L * jobs + index).toBuilder().budget(budget).build();
  }

  /** Steps through the published range of budgets, out of step with R and D. */
  private static int budget(int jobs, int index) {
    double goldenRatio = (Math.sqrt(5) - 1) / 2;
    return 1 + (int) (index * goldenRatio % 1 * Math.min(10, Math.floor(0.7 * jobs)));
  }

  private SolveOptions.Builder options(Method method) {
    return SolveOptions.builder()
        .method(method)
        .backend(backend)
        .threads(threads)
        .timeLimit(Duration.ofNanos((long) (1e9 * timeLimit)));
  }

  /** Times the search alone: under a plan limit a whole solve also runs colgen, to compare. */
  private Trial solve(Problem problem, SolveOptions.Builder builder) {
    SolveOptions options = builder.build();
    Control control = new Control(options, Backends.get(backend));
    Instance instance = Instance.of(problem);
    Outcome outcome = Searches.choose(instance, options).run(instance, control);
    Answer answer = outcome.answer();
    return new Trial(
        control.seconds(),
        outcome.isOptimal(),
        answer == null ? Double.POSITIVE_INFINITY : answer.objective(),
        outcome.bound(),
        answer == null ? 1 : answer.plans().size());
  }
}
