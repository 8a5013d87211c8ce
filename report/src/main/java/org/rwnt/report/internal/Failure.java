package org.rwnt.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** One job's failure level. */
public record Failure(String job, double level) {
  /** Below this a level is the solver's rounding, and would be printed as 0. */
  private static final double NOTICEABLE = 1e-9;

  /** The jobs that do fail, the highest level first. */
  public static List<Failure> ranked(Map<String, Double> levels) {
    return levels.entrySet().stream()
        .filter(entry -> entry.getValue() >= NOTICEABLE)
        .map(entry -> new Failure(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingDouble(Failure::level).reversed())
        .toList();
  }
}
