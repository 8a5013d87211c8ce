package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;

/** Builds and improves columns by inserting jobs. Quick at any size, and never a proof. */
final class Insertion {
  private final Instance instance;
  private final Control control;
  private final Sequence sequence;
  private final long[] order;

  Insertion(Instance instance, Control control) {
    this.control = control;
    this.instance = instance;
    sequence = new Sequence(instance);
    order = new long[instance.size];
  }

  /** Schedules the jobs that the relaxation runs whole. */
  Column round(Choices choices, FluidRelaxation fluid) {
    int[] steps = new int[instance.size];
    int count = 0;
    for (int block = 0; block < instance.size; block++) {
      int job = instance.blocks.host(block);
      int step = fluid.time(job) >= choices.length[2 * job + 1] ? 2 * job + 1 : 2 * job;
      if (fluid.time(job) >= choices.length[step] && choices.cost[step] != Choices.NO) {
        steps[count++] = step;
      }
    }
    return build(choices, Arrays.copyOf(steps, count));
  }

  /** Schedules as much as it can of steps that come by due time. It may skip any job. */
  Column build(Choices choices, int[] steps) {
    sequence.clear();
    for (int i = 0; i < steps.length && !isStopped(i); i++) {
      int step = steps[i];
      if (!insert(step) && !insertAtTheCostOfOthers(choices, step)) {
        insert(choices.shortest(step >> 1));
      }
    }
    fill(choices);
    return sequence.column();
  }

  /** The column less what does not pay at these prices, and with what does pay and fits. */
  Column improve(Choices choices, Column column) {
    sequence.clear();
    for (int position = 0; position < column.size(); position++) {
      int step = column.step(position);
      step = choices.cost[step] == Choices.NO ? step & ~1 : step;
      if (choices.cost[step] != Choices.NO) {
        sequence.insert(sequence.size(), step);
      }
    }
    fill(choices);
    return sequence.column();
  }

  private boolean isStopped(int turn) {
    return turn % 256 == 255 && control.stopped();
  }

  private boolean insert(int step) {
    int position = sequence.bestPosition(step);
    if (position >= 0) {
      sequence.insert(position, step);
    }
    return position >= 0;
  }

  /** Shortens or removes the work of least worth that holds up the end, while that pays. */
  private boolean insertAtTheCostOfOthers(Choices choices, int step) {
    int job = step >> 1;
    double allowance = choices.relaxedSkip[job] - choices.cost[step];
    do {
      long excess = sequence.free(sequence.size()) + choices.length[step] - instance.due[job];
      long room = excess;
      int best = -1;
      boolean bestStays = false;
      double bestLoss = 0;
      double bestRatio = allowance / (double) excess;
      for (int at = sequence.size() - 1; at >= 0 && room > 0; at--) {
        int other = sequence.step(at);
        int kept = other & ~1;
        boolean stays = other != kept && choices.cost[kept] != Choices.NO;
        double loss =
            (stays ? choices.cost[kept] : choices.relaxedSkip[other >> 1]) - choices.cost[other];
        long freed = Math.min(room, choices.length[other] - (stays ? choices.length[kept] : 0));
        if (loss < bestRatio * (double) freed) {
          best = at;
          bestStays = stays;
          bestLoss = loss;
          bestRatio = loss / (double) freed;
        }
        room = Math.min(room, sequence.free(at) - instance.release[other >> 1]);
      }
      if (best < 0) {
        return false;
      }
      allowance -= bestLoss;
      if (bestStays) {
        sequence.replace(best, sequence.step(best) & ~1);
      } else {
        sequence.remove(best);
      }
    } while (!insert(step));
    return true;
  }

  /** Adds skipped jobs, the worthiest first, or swaps them for cheaper ones; then adds repairs. */
  private void fill(Choices choices) {
    int count = 0;
    for (int job = 0; job < instance.size; job++) {
      if (!sequence.runs(job) && choices.canRun(job)) {
        int step = choices.shortest(job);
        float worth = (float) (saving(choices, step) / (double) choices.length[step]);
        order[count++] = ((long) Float.floatToIntBits(worth) << 32) | step;
      }
    }
    Arrays.sort(order, 0, count);
    for (int i = count - 1; i >= 0 && !isStopped(i); i--) {
      if (!insert((int) order[i])) {
        swapIn(choices, (int) order[i]);
      }
    }
    for (int at = 0; at < sequence.size(); at++) {
      int repaired = sequence.step(at) | 1;
      if (repaired != sequence.step(at)
          && choices.cost[repaired] != Choices.NO
          && sequence.fits(repaired, at, at + 1)) {
        sequence.replace(at, repaired);
      }
    }
  }

  private void swapIn(Choices choices, int step) {
    int job = step >> 1;
    int best = -1;
    double least = saving(choices, step);
    for (int at = Math.max(0, sequence.firstPosition(job) - 1);
        at < sequence.size() && sequence.free(at) < instance.due[job];
        at++) {
      double lost = saving(choices, sequence.step(at));
      if (lost < least && sequence.fits(step, at, at + 1)) {
        least = lost;
        best = at;
      }
    }
    if (best >= 0) {
      sequence.replace(best, step);
    }
  }

  private static double saving(Choices choices, int step) {
    return choices.relaxedSkip[step >> 1] - choices.cost[step];
  }
}
