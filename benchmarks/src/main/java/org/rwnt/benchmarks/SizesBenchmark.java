package org.rwnt.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.rwnt.benchmarks.LinePlot.Scale;
import org.rwnt.model.Problem;
import org.rwnt.solver.Cancellation;
import org.rwnt.solver.Progress;
import org.rwnt.solver.internal.Instances;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Time against size: to a proof, and to a 5% answer for a long order book with narrow windows. */
@Command(
    name = "benchmarks/run sizes",
    description = "Measures time and memory against the number of jobs, and plots the time.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class SizesBenchmark implements Callable<Integer> {
  private static final int SLACK = 250;
  private static final int NARROW_CASES = 5;

  @Option(names = "--proof-sizes", split = ",")
  private int[] proofSizes = {10, 25, 50, 75, 100};

  @Option(names = "--narrow-sizes", split = ",")
  private int[] narrowSizes = {100, 200, 500, 1000};

  @Option(names = "--time-limit", description = "Seconds for each case.")
  private double timeLimit = 10;

  @Option(names = "--threads")
  private int threads = 2;

  @Option(names = "--seed")
  private long seed = 1;

  @Option(names = "--plot")
  private Path plot = Path.of("benchmarks/target/sizes.svg");

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new SizesBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Timed.warmUp();
    Timed.row("| Jobs | Proved | Median | Largest gap |%n|%s", " --- |".repeat(4));
    double[] proofs = Arrays.stream(proofSizes).mapToDouble(this::prove).toArray();
    Timed.row("%n| Jobs | Time to 5%% | Live heap |%n|%s", " --- |".repeat(3));
    double[] answers = Arrays.stream(narrowSizes).mapToDouble(this::approach).toArray();
    new LinePlot("Median time against size", "Jobs", Scale.LOG, "Seconds", Scale.LOG)
        .line("Proof", Arrays.stream(proofSizes).asDoubleStream().toArray(), proofs)
        .line("5%, narrow windows", Arrays.stream(narrowSizes).asDoubleStream().toArray(), answers)
        .write(plot);
    return 0;
  }

  private double prove(int jobs) {
    List<Timed> runs = new ArrayList<>();
    for (Problem problem : Family.PUBLISHED.sample(jobs, 16, seed)) {
      runs.add(Timed.solve(problem, Timed.options(threads, timeLimit).build()));
    }
    Timed.row(
        "| %d | %d of %d | %.3f s | %.1f%% |",
        jobs, Timed.provedAmong(runs), runs.size(), Timed.median(runs), Timed.largestGap(runs));
    return Timed.median(runs);
  }

  /** Windows stay as they are while the order book and the budget grow. */
  private double approach(int jobs) {
    double[] seconds = new double[NARROW_CASES];
    double[] megabytes = new double[NARROW_CASES];
    for (int index = 0; index < NARROW_CASES; index++) {
      Problem problem = Instances.draw(jobs, 30, (double) SLACK / jobs, 1000 * seed + index);
      Watcher watcher = new Watcher();
      Timed.solve(
          problem.toBuilder().budget(jobs / 50.0).build(),
          Timed.options(threads, 6 * timeLimit)
              .listener(watcher::hear)
              .cancellation(watcher.enough)
              .build());
      seconds[index] = watcher.seconds;
      megabytes[index] = watcher.bytes / 1e6;
    }
    Arrays.sort(seconds);
    Arrays.sort(megabytes);
    Timed.row(
        "| %d | %.3f s | %.1f MB |", jobs, seconds[NARROW_CASES / 2], megabytes[NARROW_CASES / 2]);
    return seconds[NARROW_CASES / 2];
  }

  /** Notes the time and the solve's live heap at the moment that the gap reaches 5%. */
  private static final class Watcher {
    final Cancellation enough = new Cancellation();
    final long before = liveHeap();
    double seconds = Double.POSITIVE_INFINITY;
    double bytes = Double.NaN;

    void hear(Progress progress) {
      if (!enough.isCancelled() && progress.gap().orElse(1) <= 0.05) {
        seconds = progress.seconds();
        bytes = (double) (liveHeap() - before);
        enough.cancel();
      }
    }

    private static long liveHeap() {
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
  }
}
