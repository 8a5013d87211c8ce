package org.rwnt.solver.internal.limit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rwnt.solver.internal.search.Instance;

/**
 * A node's relaxation over some candidates: each slot holds a mix, and the slots' shares fall.
 *
 * <p>It is solved from the side of the failures. They raise the cheapest cost in each slot, and as
 * shares fall, the best that the planner can do is to spread them evenly over the first few plans.
 * So the value of some failures is the least mean cost of the first 1, 2, … plans. That holds for
 * any failures within the budgets, so a bound needs exact pricing and no trust in the LP.
 */
final class SlotMaster {
  /** A candidate in a slot. */
  record Entry(int slot, Candidate candidate, double certainCost) {}

  /** No value above this many units is of interest, which keeps giant costs out of the LP. */
  private static final double CEILING = 2;

  private final Instance instance;
  private final List<Slot> slots;
  private final double unit;
  private final double slotCeiling;
  private final int[] failing;
  private final int[] variable;
  private final List<Entry> entries = new ArrayList<>();
  private Simplex lp;
  private int firstEntryRow;
  private int entriesInLp;

  /** What keeping each job costs at the failures found. */
  final double[] loss;

  /** The cheapest cost in each slot at those failures. */
  final double[] slotCost;

  /** Makes a master for values of about {@code unit} and below. */
  SlotMaster(Instance instance, Decisions decisions, List<Slot> slots, double unit) {
    this.instance = instance;
    this.unit = unit;
    this.slots = slots;
    int plans = 0;
    for (Slot slot : slots) {
      plans += slot.plans();
    }
    slotCeiling = CEILING * plans;
    variable = new int[instance.size];
    int[] jobs = new int[instance.size];
    int count = 0;
    for (int job = 0; job < instance.size; job++) {
      if (decisions.canFail(job)) {
        variable[job] = 1 + slots.size() + count;
        jobs[count++] = job;
      }
    }
    failing = Arrays.copyOf(jobs, count);
    loss = new double[instance.size];
    slotCost = new double[slots.size()];
    lp = withoutEntries();
  }

  /** The variables are the value, each slot's cost, and each job's loss over its {@link #scale}. */
  private Simplex withoutEntries() {
    double[] upper = new double[width()];
    upper[0] = CEILING;
    Arrays.fill(upper, 1, 1 + slots.size(), slotCeiling);
    for (int job : failing) {
      upper[variable[job]] = Math.min(slotCeiling, instance.failureCost[job] / scale(job));
    }
    Simplex empty = new Simplex(upper);
    double plans = 0;
    for (int last = 0; last < slots.size(); last++) {
      plans += slots.get(last).plans();
      double[] row = new double[width()];
      row[0] = 1;
      for (int slot = 0; slot <= last; slot++) {
        row[1 + slot] = -slots.get(slot).plans() / plans;
      }
      empty.addRow(row, 0);
    }
    firstEntryRow = 1 + empty.addRow(budgetRow(-1), instance.budget);
    for (int group = 0; group < instance.groupBudget.length; group++) {
      double[] row = budgetRow(group);
      if (Arrays.stream(row).anyMatch(entry -> entry > 0)) {
        firstEntryRow = 1 + empty.addRow(row, instance.groupBudget[group]);
      }
    }
    entriesInLp = 0;
    return empty;
  }

  private double[] budgetRow(int group) {
    double[] row = new double[width()];
    for (int job : failing) {
      if (group < 0 || instance.group[job] == group) {
        row[variable[job]] = scale(job) / instance.failureCost[job];
      }
    }
    return row;
  }

  private int width() {
    return 1 + slots.size() + failing.length;
  }

  /** The loss that a job's variable stands for, chosen so that no entry of the LP is above 1. */
  private double scale(int job) {
    return Math.min(unit, instance.failureCost[job]);
  }

  double unit() {
    return unit;
  }

  List<Entry> entries() {
    return entries;
  }

  void add(int slot, Candidate candidate, double certainCost) {
    if (certainCost < slotCeiling * unit) {
      entries.add(new Entry(slot, candidate, certainCost));
    }
  }

  /** Finds the failures with the highest value, and returns that value. */
  double solve() {
    if (!solveWithNewEntries()) {
      lp = withoutEntries();
      solveWithNewEntries();
    }
    readLosses();
    Arrays.fill(slotCost, slotCeiling * unit);
    for (Entry entry : entries) {
      slotCost[entry.slot()] = Math.min(slotCost[entry.slot()], cost(entry));
    }
    return value(slotCost);
  }

  private boolean solveWithNewEntries() {
    for (Entry entry : entries.subList(entriesInLp, entries.size())) {
      double[] row = new double[width()];
      row[1 + entry.slot()] = 1;
      for (int job : entry.candidate().kept) {
        if (variable[job] > 0) {
          row[variable[job]] = -scale(job) / unit;
        }
      }
      lp.addRow(row, entry.certainCost() / unit);
    }
    entriesInLp = entries.size();
    return lp.solve();
  }

  /** Shrinks the LP's levels where rounding took them past a budget. */
  private void readLosses() {
    double[] point = lp.point();
    double total = 0;
    double[] groupTotal = new double[instance.groupBudget.length];
    for (int job : failing) {
      double wanted = point[variable[job]] * scale(job) / instance.failureCost[job];
      loss[job] = wanted > 0 ? Math.min(1, wanted) : 0;
      total += loss[job];
      if (instance.group[job] >= 0) {
        groupTotal[instance.group[job]] += loss[job];
      }
    }
    for (int job : failing) {
      int group = instance.group[job];
      double groupRoom = group < 0 ? 1 : instance.groupBudget[group] / groupTotal[group];
      double room = Math.min(1, Math.min(instance.budget / total, groupRoom));
      loss[job] *= room * instance.failureCost[job];
    }
  }

  /** What the entry costs at the failures found. */
  double cost(Entry entry) {
    return entry.certainCost() + entry.candidate().failureCost(loss);
  }

  /** The least mean cost of the first plans, if those in each slot cost this much. */
  double value(double[] costs) {
    double least = Double.POSITIVE_INFINITY;
    double sum = 0;
    int plans = 0;
    for (int slot = 0; slot < costs.length; slot++) {
      sum += slots.get(slot).plans() * costs[slot];
      plans += slots.get(slot).plans();
      least = Math.min(least, sum / plans);
    }
    return least;
  }

  /** Slot costs, none above the present ones, that are just enough for a lower value. */
  double[] costsForValue(double goal) {
    double excess = value(slotCost) - goal;
    double[] costs = new double[slots.size()];
    double surplus = 0;
    for (int slot = 0; slot < costs.length; slot++) {
      costs[slot] = slotCost[slot] - excess;
      surplus += slots.get(slot).plans() * (costs[slot] - goal);
    }
    costs[costs.length - 1] -= Math.max(0, surplus) / slots.get(costs.length - 1).plans();
    return costs;
  }

  /** Each entry's share. */
  double[] shares() {
    return Arrays.copyOfRange(lp.duals(), firstEntryRow, firstEntryRow + entries.size());
  }
}
