package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;

/**
 * Pricing with pre-emption and parts of jobs allowed, which a greedy exchange solves. Its dual is a
 * rate for machine time at each moment.
 *
 * <p>The bound holds for any rates: a schedule cannot pay more for time than the whole horizon is
 * worth, and each job pays at least the lowest rate in its window. So an inexact exchange could
 * only weaken it.
 */
final class FluidRelaxation {
  private final Instance instance;
  private final Control control;
  private final int[] byRelease;
  private final int[] rank;
  private final long[] rankedRelease;
  private final long[] moments;
  private final int[] firstSegment;
  private final int[] endSegment;

  // Each job is two pieces of falling worth, at 2 × rank and the next index.
  private final long[] amount;
  private final double[] worth;
  private final double[] segmentRate;

  /** For each job, the lowest rate in its window. */
  final double[] rate;

  FluidRelaxation(Instance instance, Control control) {
    this.control = control;
    this.instance = instance;
    int size = instance.size;
    byRelease =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingLong(job -> instance.release[job]))
            .mapToInt(job -> job)
            .toArray();
    rank = new int[size];
    for (int i = 0; i < size; i++) {
      rank[byRelease[i]] = i;
    }
    rankedRelease = IntStream.of(byRelease).mapToLong(job -> instance.release[job]).toArray();
    moments =
        LongStream.concat(LongStream.of(instance.release), LongStream.of(instance.due))
            .sorted()
            .distinct()
            .toArray();
    firstSegment = LongStream.of(instance.release).mapToInt(this::segment).toArray();
    endSegment = LongStream.of(instance.due).mapToInt(this::segment).toArray();
    amount = new long[2 * size];
    worth = new double[2 * size];
    segmentRate = new double[moments.length];
    rate = new double[size];
  }

  private int segment(long moment) {
    return Arrays.binarySearch(moments, moment);
  }

  /** Sets the rates and the machine times, and returns a bound on the cost of every column. */
  double solve(Choices choices) {
    Arrays.fill(amount, 0);
    Arrays.fill(segmentRate, 0);
    int top = 0;
    for (int block = 0; block < instance.size; block++) {
      if (block % 256 == 255 && control.stopped()) {
        return 0;
      }
      int job = instance.blocks.host(block);
      if (choices.canRun(job)) {
        addPieces(choices, job);
        top = Math.max(top, rank[job]);
        shed(job, top);
      }
    }
    double paid = 0;
    for (int job = 0; job < instance.size; job++) {
      double lowest = segmentRate[firstSegment[job]];
      for (int segment = firstSegment[job]; segment < endSegment[job]; segment++) {
        lowest = segmentRate[segment] < lowest ? segmentRate[segment] : lowest;
      }
      rate[job] = lowest;
      paid += choices.costAtRate(job, lowest);
    }
    double horizon = 0;
    for (int segment = 0; segment + 1 < moments.length; segment++) {
      horizon += segmentRate[segment] * (double) (moments[segment + 1] - moments[segment]);
    }
    return paid - horizon - 1e-12 * horizon;
  }

  /** The machine time that the job got. */
  long time(int job) {
    return amount[2 * rank[job]] + amount[2 * rank[job] + 1];
  }

  /** The concave hull of what the job saves against its machine time. */
  private void addPieces(Choices choices, int job) {
    int piece = 2 * rank[job];
    int kept = 2 * job;
    int repaired = kept + 1;
    double keptWorth = (choices.relaxedSkip[job] - choices.cost[kept]) / choices.length[kept];
    double repairedWorth =
        (choices.relaxedSkip[job] - choices.cost[repaired]) / choices.length[repaired];
    amount[piece] = choices.length[keptWorth > repairedWorth ? kept : repaired];
    worth[piece] = Math.max(keptWorth, repairedWorth);
    if (keptWorth > repairedWorth && choices.cost[repaired] != Choices.NO) {
      amount[piece + 1] = choices.length[repaired] - choices.length[kept];
      worth[piece + 1] = (choices.cost[kept] - choices.cost[repaired]) / amount[piece + 1];
    }
  }

  /** Takes the least worthy work out of each overloaded span that ends at the job's due time. */
  private void shed(int job, int top) {
    long due = instance.due[job];
    long work = 0;
    int cheapest = -1;
    int scanned = top + 1;
    for (int from = top; from >= 0; from--) {
      work += amount[2 * from] + amount[2 * from + 1];
      while (work > 0 && work > due - rankedRelease[from]) {
        if (cheapest >= 0 && amount[cheapest] == 0) {
          cheapest = -1;
          scanned = top + 1;
        }
        cheapest = cheapest(2 * from, 2 * scanned, cheapest);
        scanned = from;
        long cut = Math.min(amount[cheapest], work - (due - rankedRelease[from]));
        amount[cheapest] -= cut;
        work -= cut;
        if (work <= due - rankedRelease[from]) {
          raise(firstSegment[byRelease[from]], endSegment[job], worth[cheapest]);
        }
      }
    }
  }

  private int cheapest(int from, int to, int known) {
    int best = known;
    double least = known < 0 ? Double.POSITIVE_INFINITY : worth[known];
    for (int piece = from; piece < to; piece++) {
      if (worth[piece] < least && amount[piece] > 0) {
        least = worth[piece];
        best = piece;
      }
    }
    return best;
  }

  private void raise(int from, int to, double atLeast) {
    for (int segment = from; segment < to; segment++) {
      segmentRate[segment] = Math.max(segmentRate[segment], atLeast);
    }
  }
}
