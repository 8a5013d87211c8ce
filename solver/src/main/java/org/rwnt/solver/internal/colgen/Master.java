package org.rwnt.solver.internal.colgen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Pin;
import org.rwnt.solver.backend.LinearProgram;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.Technique;

/**
 * The restricted master LP of one region: (ColGen) with the linking rows substituted away.
 *
 * <p>With a threshold u from L to H, a job that is rejected to a share z is covered up to u(1 − z),
 * which is at most both u − Lz and H(1 − z). These two perspective rows take the place of the
 * paper's row (10). A job whose failure cost is at most L needs no row.
 */
final class Master implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * Costs are cut here, in units. Whatever costs this much is in an optimum only when that is far
   * above the incumbent, and the node is then closed just the same.
   */
  private static final double DEAREST = 8192;

  private static final int SKIPPED = 0;
  private static final int KEPT = 1;
  private static final int REPAIRED = 2;
  private static final int[] NO_ENTRIES = {};
  private static final double[] NO_VALUES = {};

  /** A row of one job, with the entry of a column that keeps the job or skips it. */
  private record Row(int job, int index, double kept, double skipped, boolean priced) {
    double entry(int treatment) {
      return treatment == KEPT ? kept : treatment == SKIPPED ? skipped : 0;
    }
  }

  final double unit;
  private final Instance instance;
  private final Region region;
  private final Control control;
  private final LinearProgram lp;
  private final List<Row> rows = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final Set<Column> known = new HashSet<>();

  /** Shares add up to 1, so columns are written as differences from these treatments. */
  private final byte[] usual;

  private final int[] outsourcing;
  private final int[] orderRow;
  private final int convexityRow;
  private int firstShare = -1;

  Master(Instance instance, Region region, List<Column> start, double unit, Control control) {
    this.instance = instance;
    this.region = region;
    this.unit = unit;
    this.control = control;
    usual = usualTreatments(start);
    outsourcing = new int[instance.size];
    Arrays.fill(outsourcing, -1);
    orderRow = new int[region.low.length];
    lp = control.backend().newLinearProgram();
    convexityRow = lp.addRow(1, 1, NO_ENTRIES, NO_VALUES);
    addThresholds();
    for (int job = 0; job < instance.size; job++) {
      addRows(job);
    }
    start.forEach(this::add);
  }

  private byte[] treatments(Column column) {
    byte[] treatments = new byte[instance.size];
    for (int position = 0; position < column.size(); position++) {
      treatments[column.job(position)] = (byte) (column.repaired(position) ? REPAIRED : KEPT);
    }
    return treatments;
  }

  /** Those of the first column, but never one so dear that a difference from it loses digits. */
  private byte[] usualTreatments(List<Column> start) {
    byte[] treatments = treatments(start.get(0));
    for (int job = 0; job < instance.size; job++) {
      if (treatments[job] == KEPT
          && instance.failureCost[job] > DEAREST * step(Region.thresholdOf(instance, job))) {
        treatments[job] = REPAIRED;
      }
    }
    return treatments;
  }

  /** Thresholds are the first columns. Each group's is paid for only above the overall one. */
  private void addThresholds() {
    double overall = Region.budget(instance, 0);
    for (int group = 1; group < orderRow.length; group++) {
      overall -= Region.budget(instance, group);
    }
    for (int threshold = 0; threshold < orderRow.length; threshold++) {
      double step = step(threshold);
      lp.addColumn(
          (threshold == 0 ? overall : Region.budget(instance, threshold)) * (step / unit),
          region.low[threshold] / step,
          region.high[threshold] / step,
          NO_ENTRIES,
          NO_VALUES);
      if (threshold > 0) {
        double[] entries = {1, -step(0) / step};
        orderRow[threshold] = lp.addRow(0, INFINITY, new int[] {threshold, 0}, entries);
      }
    }
  }

  /** The unit of a threshold's variable. Under a tiny budget it is large, or it would seem free. */
  private double step(int threshold) {
    double level = instance.highestLevel(threshold - 1);
    return level > 0 ? unit / Math.max(1e-100, level) : threshold == 0 ? unit : step(0);
  }

  /** A job's rows are divided by its failure cost, so that a giant one leaves no giant entry. */
  private void addRows(int job) {
    int threshold = Region.thresholdOf(instance, job);
    double failure = instance.failureCost[job];
    if (region.decision[job] == Pin.REJECT || failure <= region.low[threshold]) {
      return;
    }
    double scale = Math.max(failure, step(threshold));
    boolean perspective =
        region.decision[job] == Pin.FREE && control.uses(Technique.THRESHOLD_BRANCHING);
    double low = perspective ? region.low[threshold] / scale : 0;
    double high = region.high[threshold] / scale;
    boolean capped = perspective && region.high[threshold] < failure;
    int excess = lp.addColumn(cost(scale), 0, INFINITY, NO_ENTRIES, NO_VALUES);
    List<Row> own = new ArrayList<>();
    own.add(
        row(
            job,
            failure / scale,
            low,
            0,
            new int[] {excess, threshold},
            -1,
            -step(threshold) / scale));
    if (capped && region.low[threshold] < region.high[threshold]) {
      own.add(row(job, failure / scale, high, high, new int[] {excess}, -1));
    }
    // Outsourcing buys cover, and cover is worth the threshold at most.
    double dearer = instance.outsourceCost[job] - instance.weight[job];
    if (perspective && dearer < region.high[threshold] && (low > 0 || capped)) {
      own.add(row(job, 0, -1, 0, NO_ENTRIES));
      outsourcing[job] =
          lp.addColumn(
              cost(dearer),
              0,
              INFINITY,
              own.stream().mapToInt(Row::index).toArray(),
              own.stream().mapToDouble(row -> -row.skipped).toArray());
    }
    rows.addAll(own);
  }

  private double cost(double amount) {
    return Math.min(DEAREST, amount / unit);
  }

  private Row row(int job, double kept, double skipped, double most, int[] in, double... entries) {
    double constant = usual[job] == KEPT ? kept : usual[job] == SKIPPED ? skipped : 0;
    return new Row(
        job, lp.addRow(-INFINITY, most - constant, in, entries), kept, skipped, kept > 0);
  }

  /** Adds a column that the region allows; false if it is there already. */
  boolean add(Column column) {
    if (!known.add(column)) {
      return false;
    }
    byte[] treatments = treatments(column);
    double cost = 0;
    for (int job = 0; job < instance.size; job++) {
      if (treatments[job] != KEPT) {
        cost +=
            treatments[job] == REPAIRED ? instance.repairCost[job] : region.skipCost(instance, job);
      }
    }
    int[] in = new int[rows.size() + 1];
    double[] entries = new double[in.length];
    in[0] = convexityRow;
    entries[0] = 1;
    int count = 1;
    for (Row row : rows) {
      double entry = row.entry(treatments[row.job]) - row.entry(usual[row.job]);
      if (entry != 0) {
        in[count] = row.index;
        entries[count++] = entry;
      }
    }
    int index =
        lp.addColumn(
            cost(cost), 0, INFINITY, Arrays.copyOf(in, count), Arrays.copyOf(entries, count));
    firstShare = columns.isEmpty() ? index : firstShare;
    columns.add(column);
    return true;
  }

  List<Column> columns() {
    return columns;
  }

  /** Null if the LP fails or is stopped. */
  @Nullable Solution solve() {
    if (!lp.solve(control::stopped)) {
      return null;
    }
    double[] shares = new double[columns.size()];
    Arrays.setAll(shares, column -> lp.value(firstShare + column));
    double[] thresholds = new double[orderRow.length];
    Arrays.setAll(
        thresholds,
        at -> Math.max(region.low[at], Math.min(region.high[at], step(at) * lp.value(at))));
    Mix mix = new Mix(instance, columns, shares);
    double[] rejected = new double[instance.size];
    Arrays.setAll(rejected, job -> mix.skipped[job] - outsourced(job));
    return mix.columns.isEmpty() ? null : new Solution(mix, thresholds, rejected, duals());
  }

  private double outsourced(int job) {
    return outsourcing[job] < 0 ? 0 : lp.value(outsourcing[job]);
  }

  private Duals duals() {
    Duals duals = Duals.calm(instance);
    for (Row row : rows) {
      double dual = row.priced ? -unit * lp.dual(row.index) : 0;
      if (dual > 0) {
        duals.kept()[row.job] += dual * row.kept;
        // The outsourcing row's dual does no more than cap this price.
        duals.skipped()[row.job] =
            Math.min(
                instance.outsourceCost[row.job], duals.skipped()[row.job] + dual * row.skipped);
      }
    }
    for (int group = 1; group < orderRow.length; group++) {
      duals.spent()[group] =
          Region.budget(instance, group)
              - Math.max(0, lp.dual(orderRow[group])) * (unit / step(group));
      duals.spent()[0] -= duals.spent()[group];
    }
    return duals;
  }

  @Override
  public void close() {
    lp.close();
  }
}
