package org.rwnt.solver.internal.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.milp.Milp.Sense;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/**
 * The K-adaptability MILP of Hanasusanto, Kuhn and Wiesemann: K plans, their shares β, and the
 * products of each share with its plan's treatments. With one plan there is no product, and with no
 * exposure either it is Detienne's deterministic MILP, which is also the pricing problem.
 *
 * <p>The objective leaves out the tariff's constant.
 */
final class CompactModel {
  private final Milp milp;
  private final Instance instance;
  private final Labels labels;
  private final Tariff tariff;
  private final Occurrences slots;
  private final List<PlanVariables> plans = new ArrayList<>();
  private final int[] shares;
  private final int[] rejected;

  /**
   * Builds the model into an empty MILP.
   *
   * @param longestWindow times are rounded so that no window is longer
   */
  CompactModel(
      Milp milp,
      Instance instance,
      Labels labels,
      Tariff tariff,
      int planCount,
      long longestWindow,
      @Nullable Decision start) {
    this.milp = milp;
    this.instance = instance;
    this.labels = labels;
    this.tariff = tariff;
    slots = new Occurrences(instance, tariff, planCount);
    shares = new int[planCount];
    rejected = new int[instance.size];
    Decision from = start != null ? start : Decision.of(tariff, Column.EMPTY);
    for (int job = 0; job < instance.size; job++) {
      double cost = tariff.rejected()[job];
      rejected[job] =
          Tariff.allows(cost)
              ? milp.binary(name("reject", job), cost, !from.accepted()[job])
              : Milp.NONE;
    }
    addPlans(from, 1 + slots.widestWindow() / longestWindow);
    List<Sum> losses = new ArrayList<>();
    for (int job = 0; job < instance.size; job++) {
      losses.add(new Sum().plus(tariff.exposure()[job], addTreatments(job)));
    }
    Budgets.charge(milp, instance, labels, losses);
  }

  /** Shares fall from plan to plan, which breaks the symmetry between them. */
  private void addPlans(Decision start, long grid) {
    List<Integer> order =
        IntStream.range(0, start.plans().size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -start.shares()[i]))
            .toList();
    Sum total = new Sum();
    for (int k = 0; k < shares.length; k++) {
      Column column = tariff.conform(start.plans().get(order.get(k < order.size() ? k : 0)));
      plans.add(new PlanVariables(milp, slots, instance.size, labels, tag(k), grid, column));
      if (shares.length > 1) {
        double share = k < order.size() ? start.shares()[order.get(k)] : 0;
        shares[k] = milp.continuous("share" + tag(k), 0, 1, share);
        total.plus(1, shares[k]);
      }
      if (k > 0) {
        Sum fall = Sum.of(shares[k - 1]).plus(-1, shares[k]);
        milp.row("falling" + tag(k), fall, Sense.AT_LEAST, 0);
      }
    }
    if (shares.length > 1) {
      milp.row("shares", total, Sense.EQUAL, 1);
    }
  }

  /** Adds the job's rows and costs, and returns the share of the plans that keep it. */
  private Sum addTreatments(int job) {
    Sum keptShare = new Sum();
    Sum allShares = Sum.of(rejected[job]);
    for (int k = 0; k < shares.length; k++) {
      Sum kept = plans.get(k).kept(job);
      Sum repaired = plans.get(k).repaired(job);
      Sum once = Sum.of(rejected[job]).plus(1, kept).plus(1, repaired);
      Sum skipped = new Sum();
      if (Tariff.allows(tariff.skipped()[job])) {
        skipped.plus(1, milp.binary(name("outsource" + tag(k), job), 0, milp.start(once) == 0));
      }
      milp.row(name("once" + tag(k), job), once.plus(1, skipped), Sense.EQUAL, 1);
      Sum keptPart = weighted("kept", k, job, kept, tariff.kept()[job]);
      Sum parts = new Sum().plus(1, keptPart);
      parts.plus(1, weighted("repaired", k, job, repaired, tariff.repaired()[job]));
      parts.plus(1, weighted("outsourced", k, job, skipped, tariff.skipped()[job]));
      keptShare.plus(1, keptPart);
      allShares.plus(1, parts);
      if (shares.length > 1 && !parts.isEmpty()) {
        milp.row(name("within" + tag(k), job), parts.plus(-1, shares[k]), Sense.AT_MOST, 0);
      }
    }
    if (shares.length > 1) {
      // With the rows above, this makes the one chosen treatment take its plan's whole share.
      milp.row(name("whole", job), allShares, Sense.EQUAL, 1);
    }
    return keptShare;
  }

  /** Charges for the product of a plan's share and a treatment, and returns that product. */
  private Sum weighted(String kind, int k, int job, Sum chosen, double cost) {
    Sum product = chosen;
    if (shares.length > 1 && !chosen.isEmpty()) {
      double start = milp.start(chosen) * milp.start(Sum.of(shares[k]));
      product = Sum.of(milp.continuous(name(kind + tag(k), job), 0, 1, start));
      // Shares fall and add up to 1, so the k-th is at most 1 / k.
      Sum limit = new Sum().plus(k + 1, product).plus(-1, chosen);
      milp.row(name("only_if_" + kind + tag(k), job), limit, Sense.AT_MOST, 0);
    }
    milp.charge(cost, product);
    return product;
  }

  private String tag(int plan) {
    return shares.length == 1 ? "" : Integer.toString(plan + 1);
  }

  private String name(String kind, int job) {
    return kind + "(" + labels.job(job) + ")";
  }

  Milp milp() {
    return milp;
  }

  /**
   * Reads a solution, if its plans fit their windows in exact arithmetic. Otherwise the model gains
   * rows that cut it off.
   */
  Optional<Decision> readOrCut(double[] values) {
    List<int[]> choices = plans.stream().map(plan -> plan.choices(values)).toList();
    List<Overrun> overruns = choices.stream().flatMap(c -> Overrun.in(slots, c).stream()).toList();
    if (!overruns.isEmpty()) {
      overruns.forEach(overrun -> plans.forEach(plan -> overrun.forbid(milp, plan)));
      return Optional.empty();
    }
    boolean[] accepted = new boolean[instance.size];
    for (int job = 0; job < instance.size; job++) {
      accepted[job] = rejected[job] == Milp.NONE || values[rejected[job]] < 0.5;
    }
    double[] weights =
        Arrays.stream(shares).mapToDouble(k -> shares.length == 1 ? 1 : values[k]).toArray();
    return Optional.of(
        new Decision(accepted, choices.stream().map(this::column).toList(), weights));
  }

  private Column column(int[] choices) {
    return new Column(
        Arrays.stream(choices).map(c -> Column.step(slots.get(c / 2).job(), c % 2 == 1)).toArray());
  }
}
