package org.rwnt.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rwnt.benchmarks.LinePlot.Scale;
import org.rwnt.solver.internal.search.Outcome;

/** Several methods on the same cases, each measured against the first. */
final class Comparison {
  /** One method on one case. */
  record Trial(double seconds, boolean proved, double objective, double bound, int plans) {}

  private record Case(int jobs, List<Trial> trials) {}

  /** A median, which is only a lower bound if an unfinished trial went into it. */
  private record Median(double seconds, boolean cutShort) {}

  private final List<String> methods;
  private final List<Case> cases = new ArrayList<>();

  Comparison(String... methods) {
    this.methods = List.of(methods);
  }

  /** Adds a case, unless one method's bound is above another's objective. */
  void add(int jobs, Trial... trials) {
    double best = Arrays.stream(trials).mapToDouble(Trial::objective).min().orElseThrow();
    if (Arrays.stream(trials).anyMatch(trial -> trial.bound() > best + Outcome.tolerance(best))) {
      throw new IllegalStateException(methods + " disagree: " + Arrays.toString(trials));
    }
    cases.add(new Case(jobs, List.of(trials)));
  }

  /** A Markdown table with a row for each size and method. */
  String table() {
    StringBuilder table = new StringBuilder();
    table.append("| Jobs | Method | Solved | Median time | Ratio to `");
    table.append(methods.get(0)).append("` |\n| ---: | --- | ---: | ---: | ---: |\n");
    for (int jobs : cases.stream().mapToInt(Case::jobs).distinct().toArray()) {
      Median base = median(trials(jobs, 0));
      for (int method = 0; method < methods.size(); method++) {
        List<Trial> trials = trials(jobs, method);
        Median median = median(trials);
        table.append(
            String.format(
                Locale.ROOT,
                "| %d | `%s` | %d of %d | %s%,.1f ms | %s |\n",
                jobs,
                methods.get(method),
                trials.stream().filter(Trial::proved).count(),
                trials.size(),
                median.cutShort ? "> " : "",
                1000 * median.seconds,
                method == 0 ? "1" : ratio(median, base)));
      }
    }
    return table.toString();
  }

  private static String ratio(Median median, Median base) {
    if (median.cutShort && base.cutShort) {
      return "unknown";
    }
    double ratio = median.seconds / base.seconds;
    return (median.cutShort ? "> " : base.cutShort ? "< " : "")
        + String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%,.0f", ratio);
  }

  private List<Trial> trials(int jobs, int method) {
    return cases.stream().filter(c -> c.jobs == jobs).map(c -> c.trials.get(method)).toList();
  }

  private static Median median(List<Trial> trials) {
    List<Trial> sorted = trials.stream().sorted(Comparator.comparing(Trial::seconds)).toList();
    Trial low = sorted.get((sorted.size() - 1) / 2);
    Trial high = sorted.get(sorted.size() / 2);
    return new Median((low.seconds + high.seconds) / 2, !low.proved || !high.proved);
  }

  /** Dolan and Moré's performance profile. A case that a method leaves unproved never counts. */
  LinePlot profile(String title) {
    LinePlot plot =
        new LinePlot(
            title,
            "Time, as a multiple of the fastest method's",
            Scale.LOG,
            "Cases solved (%)",
            Scale.LINEAR);
    List<double[]> ratios = IntStream.range(0, methods.size()).mapToObj(this::ratios).toList();
    double largest = ratios.stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    double end = Math.pow(10, Math.floor(Math.log10(largest)) + 1);
    for (int method = 0; method < methods.size(); method++) {
      double[] own = ratios.get(method);
      double[] x =
          DoubleStream.concat(DoubleStream.of(1, end), Arrays.stream(own)).sorted().toArray();
      double[] y = new double[x.length];
      Arrays.setAll(y, i -> 100.0 * Math.min(i, own.length) / cases.size());
      plot.steps(methods.get(method), x, y);
    }
    return plot;
  }

  private double[] ratios(int method) {
    return cases.stream()
        .filter(c -> c.trials.get(method).proved)
        .mapToDouble(c -> c.trials.get(method).seconds / fastest(c))
        .toArray();
  }

  private static double fastest(Case c) {
    return c.trials.stream().filter(Trial::proved).mapToDouble(Trial::seconds).min().orElseThrow();
  }
}
