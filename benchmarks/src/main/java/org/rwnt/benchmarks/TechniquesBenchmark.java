package org.rwnt.benchmarks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.search.Technique;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What each technique, all of them together, and a second thread are worth, on drawn problems. */
@Command(
    name = "benchmarks/run techniques",
    description = "Switches the solver's techniques off, one at a time and all at once.",
    mixinStandardHelpOptions = true,
    showDefaultValues = true)
public final class TechniquesBenchmark implements Callable<Integer> {
  /** The rows of the table beyond the first, which has everything on and one thread. */
  enum Rows {
    EACH,
    ALL,
    THREADS
  }

  @Option(names = "--rows", split = ",", description = "Some of ${COMPLETION-CANDIDATES}.")
  private Rows[] rows = Rows.values();

  @Option(names = "--family", description = "One of ${COMPLETION-CANDIDATES}.")
  private Family family = Family.PUBLISHED;

  @Option(names = "--jobs")
  private int jobs = 50;

  @Option(names = "--cases")
  private int cases = 16;

  @Option(names = "--seed")
  private long seed = 1;

  @Option(names = "--time-limit", description = "Seconds for each case and row.")
  private double timeLimit = 10;

  private final List<Timed> reference = new ArrayList<>();

  public static void main(String[] arguments) {
    CommandLine command = new CommandLine(new TechniquesBenchmark());
    System.exit(command.setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }

  @Override
  public Integer call() {
    Timed.warmUp();
    family
        .sample(jobs, Math.min(cases, 16), -2)
        .forEach(problem -> Timed.solve(problem, Timed.options(1, 1).build()));
    Timed.row(
        "| Setting | Proved | Mean gap | Total | Ratio | Ratio where both proved |%n|%s",
        " --- |".repeat(6));
    measure("All on", 1, Set.of());
    if (List.of(rows).contains(Rows.THREADS)) {
      measure("All on, two threads", 2, Set.of());
    }
    if (List.of(rows).contains(Rows.EACH)) {
      for (Technique off : Technique.values()) {
        measure("No " + off.name().toLowerCase(Locale.ROOT).replace('_', ' '), 1, Set.of(off));
      }
    }
    if (List.of(rows).contains(Rows.ALL)) {
      measure("All off", 1, EnumSet.allOf(Technique.class));
    }
    measure("All on, again", 1, Set.of());
    return 0;
  }

  private void measure(String name, int threads, Set<Technique> off) {
    List<Timed> runs = new ArrayList<>();
    for (Problem problem : family.sample(jobs, cases, seed)) {
      runs.add(Timed.solve(problem, Timed.options(threads, timeLimit).build(), off));
    }
    if (reference.isEmpty()) {
      reference.addAll(runs);
    }
    double own = 0;
    double first = 0;
    for (int i = 0; i < runs.size(); i++) {
      Timed run = runs.get(i);
      if (run.proved() && reference.get(i).proved()) {
        own += run.seconds();
        first += reference.get(i).seconds();
      }
      if (run.bound() > reference.get(i).objective() + 1e-6
          || run.objective() < reference.get(i).bound() - 1e-6) {
        throw new IllegalStateException(name + " contradicts the first row in case " + (i + 1));
      }
    }
    Timed.row(
        "| %s | %d of %d | %.2f%% | %.1f s | %.2f | %.2f |",
        name,
        Timed.provedAmong(runs),
        runs.size(),
        runs.stream().mapToDouble(Timed::gap).average().orElse(0),
        Timed.total(runs),
        Timed.total(runs) / Timed.total(reference),
        own / first);
  }
}
