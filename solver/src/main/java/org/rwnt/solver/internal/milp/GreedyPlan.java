package org.rwnt.solver.internal.milp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Instance;

/**
 * A first plan for a MILP to start from: jobs in due order, added by their saving per unit time.
 */
final class GreedyPlan {
  private final Instance instance;
  private final int[] place;
  private final int[] steps;
  private int size;

  private GreedyPlan(Instance instance) {
    this.instance = instance;
    place = new int[instance.size];
    steps = new int[instance.size];
    for (int block = 0; block < instance.size; block++) {
      place[instance.blocks.host(block)] = block;
    }
  }

  /** Empty if it misses a job that must run, which does not mean that every plan does. */
  static Optional<Column> of(Instance instance, Tariff tariff) {
    GreedyPlan plan = new GreedyPlan(instance);
    Comparator<Integer> bestFirst =
        Comparator.comparingDouble(job -> -saving(tariff, job) / (double) instance.duration[job]);
    for (int job : IntStream.range(0, instance.size).boxed().sorted(bestFirst).toList()) {
      boolean mustRun = !Tariff.allows(tariff.idle(job));
      // A job that must run takes its shorter mode, to leave room for the others that must.
      boolean repair =
          mustRun
              ? !Tariff.allows(tariff.kept()[job])
              : tariff.running(job, true) < tariff.running(job, false);
      boolean added =
          (tariff.running(job, repair) < tariff.idle(job) && plan.add(job, repair))
              || (repair && tariff.running(job, false) < tariff.idle(job) && plan.add(job, false));
      if (mustRun && !added) {
        return Optional.empty();
      }
    }
    return Optional.of(new Column(Arrays.copyOf(plan.steps, plan.size)));
  }

  private static double saving(Tariff tariff, int job) {
    double running = Math.min(tariff.running(job, false), tariff.running(job, true));
    return Tariff.allows(running) ? tariff.idle(job) - running : 0;
  }

  private boolean add(int job, boolean repair) {
    int at = 0;
    while (at < size && place[steps[at] / 2] < place[job]) {
      at++;
    }
    int step = Column.step(job, repair);
    long time = 0;
    for (int i = 0; i <= size; i++) {
      int next = i == at ? step : steps[i < at ? i : i - 1];
      time = Math.max(time, instance.release[next / 2]) + instance.length(next / 2, next % 2 == 1);
      if (time > instance.due[next / 2]) {
        return false;
      }
    }
    System.arraycopy(steps, at, steps, at + 1, size++ - at);
    steps[at] = step;
    return true;
  }
}
