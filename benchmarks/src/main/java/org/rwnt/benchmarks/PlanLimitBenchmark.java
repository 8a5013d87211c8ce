package org.rwnt.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The published cases under a plan limit, beside the authors' K-adaptability values. */
@Command(
    name = "benchmarks/run plan-limit",
    description = {
      "Solves the published cases with at most K plans, on one thread each.",
      "Fails if a proved value is above the authors', or a case is unproved without a time limit."
    },
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class PlanLimitBenchmark implements Callable<Integer> {
  /** The authors' values have three decimals. */
  private static final double ROUNDING = 0.0011;

  @Parameters(description = "The folder with cases.csv, authors-results.csv and instances/.")
  private Path folder = Path.of("");

  @Option(names = "--plans", description = "The plan limit K.")
  private int plans = 1;

  @Option(names = "--most-jobs", description = "Leaves out larger cases.")
  private int mostJobs = 25;

  @Option(names = "--every", description = "Takes only every n-th case.")
  private int every = 1;

  @Option(names = "--time-limit", description = "Seconds for each case; 0 for no limit.")
  private double timeLimit;

  @Option(names = "--parallel", description = "Solves a case on each core.")
  private boolean parallel;

  private record Key(String file, double budget) {}

  private record Theirs(double objective, boolean proved, double seconds) {
    static final Theirs NOT_RUN = new Theirs(Double.NaN, false, Double.NaN);
  }

  private record Trial(Key key, int jobs, Result result, Theirs theirs) {
    boolean proved() {
      return result.status() == Status.OPTIMAL;
    }

    boolean compared() {
      return !Double.isNaN(theirs.objective());
    }

    double objective() {
      return result.objective().orElseThrow();
    }

    boolean lower() {
      return objective() < theirs.objective() - ROUNDING;
    }

    /** Whether our bound rules out the value that the authors reached. */
    boolean higher() {
      return result.bound().orElseThrow() > theirs.objective() + ROUNDING;
    }
  }

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new PlanLimitBenchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Map<Key, Theirs> authors = authors();
    List<ListedCase> all = ListedCase.read(folder.resolve("cases.csv"));
    List<ListedCase> cases = new ArrayList<>();
    for (int row = 0; row < all.size(); row += every) {
      if (all.get(row).number("jobs") <= mostJobs) {
        cases.add(all.get(row));
      }
    }
    long started = System.nanoTime();
    List<Trial> trials =
        (parallel ? cases.parallelStream() : cases.stream()).map(c -> solve(c, authors)).toList();
    double seconds = (System.nanoTime() - started) * 1e-9;
    Timed.row("%d cases at K = %d in %.1f s%n", trials.size(), plans, seconds);
    printTable(trials);
    printCases(
        "Below a value that the authors give as optimal",
        trials,
        t -> t.lower() && t.theirs().proved());
    printCases("FAULT: above the authors' value", trials, Trial::higher);
    Predicate<Trial> unproved = trial -> timeLimit == 0 && !trial.proved();
    printCases("FAULT: not proved", trials, unproved);
    if (trials.stream().noneMatch(Trial::compared)) {
      Timed.row("FAULT: the authors have no value for any of these cases");
      return 1;
    }
    return trials.stream().anyMatch(unproved.or(Trial::higher)) ? 1 : 0;
  }

  private Trial solve(ListedCase listed, Map<Key, Theirs> authors) {
    Key key = new Key(String.valueOf(listed.model().getFileName()), listed.number("budget"));
    SolveOptions.Builder options = SolveOptions.builder().planLimit(plans).threads(1);
    if (timeLimit > 0) {
      options.timeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
    }
    Result result = Solver.solve(listed.load(), options.build());
    return new Trial(
        key, (int) listed.number("jobs"), result, authors.getOrDefault(key, Theirs.NOT_RUN));
  }

  private Map<Key, Theirs> authors() throws IOException {
    Map<Key, Theirs> values = new HashMap<>();
    for (CSVRecord row : ListedCase.rows(folder.resolve("authors-results.csv"))) {
      if ("kadapt-a".equals(row.get("approach"))
          && number(row, "problem") == 1
          && number(row, "k") == plans) {
        values.put(
            new Key(row.get("instance"), number(row, "gamma")),
            new Theirs(
                number(row, "objective"),
                "Optimal".equals(row.get("quality")),
                number(row, "time")));
      }
    }
    return values;
  }

  private static void printTable(List<Trial> trials) {
    Timed.row(
        "| Jobs | Cases | Proved | Median (ms) | Longest (s) | Mean cost of the limit"
            + " | Run by the authors | They proved | Their median (s) | Lower | Higher |");
    Timed.row("| ---: ".repeat(11) + "|");
    trials.stream()
        .collect(Collectors.groupingBy(Trial::jobs, TreeMap::new, Collectors.toList()))
        .forEach(PlanLimitBenchmark::printRow);
  }

  private static void printRow(int jobs, List<Trial> trials) {
    double[] ours = trials.stream().mapToDouble(t -> t.result().seconds()).sorted().toArray();
    double[] theirs =
        trials.stream()
            .filter(Trial::compared)
            .mapToDouble(t -> t.theirs().seconds())
            .sorted()
            .toArray();
    double extra =
        trials.stream()
            .flatMapToDouble(
                t ->
                    t.result().unlimitedObjective().stream()
                        .filter(u -> u > 0)
                        .map(u -> t.objective() / u - 1))
            .average()
            .orElse(Double.NaN);
    Timed.row(
        "| %d | %d | %d | %.1f | %.2f | %.2f%% | %d | %d | %.1f | %d | %d |",
        jobs,
        trials.size(),
        trials.stream().filter(Trial::proved).count(),
        1000 * ours[ours.length / 2],
        ours[ours.length - 1],
        100 * extra,
        theirs.length,
        trials.stream().filter(t -> t.theirs().proved()).count(),
        theirs.length == 0 ? Double.NaN : theirs[theirs.length / 2],
        trials.stream().filter(Trial::lower).count(),
        trials.stream().filter(Trial::higher).count());
  }

  private static void printCases(String title, List<Trial> trials, Predicate<Trial> chosen) {
    if (trials.stream().anyMatch(chosen)) {
      Timed.row(
          "%n%s:%n%n| Instance | Budget | Authors | rwnt |%n| --- | ---: | ---: | ---: |", title);
      for (Trial trial : trials.stream().filter(chosen).toList()) {
        Timed.row(
            "| `%s` | %.0f | %.3f | %.3f |",
            trial.key().file(),
            trial.key().budget(),
            trial.theirs().objective(),
            trial.objective());
      }
    }
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
