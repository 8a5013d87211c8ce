package org.rwnt.solver.internal.limit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rwnt.solver.internal.limit.SlotMaster.Entry;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;

/** How a master's solution fills the slots: with which candidates, and how much of each job. */
final class Filling {
  private final Instance instance;
  private final List<Slot> slots;
  private final List<Entry> used = new ArrayList<>();
  private final double[] shares;

  /** Each slot's share. */
  private final double[] slotShare;

  /** For each slot and job, the share of the candidates that keep it, and of those that do not. */
  final double[][] kept;

  final double[][] notKept;

  /** For each job, the share of the candidates that run it, and of those that do not. */
  final double[] run;

  final double[] skipped;

  Filling(Instance instance, List<Slot> slots, SlotMaster master) {
    this.instance = instance;
    this.slots = slots;
    slotShare = new double[slots.size()];
    kept = new double[slotShare.length][instance.size];
    notKept = new double[slotShare.length][instance.size];
    run = new double[instance.size];
    skipped = new double[instance.size];
    shares = master.shares();
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] > 1e-12) {
        shares[used.size()] = shares[i];
        use(master.entries().get(i), shares[i]);
      }
    }
  }

  private void use(Entry entry, double share) {
    used.add(entry);
    slotShare[entry.slot()] += share;
    for (int job = 0; job < instance.size; job++) {
      (Bits.has(entry.candidate().keeps, job) ? kept : notKept)[entry.slot()][job] += share;
      (Bits.has(entry.candidate().runs, job) ? run : skipped)[job] += share;
    }
  }

  boolean isEmpty() {
    return used.isEmpty();
  }

  /**
   * A mix within the plan limit: this one if it has few enough plans, and otherwise the largest
   * candidates of each slot.
   */
  Mix rounded() {
    Map<Column, Double> all = new LinkedHashMap<>();
    List<Integer> largestFirst = new ArrayList<>();
    for (int i = 0; i < used.size(); i++) {
      all.merge(used.get(i).candidate().column, shares[i], Double::sum);
      largestFirst.add(i);
    }
    if (all.size() <= slots.stream().mapToInt(Slot::plans).sum()) {
      return mix(all);
    }
    largestFirst.sort(Comparator.comparingDouble(i -> -shares[i]));
    Map<Column, Double> largest = new LinkedHashMap<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      int wanted = slot;
      List<Integer> taken =
          largestFirst.stream()
              .filter(i -> used.get(i).slot() == wanted)
              .limit(slots.get(slot).plans())
              .toList();
      double stretch = slotShare[slot] / taken.stream().mapToDouble(i -> shares[i]).sum();
      taken.forEach(
          i -> largest.merge(used.get(i).candidate().column, stretch * shares[i], Double::sum));
    }
    return mix(largest);
  }

  private Mix mix(Map<Column, Double> weights) {
    double[] values = weights.values().stream().mapToDouble(weight -> weight).toArray();
    return new Mix(instance, List.copyOf(weights.keySet()), values);
  }
}
