package org.rwnt.solver.internal.milp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/** The occurrences of the jobs that a tariff lets run, in running order, on a {@link TimeAxis}. */
final class Occurrences {
  /** The most occurrences in all plans of one MILP. A backend needs gigabytes for so many. */
  static final int LIMIT = 200_000;

  /**
   * One occurrence.
   *
   * @param repairedLength {@link Instance#NEVER} if it cannot be repaired
   */
  record Slot(
      int job,
      int host,
      long release,
      long deadline,
      long length,
      boolean keepable,
      long repairedLength) {

    boolean repairable() {
      return repairedLength != Instance.NEVER;
    }

    long length(boolean repaired) {
      return repaired ? repairedLength : length;
    }
  }

  private final Instance instance;
  private final List<Slot> slots = new ArrayList<>();
  private final int[] block;

  Occurrences(Instance instance, Tariff tariff, int plans) {
    this.instance = instance;
    block = new int[instance.size];
    boolean[] runs = new boolean[instance.size];
    boolean[] repairable = new boolean[instance.size];
    for (int job = 0; job < instance.size; job++) {
      repairable[job] = Tariff.allows(tariff.repaired()[job]);
      runs[job] = repairable[job] || Tariff.allows(tariff.kept()[job]);
    }
    int[] running = IntStream.range(0, instance.size).filter(job -> runs[job]).toArray();
    TimeAxis axis = new TimeAxis(instance, running, repairable);
    for (int b = 0; b < instance.blocks.count(); b++) {
      int host = instance.blocks.host(b);
      block[host] = b;
      if (runs[host]) {
        for (int job : instance.blocks.jobs(b)) {
          if (runs[job]) {
            add(job, host, Tariff.allows(tariff.kept()[job]), repairable[job], axis);
          }
        }
      }
      if ((long) slots.size() * plans > LIMIT) {
        throw new IllegalArgumentException(
            "This model is too large for a MILP: it needs more than 200,000 job occurrences"
                + (plans > 1 ? " over its " + plans + " plans" : "")
                + ". Solve it with the default method, colgen.");
      }
    }
  }

  private void add(int job, int host, boolean keepable, boolean repairable, TimeAxis axis) {
    long room =
        instance.due[host] - instance.release[job] - (job == host ? 0 : instance.duration[host]);
    boolean repairFits = repairable && instance.repairedDuration[job] <= room;
    if (keepable || repairFits) {
      slots.add(
          new Slot(
              job,
              host,
              axis.at(instance.release[job]),
              axis.at(instance.due[host]),
              axis.length(instance.duration[job]),
              keepable,
              repairFits ? axis.length(instance.repairedDuration[job]) : Instance.NEVER));
    }
  }

  int size() {
    return slots.size();
  }

  Slot get(int index) {
    return slots.get(index);
  }

  /** The longest time from an occurrence's release to its deadline. */
  long widestWindow() {
    return slots.stream().mapToLong(slot -> slot.deadline() - slot.release()).max().orElse(0);
  }

  /**
   * Gives each job of a feasible column a host, as in the proof of the paper's Proposition 1: the
   * jobs up to the one that is due first can as well run in release order, and that one hosts those
   * that stay ahead of it.
   */
  Map<Integer, Integer> hosts(Column column) {
    List<Integer> jobs =
        new ArrayList<>(IntStream.range(0, column.size()).mapToObj(column::job).toList());
    Comparator<Integer> byBlock = Comparator.comparingInt(job -> block[job]);
    Comparator<Integer> byRelease = Comparator.comparingLong(job -> instance.release[job]);
    Map<Integer, Integer> hosts = new HashMap<>();
    for (Integer host : jobs.stream().sorted(byBlock).toList()) {
      if (!hosts.containsKey(host)) {
        jobs.subList(0, jobs.indexOf(host) + 1).sort(byRelease.thenComparing(byBlock));
        List<Integer> hosted = jobs.subList(0, jobs.indexOf(host) + 1);
        hosted.forEach(job -> hosts.put(job, host));
        hosted.clear();
      }
    }
    return hosts;
  }
}
