package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/** Which columns one master hands on to the next. */
final class Columns {
  private record Rated(Column column, double price) {}

  private Columns() {}

  /** Those that run every job that must run in the region, less the rejected jobs. */
  static List<Column> allowed(Instance instance, Region region, List<Column> columns) {
    IntPredicate mustRun = job -> region.decision[job] == Pin.ACCEPT && !instance.canOutsource(job);
    long needed = IntStream.range(0, instance.size).filter(mustRun).count();
    Set<Column> allowed = new LinkedHashSet<>();
    for (Column column : columns) {
      if (needed == 0 || column.retaining(mustRun).size() == needed) {
        allowed.add(column.retaining(job -> region.decision[job] != Pin.REJECT));
      }
    }
    return new ArrayList<>(allowed);
  }

  /** Those in use, then about twice as many of the others, the cheapest first. */
  static List<Column> worthKeeping(List<Column> all, List<Column> inUse, Prices prices) {
    Set<Column> used = Set.copyOf(inUse);
    List<Column> kept = new ArrayList<>(inUse);
    all.stream()
        .filter(column -> !used.contains(column))
        .map(column -> new Rated(column, prices.cost(column)))
        .sorted(Comparator.comparingDouble(Rated::price))
        .limit(10 + 2L * inUse.size())
        .forEach(rated -> kept.add(rated.column));
    return kept;
  }
}
