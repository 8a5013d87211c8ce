package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.colgen.DualSearch.Point;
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
  /** How a run ended. */
  enum End {
    /** The bound reached the cutoff. */
    CLOSED,
    /** More columns would change little, or none was found. */
    SETTLED,
    /** Its rounds were up, or the search was stopped. */
    PAUSED,
    /** Pricing at full effort gave neither a column nor a proof. */
    EXHAUSTED
  }

  /** A node that must be split is left once its value is known to this part of its gap. */
  private static final double TAIL = 0.1;

  /** A bound that lags the estimate by less than this part of the cutoff is not worth a proof. */
  private static final double LAG = 0.01;

  final DualSearch duals;
  private final Worker worker;
  private final Instance instance;
  private final Control control;
  private final Incumbent incumbent;
  private final Region region;
  private final Effort proving;
  private final boolean cold;
  private List<Column> start;
  private @Nullable Master master;
  private @Nullable Solution solution;
  private double value = Double.POSITIVE_INFINITY;

  /** Spends the effort {@code proving} on a proof, once one seems within reach. */
  ColumnGeneration(Worker worker, Node node, Effort proving) {
    this.worker = worker;
    this.proving = proving;
    instance = worker.instance;
    control = worker.control;
    incumbent = worker.incumbent;
    region = node.region();
    duals = new DualSearch(instance, node, worker.pricing);
    cold = node.isRoot();
    start = Columns.allowed(instance, region, node.columns());
  }

  /** Generates columns for so many rounds at most, and passes on the bound after each. */
  End run(int rounds, DoubleConsumer progress) {
    begin(progress);
    progress.accept(duals.bound());
    if (start.isEmpty() || closed()) {
      return closed() ? End.CLOSED : control.stopped() ? End.PAUSED : End.EXHAUSTED;
    }
    Master lp = restart(start, Math.min(incumbent.cost(), cost(start.get(0))));
    for (int round = 0; !control.stopped(); round++) {
      Solution now = lp.solve();
      if (now == null) {
        return control.stopped() ? End.PAUSED : End.SETTLED;
      }
      solution = now;
      incumbent.offer(now.mix(), now.thresholds());
      progress.accept(duals.bound());
      if (closed() || round >= rounds) {
        break;
      }
      if (LpUnit.of(incumbent.cost()) <= lp.unit / 16) {
        lp = restart(columns(), incumbent.cost());
        continue;
      }
      if (lp.columns().size() > 150 + 6 * now.mix().columns.size()) {
        lp = restart(columns(), LpUnit.objective(lp.unit));
      }
      End end = improve(lp, now);
      if (end == End.SETTLED
          || round + 1 == rounds
          || (round >= 8 && Integer.bitCount(round) == 1)) {
        addAll(lp, firm());
      }
      if (end != null) {
        return closed() ? End.CLOSED : end;
      }
    }
    return closed() ? End.CLOSED : End.PAUSED;
  }

  /** Prices at the parent's duals where that may close the node, or the master has no start. */
  private void begin(DoubleConsumer progress) {
    Point point = duals.at(duals.centre());
    worker.pricing.suggest(List.copyOf(start.subList(0, Math.min(start.size(), 10))));
    double cheapest = point.cheapest(start);
    duals.suppose(point, cheapest);
    List<Column> found = List.of();
    if (start.size() <= 1 || duals.estimate() >= incumbent.cutoff()) {
      found = duals.price(point, cheapest, Effort.QUICK);
    }
    if (start.isEmpty() && found.isEmpty() && !closed()) {
      found =
          duals.price(
              point, proofNeeded(point), proving == Effort.QUICK ? Effort.FAIR : Effort.ANY);
    }
    for (Column column : found) {
      incumbent.offer(Mix.of(instance, column), region.high);
    }
    start.addAll(0, found);
    if (cold
        && !start.isEmpty()
        && !closed()
        && instance.budget > 0
        && instance.size >= WarmStart.FEWEST_JOBS
        && control.uses(Technique.WARM_START)) {
      progress.accept(duals.bound());
      start = WarmStart.run(worker, region, duals, start);
      start.addAll(firm());
    }
  }

  /** What the column costs alone, with only the jobs accepted that the region accepts. */
  private double cost(Column column) {
    boolean[] accepted = new boolean[instance.size];
    for (int job = 0; job < instance.size; job++) {
      accepted[job] = region.decision[job] == Pin.ACCEPT;
    }
    return Mix.of(instance, column).cost(accepted);
  }

  private Master restart(List<Column> columns, double objective) {
    close();
    master = new Master(instance, region, columns, LpUnit.of(objective), control);
    return master;
  }

  /** Adds columns that improve the master and returns null, or else says why not. */
  private @Nullable End improve(Master lp, Solution now) {
    worker.pricing.suggest(now.mix().columns);
    Point at = duals.at(now.duals());
    double cheapest = at.cheapest(lp.columns());
    value = at.rest().value + cheapest;
    double noise = 0.01 * Outcome.tolerance(Math.abs(value));
    Point centre = duals.at(duals.centre());
    duals.suppose(centre, centre.cheapest(lp.columns()));
    // The value only falls from here, so once it is under the cutoff the node must be split anyway.
    boolean early = control.uses(Technique.EARLY_BRANCHING) && now.splitsAJob(region);
    double tail = early ? TAIL * (incumbent.cutoff() - value) : 0;
    if (control.uses(Technique.SMOOTHING)
        && value - duals.estimate() > Math.max(tail, 1e-4 * value)) {
      List<Column> found = priceSmoothed(lp, at);
      if ((addAll(lp, found) && at.cheapest(found) < cheapest - noise) || closed()) {
        return closed() ? End.CLOSED : null;
      }
    }
    boolean added = addAll(lp, duals.price(at, cheapest - noise, Effort.QUICK));
    if (tail > 0 && value - duals.estimate() <= tail) {
      return End.SETTLED;
    }
    if (added || closed()) {
      return closed() ? End.CLOSED : null;
    }
    if (proving == Effort.QUICK || value < incumbent.cutoff()) {
      return End.SETTLED;
    }
    if (addAll(lp, duals.price(at, proofNeeded(at), proving))) {
      return null;
    }
    boolean hopeless = proving == Effort.ANY && duals.bound() < value - 100 * noise;
    return control.stopped() ? End.PAUSED : hopeless ? End.EXHAUSTED : End.SETTLED;
  }

  /** Tries to prove most of the estimate, where quick pricing's weak bound is most of the gap. */
  private List<Column> firm() {
    double cutoff = incumbent.cutoff();
    double unproved = Math.min(cutoff, duals.estimate()) - duals.bound();
    if (proving != Effort.QUICK
        && unproved > Math.max(LAG * cutoff, (cutoff - duals.bound()) / 3)) {
      return duals.firm(duals.bound() + 0.7 * unproved);
    }
    return List.of();
  }

  private List<Column> priceSmoothed(Master lp, Point at) {
    Point between = duals.at(worker.smoothing.between(at.duals(), duals.centre()));
    List<Column> found = duals.price(between, between.cheapest(lp.columns()), Effort.QUICK);
    if (!found.isEmpty()) {
      worker.smoothing.learn(between, at, found.get(0));
    }
    return found;
  }

  /** The price that every column must reach for the node to close. */
  private double proofNeeded(Point point) {
    double cutoff = incumbent.cutoff();
    return cutoff - point.rest().value + 0.01 * Outcome.tolerance(Math.abs(cutoff));
  }

  private static boolean addAll(Master lp, List<Column> columns) {
    boolean added = false;
    for (Column column : columns) {
      added |= lp.add(column);
    }
    return added;
  }

  private boolean closed() {
    return duals.bound() >= incumbent.cutoff();
  }

  /** The master's last optimum; null if it had none. */
  @Nullable Solution solution() {
    return solution;
  }

  /** What the master's duals would prove if it lacked no column; more columns only lower it. */
  double value() {
    return value;
  }

  List<Column> allColumns() {
    return master == null ? start : master.columns();
  }

  /** The columns that are worth handing on. */
  List<Column> columns() {
    return solution == null
        ? new ArrayList<>(allColumns())
        : Columns.worthKeeping(
            allColumns(), solution.mix().columns, solution.duals().prices(instance, region));
  }

  @Override
  public void close() {
    if (master != null) {
      master.close();
      master = null;
    }
  }
}
