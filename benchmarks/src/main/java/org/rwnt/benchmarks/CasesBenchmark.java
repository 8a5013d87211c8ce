package org.rwnt.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A list of cases, one row each. It fails if a result contradicts the list's known bounds. */
@Command(
    name = "benchmarks/run cases",
    description =
        "Solves a case list with the columns model, budget and, if known, lower and upper.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class CasesBenchmark implements Callable<Integer> {
  @Parameters(paramLabel = "CASES.csv")
  private Path list = Path.of("");

  @Option(names = "--time-limit", description = "Seconds for each case.")
  private double timeLimit = 60;

  @Option(names = "--threads")
  private int threads = 2;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new CasesBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    List<Timed> runs = new ArrayList<>();
    int contradictions = 0;
    Timed.row("| Case | Budget | Objective | Gap | Seconds | Plans |%n|%s", " --- |".repeat(6));
    for (ListedCase listed : ListedCase.read(list)) {
      Timed run = Timed.solve(listed.load(), Timed.options(threads, timeLimit).build());
      runs.add(run);
      boolean wrong =
          run.objective() < listed.number("lower") - 1e-4
              || run.bound() > listed.number("upper") + 1e-4;
      contradictions += wrong ? 1 : 0;
      Timed.row(
          "| %s | %.0f | %.3f%s | %.2f%% | %.2f | %d |",
          listed.model().getFileName(),
          listed.number("budget"),
          run.objective(),
          wrong ? " contradicts the list" : "",
          run.gap(),
          run.seconds(),
          run.result().plans().size());
    }
    Timed.row(
        "%nProved %d of %d in %.1f s; median %.2f s, longest %.1f s, largest gap %.2f%%",
        Timed.provedAmong(runs),
        runs.size(),
        Timed.total(runs),
        Timed.median(runs),
        Timed.longest(runs),
        Timed.largestGap(runs));
    return contradictions == 0 ? 0 : 1;
  }
}
