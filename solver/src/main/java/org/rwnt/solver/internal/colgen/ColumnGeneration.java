package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.colgen.Master.Solution;
import org.rwnt.solver.internal.pricing.Knobs;
import org.rwnt.solver.internal.pricing.Priced;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.LpUnit;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.internal.search.Technique;

/** Solves the relaxation of one node, as far as is of use. */
final class ColumnGeneration implements AutoCloseable {
  private static final double SMOOTHING = Knobs.get("alpha", 0.5);
  private static final double TAIL = Knobs.get("tail", 0.1);
  private static final double INHERIT = Knobs.get("inherit", 2);

  /** Duals with their prices, the bound less the cheapest column, and what is proved of that. */
  record Point(Duals duals, Prices prices, LagrangianBound rest, double cheapest) {}

  private final Instance instance;
  private final Control control;
  private final Pricing pricing;
  private final Incumbent incumbent;
  private final Region region;
  private final DoubleConsumer progress;
  private List<Column> start;
  private @Nullable Master master;
  private @Nullable Solution solution;
  private double bound;

  /** The duals with the best estimate, and that estimate. */
  private Duals centre;

  private double estimate = Double.NEGATIVE_INFINITY;

  /** The duals with the best proved bound. */
  private @Nullable Point proof;

  private boolean exhausted;

  ColumnGeneration(Worker worker, Node node, DoubleConsumer progress) {
    instance = worker.instance;
    control = worker.control;
    pricing = worker.pricing;
    incumbent = worker.incumbent;
    this.progress = progress;
    region = node.region();
    bound = node.bound();
    centre = node.duals();
    start = allowed(node.columns());
  }

  private List<Column> allowed(List<Column> columns) {
    int needed = 0;
    for (int job = 0; job < instance.size; job++) {
      needed += mustRun(job) ? 1 : 0;
    }
    Set<Column> allowed = new LinkedHashSet<>();
    for (Column column : columns) {
      if (needed == 0 || column.retaining(this::mustRun).size() == needed) {
        allowed.add(column.retaining(job -> region.decision[job] != Pin.REJECT));
      }
    }
    return new ArrayList<>(allowed);
  }

  private boolean mustRun(int job) {
    return region.decision[job] == Pin.ACCEPT && !instance.canOutsource(job);
  }

  /**
   * Generates columns until the node is closed, or more would not change what happens to it.
   *
   * @param proving the effort to spend on a proof, once one seems within reach
   */
  void run(Effort proving) {
    if (master == null && !begin(proving)) {
      return;
    }
    while (!closed() && !control.stopped()) {
      Master lp = tidyMaster();
      long t0 = System.nanoTime();
      Solution now = lp.solve();
      Knobs.add(0, t0);
      if (now == null) {
        return;
      }
      solution = now;
      incumbent.offer(now.mix(), now.thresholds());
      progress.accept(bound);
      if (closed() || !(rescaled(now) || improve(lp, now, proving))) {
        return;
      }
    }
  }

  /** Prices at the parent's duals, which often closes the node before any LP. */
  private boolean begin(Effort proving) {
    Point point = point(centre);
    double cheapest = cheapest(point, start);
    boolean hopeful = point.rest.value + cheapest >= incumbent.cutoff();
    List<Column> found = List.of();
    if (start.isEmpty() || proof == null && (hopeful || start.size() == 1)) {
      found = price(point, cheapest, Effort.QUICK);
    }
    if (start.isEmpty() && found.isEmpty() && !closed()) {
      found = price(point, incumbent.cutoff() - point.rest.value, Effort.ANY);
      exhausted = found.isEmpty() && !closed();
    }
    start.addAll(found);
    for (Column column : found) {
      incumbent.offer(Mix.of(instance, column), region.high);
    }
    estimate = point.rest.value + cheapest(point, start);
    if (start.isEmpty() || closed()) {
      return false;
    }
    master = newMaster(start, Math.min(incumbent.cost(), upper(Mix.of(instance, start.get(0)))));
    return true;
  }

  private Master newMaster(List<Column> columns, double objective) {
    if (master != null) {
      master.close();
      master = null;
    }
    long t0 = System.nanoTime();
    Master m = new Master(instance, region, columns, LpUnit.of(objective), control);
    Knobs.add(6, t0);
    return m;
  }

  private double upper(Mix mix) {
    boolean[] accepted = new boolean[instance.size];
    for (int job = 0; job < instance.size; job++) {
      accepted[job] = region.decision[job] == Pin.ACCEPT;
    }
    return mix.cost(accepted);
  }

  /** Starts the master anew if the incumbent has fallen far below what it was scaled for. */
  private boolean rescaled(Solution now) {
    if (master == null || LpUnit.of(incumbent.cost()) > master.unit / 64) {
      return false;
    }
    master = newMaster(columns(), incumbent.cost());
    return true;
  }

