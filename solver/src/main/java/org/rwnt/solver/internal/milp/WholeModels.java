package org.rwnt.solver.internal.milp;

import java.util.ArrayList;
import java.util.List;
import org.rwnt.model.Pin;
import org.rwnt.solver.internal.milp.Milp.Sense;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/**
 * The MILPs as another solver should see them: nothing rounded or scaled, and the constant as the
 * cost of a variable fixed at 1, because readers disagree on every other way to write one.
 */
public final class WholeModels {
  private WholeModels() {}

  /** The compact MILP with at most so many plans. */
  public static Milp compact(Instance instance, Labels labels, int planLimit) {
    Tariff tariff = Tariff.of(instance);
    int plans = Math.min(planLimit, tariff.usefulPlans());
    Milp milp =
        new CompactModel(new Milp(), instance, labels, tariff, plans, Long.MAX_VALUE, null).milp();
    return withConstant(milp, tariff.constant());
  }

  /**
   * (ColGen) over these columns. Constraint (9) is summed over a job's occurrences, and its slack
   * is the share in which the job is outsourced.
   */
  public static Milp colGen(Instance instance, Labels labels, Pin[] pins, List<Column> columns) {
    Milp milp = new Milp();
    List<Sum> treated = new ArrayList<>();
    List<Sum> losses = new ArrayList<>();
    double constant = 0;
    for (int job = 0; job < instance.size; job++) {
      String of = "(" + labels.job(job) + ")";
      Sum idle = new Sum();
      if (pins[job] == Pin.REJECT) {
        constant += instance.weight[job];
      } else if (pins[job] == Pin.FREE) {
        idle.plus(1, milp.binary("reject" + of, instance.weight[job], false));
      }
      if (pins[job] != Pin.REJECT && instance.canOutsource(job)) {
        idle.plus(1, milp.continuous("outsourced" + of, instance.outsourceCost[job], 1, 0));
      }
      treated.add(idle);
      losses.add(new Sum());
    }
    Sum shares = new Sum();
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index).retaining(job -> pins[job] != Pin.REJECT);
      int share = milp.continuous("share" + (index + 1), 0, Double.POSITIVE_INFINITY, 0);
      shares.plus(1, share);
      for (int position = 0; position < column.size(); position++) {
        int job = column.job(position);
        treated.get(job).plus(1, share);
        if (column.repaired(position)) {
          milp.charge(instance.repairCost[job], Sum.of(share));
        } else {
          losses.get(job).plus(Budgets.exposure(instance, job), share);
        }
      }
    }
    milp.row("shares", shares, Sense.EQUAL, 1);
    for (int job = 0; job < instance.size; job++) {
      if (pins[job] != Pin.REJECT) {
        milp.row("whole(" + labels.job(job) + ")", treated.get(job), Sense.EQUAL, 1);
      }
    }
    Budgets.charge(milp, instance, labels, losses);
    return withConstant(milp, constant);
  }

  private static Milp withConstant(Milp milp, double constant) {
    int one = milp.continuous("constant", constant, Double.POSITIVE_INFINITY, 1);
    milp.row("constant_is_1", Sum.of(one), Sense.EQUAL, 1);
    return milp;
  }
}
