package org.rwnt.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.SolveOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The paper's cases on one thread, beside the authors' times; and again with large times. */
@Command(
    name = "benchmarks/run published",
    description = "Solves a case list with model, budget, jobs, optimum and published_seconds.",
    mixinStandardHelpOptions = true)
public final class PublishedBenchmark implements Callable<Integer> {
  private static final long EPOCH_MILLISECONDS = 1_800_000_000_000L;
  private static final SolveOptions OPTIONS = Timed.options(1, 60).build();

  @Parameters(paramLabel = "CASES.csv")
  private Path list = Path.of("");

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new PublishedBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Map<Integer, List<ListedCase>> bySize = new TreeMap<>();
    for (ListedCase listed : ListedCase.read(list)) {
      bySize.computeIfAbsent((int) listed.number("jobs"), jobs -> new ArrayList<>()).add(listed);
    }
    Timed.row(
        "| Jobs | Cases | Proved | Median | Longest | Authors: proved | Authors: median | Resident |");
    Timed.row("|%s", " --- |".repeat(8));
    double total = 0;
    long faults = 0;
    for (Map.Entry<Integer, List<ListedCase>> size : bySize.entrySet()) {
      List<Timed> runs = new ArrayList<>();
      for (ListedCase listed : size.getValue()) {
        Timed run = Timed.solve(listed.load(), OPTIONS);
        faults +=
            !run.proved() || Math.abs(run.objective() - listed.number("optimum")) > 0.0011 ? 1 : 0;
        runs.add(run);
      }
      printSize(size.getKey(), size.getValue(), runs);
      total += Timed.total(runs);
    }
    Timed.row("%nIn all %.1f s; %d not proved or not as listed", total, faults);
    compareLargeTimes(bySize.values().stream().flatMap(List::stream).toList());
    return faults == 0 ? 0 : 1;
  }

  private static void printSize(int jobs, List<ListedCase> cases, List<Timed> runs)
      throws IOException {
    double[] theirs =
        cases.stream().mapToDouble(c -> c.number("published_seconds")).sorted().toArray();
    Timed.row(
        "| %d | %d | %d | %.1f ms | %.0f ms | %d | %.1f s | %s |",
        jobs,
        cases.size(),
        Timed.provedAmong(runs),
        1000 * Timed.median(runs),
        1000 * Timed.longest(runs),
        cases.stream().filter(c -> !Double.isNaN(c.number("optimum"))).count(),
        theirs[theirs.length / 2],
        resident());
  }

  /** With -Xms equal to -Xmx and -XX:+AlwaysPreTouch, any growth in this is native. */
  private static String resident() throws IOException {
    Path status = Path.of("/proc/self/status");
    return !Files.exists(status)
        ? "unknown"
        : Files.readAllLines(status).stream()
            .filter(line -> line.startsWith("VmRSS:"))
            .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
            .findFirst()
            .orElse("unknown");
  }

  private static void compareLargeTimes(List<ListedCase> cases) throws IOException {
    double plain = 0;
    double large = 0;
    Random random = new Random(1);
    for (int index = 0; index < cases.size(); index += 3) {
      Problem problem = cases.get(index).load();
      List<Job> jobs = problem.jobs().stream().map(job -> withLargeTimes(job, random)).toList();
      plain += Timed.solve(problem, OPTIONS).seconds();
      large += Timed.solve(problem.toBuilder().jobs(jobs).build(), OPTIONS).seconds();
    }
    Timed.row(
        "Every third case: %.1f s as it is, %.1f s in epoch milliseconds, ratio %.2f; resident %s",
        plain, large, large / plain, resident());
  }

  /** Each time times 1,000, plus noise that leaves no common factor. */
  private static Job withLargeTimes(Job job, Random random) {
    return job.toBuilder()
        .window(
            EPOCH_MILLISECONDS + 1000 * job.release() + random.nextInt(40),
            EPOCH_MILLISECONDS + 1000 * job.due() + 960 + random.nextInt(40))
        .duration(1000 * job.duration() + random.nextInt(20))
        .repair(1000 * job.repairTime().orElse(0) + random.nextInt(20))
        .build();
  }
}