  /** The master, without its worst columns once they slow it down. */
  private Master tidyMaster() {
    Master lp = java.util.Objects.requireNonNull(master);
    if (solution != null && lp.columns().size() > 200 + 8 * solution.mix().columns.size()) {
      List<Column> all = lp.columns();
      List<Column> kept = columns();
      kept.addAll(all.subList(all.size() - 20, all.size()));
      lp = newMaster(kept, 256 * lp.unit);
      master = lp;
    }
    return lp;
  }

  /** Adds columns that improve the master; false if there is no need, or none is found. */
  private boolean improve(Master lp, Solution now, Effort proving) {
    Point at = point(now.duals());
    double cheapest = cheapest(at, lp.columns());
    double value = at.rest.value + cheapest;
    double noise = 0.01 * Outcome.tolerance(Math.abs(value));
    estimate = Math.min(estimate, value);
    double tail = control.uses(Technique.EARLY_BRANCHING) ? TAIL * (incumbent.cutoff() - value) : 0;
    if (control.uses(Technique.SMOOTHING) && value - estimate > Math.max(tail, 1e-4 * value)) {
      Point between = point(now.duals().towards(centre, SMOOTHING));
      List<Column> found = price(between, cheapest(between, lp.columns()), Effort.QUICK);
      if (closed()) {
        return false;
      }
      if (addAll(lp, found) && cheapest(at, found) < cheapest - noise) {
        return true;
      }
    }
    List<Column> found = price(at, cheapest - noise, Effort.QUICK);
    boolean added = addAll(lp, found);
    if (closed() || (tail > 0 && value - estimate <= tail && fractional(now))) {
      return false;
    }
    if (added || proving == Effort.QUICK || value < incumbent.cutoff()) {
      return added;
    }
    Knobs.STAT[16 + 8]++;
    added = addAll(lp, price(at, incumbent.cutoff() - at.rest.value + noise, proving));
    if (added) Knobs.STAT[16 + 9]++;
    exhausted = !added && !closed() && proving == Effort.ANY && proofFellShort(at, cheapest);
    return added && !closed();
  }

  private boolean proofFellShort(Point at, double cheapest) {
    return bound < at.rest.value + cheapest - Outcome.tolerance(Math.abs(bound));
  }

  private boolean fractional(Solution now) {
    for (int job = 0; job < instance.size; job++) {
      double rejected = now.mix().skipped[job] - now.outsourced()[job];
      if (region.decision[job] == Pin.FREE && rejected > 1e-6 && rejected < 1 - 1e-6) {
        return true;
      }
    }
    return false;
  }

  private static boolean addAll(Master lp, List<Column> columns) {
    boolean added = false;
    for (Column column : columns) {
      added |= lp.add(column);
    }
    return added;
  }

  private Point point(Duals duals) {
    Prices prices = duals.prices(instance, region);
    return new Point(
        duals, prices, new LagrangianBound(instance, region, prices, duals.spent()), 0);
  }

  private static double cheapest(Point point, List<Column> columns) {
    double least = Double.POSITIVE_INFINITY;
    for (Column column : columns) {
      least = Math.min(least, point.prices.cost(column));
    }
    return least;
  }

  /** Prices, and keeps the bound and the estimate that come of it. */
  private List<Column> price(Point point, double threshold, Effort effort) {
    Priced priced = pricing.price(point.prices, threshold, effort);
    double proved = point.rest.value + priced.bound();
    if (proof == null || proved > proof.rest.value + proof.cheapest) {
      proof = new Point(point.duals, point.prices, point.rest, priced.bound());
    }
    bound = Math.max(bound, proved);
    double guess = point.rest.value + Math.min(threshold, cheapest(point, priced.columns()));
    if (guess >= estimate) {
      estimate = guess;
      centre = point.duals;
    }
    return priced.columns();
  }

  boolean closed() {
    return bound >= incumbent.cutoff();
  }

  /** Whether pricing at full effort ended with neither a column nor a proof. */
  boolean exhausted() {
    return exhausted;
  }

  double bound() {
    return bound;
  }

  double estimate() {
    return Math.max(bound, estimate);
  }

  Duals centre() {
    return centre;
  }

  @Nullable Point proof() {
    return proof;
  }

  @Nullable Solution solution() {
    return solution;
  }

  List<Column> allColumns() {
    return master == null ? start : master.columns();
  }

  /** The columns that are worth keeping: those in use, then those of lowest price. */
  List<Column> columns() {
    if (solution == null) {
      return new ArrayList<>(allColumns());
    }
    record Rated(Column column, double price) {}
    Prices prices = solution.duals().prices(instance, region);
    Set<Column> kept = new LinkedHashSet<>(solution.mix().columns);
    allColumns().stream()
        .filter(column -> !kept.contains(column))
        .map(column -> new Rated(column, prices.cost(column)))
        .sorted(Comparator.comparingDouble(Rated::price))
        .limit(10 + (long) (INHERIT * kept.size()))
        .toList()
        .forEach(rated -> kept.add(rated.column));
    return new ArrayList<>(kept);
  }

  @Override
  public void close() {
    if (master != null) {
      master.close();
    }
  }
}
