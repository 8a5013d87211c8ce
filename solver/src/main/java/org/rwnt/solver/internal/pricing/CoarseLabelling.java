package org.rwnt.solver.internal.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.internal.search.Control;

/**
 * One forward pass over the blocks, on a relaxation that {@link Detail} sets.
 *
 * <p>The rigid steps alone are sequenced through their occurrences, each as early as it can be. Any
 * other step is taken at its own block as if it started at its release. Then for each mark, the
 * work that cannot be done before it must fit between it and each deadline. Every real schedule
 * meets these conditions, since dropping jobs from it only lets the rigid ones start sooner.
 */
final class CoarseLabelling {
  /**
   * What a pass found.
   *
   * @param plans the cheapest under the threshold, cheapest first
   * @param bound no real schedule costs less
   */
  record Pass(List<CoarsePlan> plans, double bound, long work) {}

  private static final int PLANS = 4;

  private final Outlook outlook;
  private final Clock clock;
  private final Choices choices;
  private final double threshold;
  private final int width;
  private final Control control;
  private final CoarseSieve sieve;
  private List<CoarseLabel> next = new ArrayList<>();
  private long guestsTried;
  private double dropped;

  CoarseLabelling(Outlook outlook, double threshold, int width, Control control) {
    this.outlook = outlook;
    this.threshold = threshold;
    this.width = width;
    this.control = control;
    clock = outlook.occurrences.clock;
    choices = outlook.choices;
    sieve = new CoarseSieve(control);
    dropped = threshold;
  }

  Pass run() {
    List<CoarseLabel> labels = List.of(new CoarseLabel(outlook.marks.clone()));
    int blocks = outlook.slot.length;
    long work = 0;
    for (int block = 0; block < blocks && !labels.isEmpty(); block++) {
      if (control.stopped()) {
        return new Pass(List.of(), 0, work);
      }
      next = new ArrayList<>();
      guestsTried = 0;
      for (CoarseLabel label : labels) {
        cross(block, label);
      }
      work += 200L * next.size();
      labels = block + 1 < blocks ? narrowed(sieve.undominated(next)) : next;
    }
    List<CoarsePlan> plans =
        labels.stream()
            .sorted(Comparator.comparingDouble(label -> label.cost))
            .limit(PLANS)
            .map(CoarseLabel::plan)
            .toList();
    double bound = plans.isEmpty() ? dropped : Math.min(dropped, plans.get(0).cost());
    return new Pass(plans, bound, work + sieve.work());
  }

  private List<CoarseLabel> narrowed(List<CoarseLabel> labels) {
    if (labels.size() <= width) {
      return labels;
    }
    labels.sort(Comparator.comparingDouble(label -> label.bound));
    dropped = Math.min(dropped, labels.get(width).bound);
    return labels.subList(0, width);
  }

  private void cross(int block, CoarseLabel label) {
    int host = outlook.occurrences.host[block];
    long slot = outlook.slot[host];
    if ((label.guests & slot) != 0) {
      countGuest(label, (label.repaired & slot) != 0 ? 2 * host + 1 : 2 * host, -1);
      leave(block, label);
      return;
    }
    for (int step = 2 * host; step <= 2 * host + 1; step++) {
      if (choices.cost[step] != Choices.NO && !outlook.isRigid(step)) {
        leave(block, extended(label, step, clock.release[host], clock.due[host]));
      }
    }
    if (slot != 0) {
      runRigid(block, label, 0);
    }
    label.cost += choices.skip[host];
    leave(block, label);
  }

  /** Puts a step into the label's guests, or with sign −1 takes it out. */
  private void countGuest(CoarseLabel label, int step, int sign) {
    long slot = outlook.slot[step >> 1];
    label.guests ^= slot;
    label.repaired ^= (step & 1) * slot;
    label.claimed += sign * outlook.multiplier[step >> 1];
    label.guestWork += sign * clock.length[step];
    label.guestCost += sign * choices.cost[step];
  }

  /** Runs the host after the label, and after each choice of guests from this one on. */
  private void runRigid(int block, CoarseLabel label, int firstGuest) {
    int host = outlook.occurrences.host[block];
    long due = clock.due[host];
    for (int step = 2 * host; step <= 2 * host + 1; step++) {
      if (outlook.isRigid(step)) {
        leave(block, extended(label, step, Math.max(label.time, clock.release[host]), due));
      }
    }
    int[] steps = outlook.guestSteps[block];
    long latest = due - clock.length[choices.shortest(host)];
    for (int i = firstGuest; i < steps.length && label.time < clock.release[host]; i++) {
      int guest = steps[i] >> 1;
      long start = Math.max(label.time, clock.release[guest]);
      if ((label.guests & outlook.slot[guest]) != 0 || start + clock.length[steps[i]] > latest) {
        continue;
      }
      CoarseLabel longer = extended(label, steps[i], start, due);
      if (longer != null) {
        countGuest(longer, steps[i], 1);
        double bound = outlook.bound(block, longer);
        if (bound < threshold && ++guestsTried <= 8L * width + 200) {
          runRigid(block, longer, i + 1);
        } else {
          dropped = Math.min(dropped, bound);
        }
      }
    }
  }

  /** The label with one more step; null if that overloads a span. */
  private @Nullable CoarseLabel extended(CoarseLabel label, int step, long start, long deadline) {
    long[] marks = outlook.marks;
    long length = clock.length[step];
    long end = start + length;
    if (end > deadline) {
      return null;
    }
    for (int mark = 0; mark < marks.length && marks[mark] < end; mark++) {
      if (label.loads[mark] + Math.min(length, end - marks[mark]) > deadline) {
        return null;
      }
    }
    CoarseLabel longer = label.copy();
    for (int mark = 0; mark < marks.length && marks[mark] < end; mark++) {
      longer.loads[mark] += Math.min(length, end - marks[mark]);
    }
    longer.time = outlook.isRigid(step) ? end : label.time;
    longer.cost += choices.cost[step];
    longer.move = new CoarseLabel.Move(label.move, step, start, deadline);
    return longer;
  }

  private void leave(int block, @Nullable CoarseLabel label) {
    if (label != null) {
      outlook.normalise(block + 1, label);
      label.bound = outlook.bound(block + 1, label);
      if (label.bound < threshold) {
        next.add(label);
      }
    }
  }
}
