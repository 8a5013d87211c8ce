package org.rwnt.solver.internal.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rwnt.solver.internal.pricing.Carlier.Clash;

/**
 * How much of the truth the coarse labelling keeps: which steps are <em>rigid</em>, so that they
 * cannot be pre-empted, and the <em>marks</em>, moments from which it counts the load. With every
 * step rigid it would be exact.
 */
final class Detail {
  private final Clock clock;
  private final BitSet rigid = new BitSet();
  private long[] marks = {0};

  Detail(Clock clock) {
    this.clock = clock;
  }

  /** In rising order, from 0. */
  long[] marks() {
    return marks;
  }

  boolean isRigid(int step) {
    return rigid.get(step);
  }

  boolean isSmall() {
    return marks.length <= 5 && rigid.cardinality() <= 10;
  }

  /** Past this, plain labelling is better, and a label's guests would outgrow one long. */
  boolean isTooLarge() {
    return marks.length > 20 || rigid.cardinality() > 50;
  }

  /** Adds what most likely kept a plan from being scheduled; false if nothing is new. */
  boolean learn(CoarsePlan plan, List<Clash> clashes) {
    long[] length = Arrays.stream(plan.steps()).mapToLong(step -> clock.length[step]).toArray();
    Spans.Span overloaded = new Spans(plan.starts(), plan.deadlines(), length).overloaded();
    if (overloaded != null) {
      return mark(overloaded.from());
    }
    Optional<Clash> worst =
        clashes.stream()
            .filter(clash -> !(rigid.get(clash.blocker()) && rigid.get(clash.late())))
            .max(Comparator.comparingLong(c -> clock.length[c.blocker()] - slack(c.late())));
    if (worst.isPresent()) {
      makeRigid(worst.get().blocker());
      makeRigid(worst.get().late());
      return true;
    }
    Optional<Integer> tightest =
        Arrays.stream(plan.steps())
            .filter(step -> !rigid.get(step))
            .boxed()
            .min(Comparator.comparingLong(step -> slack(step) - clock.length[step]));
    tightest.ifPresent(this::makeRigid);
    return tightest.isPresent();
  }

  private long slack(int step) {
    return clock.due[step >> 1] - clock.release[step >> 1] - clock.length[step];
  }

  void makeRigid(int step) {
    rigid.set(step);
  }

  /** False if the moment is a mark already. */
  boolean mark(long moment) {
    if (Arrays.binarySearch(marks, moment) >= 0) {
      return false;
    }
    marks = Arrays.copyOf(marks, marks.length + 1);
    marks[marks.length - 1] = moment;
    Arrays.sort(marks);
    return true;
  }
}
