package org.rwnt.solver.internal.milp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.pricing.Prices;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/**
 * What each treatment of each job costs. An infinite cost forbids the treatment, and the MILP then
 * has no variable for it, so no cost is ever a big-M. A treatment that is never better than an
 * easier one is forbidden too.
 *
 * @param exposure what keeping the job costs on top, at the highest level that it can fail to
 * @param constant what every answer pays; the other costs are what comes on top of it
 */
record Tariff(
    double[] rejected,
    double[] skipped,
    double[] kept,
    double[] repaired,
    double[] exposure,
    double constant) {

  /** A backend cannot weigh an exposure against costs that are smaller by more than this factor. */
  private static final double WIDEST_RANGE = 1e3;

  /** The costs of the whole problem. */
  static Tariff of(Instance instance) {
    Tariff tariff = blank(instance.size);
    for (int job = 0; job < instance.size; job++) {
      if (instance.pin[job] != Pin.ACCEPT) {
        tariff.rejected[job] = instance.weight[job];
      }
      if (instance.pin[job] != Pin.REJECT) {
        tariff.skipped[job] = instance.outsourceCost[job];
        tariff.kept[job] = 0;
        tariff.repaired[job] = instance.repairCost[job];
        tariff.exposure[job] = Budgets.exposure(instance, job);
      }
    }
    return tariff.reduced(instance);
  }

  /** The costs of one pricing problem. */
  static Tariff of(Instance instance, Prices prices) {
    Tariff tariff = blank(instance.size);
    System.arraycopy(prices.skipped(), 0, tariff.skipped, 0, instance.size);
    System.arraycopy(prices.kept(), 0, tariff.kept, 0, instance.size);
    System.arraycopy(prices.repaired(), 0, tariff.repaired, 0, instance.size);
    return tariff.reduced(instance);
  }

  private static Tariff blank(int size) {
    double[] never = new double[size];
    Arrays.fill(never, POSITIVE_INFINITY);
    return new Tariff(never, never.clone(), never.clone(), never.clone(), new double[size], 0);
  }

  private Tariff reduced(Instance instance) {
    double unavoidable = 0;
    for (int job = 0; job < instance.size; job++) {
      if (!instance.fits(job) || kept[job] >= skipped[job]) {
        kept[job] = POSITIVE_INFINITY;
        exposure[job] = 0;
      }
      if (!instance.canRepair(job)
          || repaired[job] >= Math.min(skipped[job], kept[job] + exposure[job])) {
        repaired[job] = POSITIVE_INFINITY;
      }
      if (rejected[job] >= skipped[job]) {
        rejected[job] = POSITIVE_INFINITY;
      }
      double least = Math.min(idle(job), Math.min(kept[job], repaired[job]));
      if (allows(least)) {
        unavoidable += least;
        rejected[job] -= least;
        skipped[job] -= least;
        kept[job] -= least;
        repaired[job] -= least;
      }
    }
    return new Tariff(rejected, skipped, kept, repaired, exposure, unavoidable);
  }

  static boolean allows(double cost) {
    return cost != POSITIVE_INFINITY;
  }

  /** The cost of not running the job at all. */
  double idle(int job) {
    return Math.min(rejected[job], skipped[job]);
  }

  /** The most that the job can cost when it runs in this mode. */
  double running(int job, boolean repair) {
    return repair ? repaired[job] : kept[job] + exposure[job];
  }

  /** No answer costs more than this on top of the constant. */
  double most() {
    return IntStream.range(0, kept.length)
        .mapToDouble(
            job ->
                Arrays.stream(
                        new double[] {
                          rejected[job], skipped[job], running(job, false), running(job, true)
                        })
                    .filter(Tariff::allows)
                    .max()
                    .orElse(0))
        .sum();
  }

  /** More plans than this are never better: the master has one row more than jobs that can fail. */
  int usefulPlans() {
    return 1 + (int) Arrays.stream(exposure).filter(cost -> cost > 0).count();
  }

  /** The same, were each exposure covered up to this threshold. */
  Tariff covered(double threshold) {
    double[] rest = Arrays.stream(exposure).map(cost -> Math.max(0, cost - threshold)).toArray();
    return new Tariff(rejected, skipped, kept, repaired, rest, constant);
  }

  /** The column with each forbidden treatment replaced by a shorter one. */
  Column conform(Column column) {
    return new Column(
        IntStream.range(0, column.size())
            .map(
                i ->
                    Column.step(
                        column.job(i), column.repaired(i) && allows(repaired[column.job(i)])))
            .filter(step -> allows(running(step / 2, step % 2 == 1)))
            .toArray());
  }

  /**
   * A relaxation for the answers that cost at most {@code ceiling} on top of the constant, with all
   * costs multiplied by {@code scale}. A plan with a dearer treatment is never the cheapest one, so
   * no giant cost is left. Only an exposure can be larger and still matter, if another plan avoids
   * it; that is cut down to what a backend can handle.
   */
  Tariff under(double ceiling, int plans, double scale) {
    double[] keepable = under(kept, ceiling, scale);
    double[] risk = new double[kept.length];
    for (int job = 0; job < risk.length; job++) {
      if (plans == 1 && exposure[job] > ceiling) {
        keepable[job] = POSITIVE_INFINITY;
      } else {
        risk[job] = scale * Math.min(exposure[job], WIDEST_RANGE * ceiling);
      }
    }
    return new Tariff(
        under(rejected, ceiling, scale),
        under(skipped, ceiling, scale),
        keepable,
        under(repaired, ceiling, scale),
        risk,
        scale * constant);
  }

  private static double[] under(double[] costs, double ceiling, double scale) {
    return Arrays.stream(costs).map(c -> c > ceiling ? POSITIVE_INFINITY : scale * c).toArray();
  }
}
