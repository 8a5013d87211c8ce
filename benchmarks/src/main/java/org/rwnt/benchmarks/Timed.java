package org.rwnt.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.rwnt.model.Problem;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;
import org.rwnt.solver.internal.Searches;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Technique;

/** A verified result of the default method, and the time for solving and verifying it. */
record Timed(Result result, double seconds) {
  static SolveOptions.Builder options(int threads, double timeLimit) {
    return SolveOptions.builder()
        .threads(threads)
        .timeLimit(Duration.ofMillis((long) (1000 * timeLimit)));
  }

  static Timed solve(Problem problem, SolveOptions options) {
    return solve(problem, options, Set.of());
  }

  static Timed solve(Problem problem, SolveOptions options, Set<Technique> off) {
    long memory = Runtime.getRuntime().maxMemory() / 2;
    Control control = new Control(options, Backends.get(options.backend()), off, memory);
    Result result = Searches.solve(Instance.of(problem), options, control);
    List<String> faults = Solver.verify(problem, result);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("A result does not verify: " + faults.get(0));
    }
    return new Timed(result, control.seconds());
  }

  /** Lets the JIT compile the solver, so that the first rows of a table do not pay for it. */
  static void warmUp() {
    for (Problem problem : Family.PUBLISHED.sample(40, 16, -1)) {
      solve(problem, options(1, 1).build());
    }
  }

  static void row(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  static double total(List<Timed> runs) {
    return runs.stream().mapToDouble(Timed::seconds).sum();
  }

  static long provedAmong(List<Timed> runs) {
    return runs.stream().filter(Timed::proved).count();
  }

  static double largestGap(List<Timed> runs) {
    return runs.stream().mapToDouble(Timed::gap).max().orElse(0);
  }

  static double median(List<Timed> runs) {
    return runs.stream().mapToDouble(Timed::seconds).sorted().toArray()[runs.size() / 2];
  }

  static double longest(List<Timed> runs) {
    return runs.stream().mapToDouble(Timed::seconds).max().orElse(0);
  }

  boolean proved() {
    return result.status() == Status.OPTIMAL;
  }

  double objective() {
    return result.objective().orElse(Double.POSITIVE_INFINITY);
  }

  double bound() {
    return result.bound().orElse(Double.POSITIVE_INFINITY);
  }

  /** In per cent. */
  double gap() {
    return proved() ? 0 : 100 * (1 - bound() / objective());
  }
}
