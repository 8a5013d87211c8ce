package org.rwnt.solver.internal.limit;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.colgen.BranchAndPrice;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Mix;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.internal.search.Search;

/** The best answer with at most so many plans. One object serves one run. */
public final class PlanLimit implements Search {
  /** With fewer jobs, (ColGen) ends before anyone wants an answer from the meantime. */
  private static final int JOBS_FOR_A_SKETCH = 40;

  private static final double TIME_FOR_A_SKETCH = 0.2;

  /** The part of the time left that (ColGen) may take before its answer is cut down. */
  private static final double TIME_FOR_UNLIMITED = 0.7;

  /** Pricing calls × jobs² for an unlimited optimum that is only there to compare with. */
  private static final double WORK_FOR_COMPARISON = 2e7;

  private final int limit;
  private final BiFunction<Instance, Control, Pricing> pricings;
  private boolean triedUnlimited;
  private OptionalDouble unlimited = OptionalDouble.empty();

  public PlanLimit(int limit) {
    this(limit, LabelPricing::new);
  }

  /** With another kind of pricing, of which each thread makes its own. */
  public PlanLimit(int limit, BiFunction<Instance, Control, Pricing> pricings) {
    this.pricings = pricings;
    this.limit = limit;
  }

  @Override
  public Outcome run(Instance instance, Control control) {
    Incumbent incumbent = new Incumbent(instance, control);
    try {
      return limit == 1 ? one(instance, control, incumbent) : several(instance, control, incumbent);
    } catch (OutOfMemoryError e) {
      // Others may share the heap. The answer and the bound so far still hold.
      return incumbent.outcome(StopReason.MEMORY);
    }
  }

  /**
   * The optimum without the limit, if it is proved. Unless a run needed it, it gets a bounded
   * amount of work, since one plan can be proved best far sooner than many.
   */
  public OptionalDouble unlimitedObjective(Instance instance, Control control) {
    if (!triedUnlimited && !control.stopped()) {
      AtomicLong calls = new AtomicLong();
      double mostCalls = WORK_FOR_COMPARISON / instance.size / instance.size;
      BranchAndPrice search =
          new BranchAndPrice((same, limits) -> counted(new LabelPricing(same, limits), calls));
      noteUnlimited(search.run(instance, control.aside().until(() -> calls.get() > mostCalls)));
    }
    return unlimited;
  }

  private static Pricing counted(Pricing pricing, AtomicLong calls) {
    return (prices, threshold, effort) -> {
      calls.incrementAndGet();
      return pricing.price(prices, threshold, effort);
    };
  }

  private void noteUnlimited(Outcome outcome) {
    triedUnlimited = true;
    Answer answer = outcome.answer();
    if (answer != null && outcome.isOptimal()) {
      unlimited = OptionalDouble.of(answer.objective());
    }
  }

  private Outcome one(Instance instance, Control control, Incumbent incumbent) {
    incumbent.offer(Mix.of(instance, Column.EMPTY));
    try (Pricing pricing = pricings.apply(instance, control.withOneThread())) {
      new OnePlan(instance, control, pricing, incumbent).solve();
    }
    Outcome outcome = incumbent.outcome(StopReason.MEMORY);
    if (IntStream.range(0, instance.size).noneMatch(Decisions.atRoot(instance)::canFail)) {
      noteUnlimited(outcome);
    }
    return outcome;
  }

  private Outcome several(Instance instance, Control control, Incumbent incumbent) {
    if (instance.size >= JOBS_FOR_A_SKETCH) {
      sketch(instance, control.forFractionOfTime(TIME_FOR_A_SKETCH), incumbent);
    }
    BranchAndPrice search = new BranchAndPrice(pricings);
    Outcome outcome = search.run(instance, firstPhase(control, incumbent));
    noteUnlimited(outcome);
    Answer answer = outcome.answer();
    incumbent.prove(outcome.bound());
    if (answer == null) {
      return incumbent.outcome(
          Objects.requireNonNullElse(outcome.stopReason(), StopReason.NUMERICS));
    }
    if (answer.plans().size() <= limit) {
      incumbent.offer(answer);
    } else {
      cutDown(instance, control, incumbent, answer);
    }
    if (!incumbent.isSettled() && !control.stopped()) {
      Set<Column> columns = new LinkedHashSet<>(answer.plans());
      columns.addAll(search.columns());
      // The proof of an objective is a vertex, which never needs more plans than this.
      int useful = Math.min(limit, instance.size + 1);
      Supplier<Pricing> pricing = () -> pricings.apply(instance, control);
      new SeveralPlans(instance, control, pricing, incumbent, useful, List.copyOf(columns)).solve();
    }
    boolean shortOfMemory = outcome.stopReason() == StopReason.MEMORY;
    return incumbent.outcome(shortOfMemory ? StopReason.MEMORY : StopReason.NUMERICS);
  }

  /** Grows a good single plan into several, so that there is an answer while (ColGen) runs. */
  private void sketch(Instance instance, Control control, Incumbent incumbent) {
    try (Pricing pricing = pricings.apply(instance, control.withOneThread())) {
      new OnePlan(instance, control, pricing, incumbent).sketch();
      Answer single = incumbent.answer();
      if (single != null) {
        new Replanning(instance, control, pricing, incumbent, limit)
            .improve(new Mix(instance, single.plans(), single.shares()));
      }
    }
  }

  /** (ColGen)'s bound holds under the limit but its objective does not, so only one is reported. */
  private static Control firstPhase(Control control, Incumbent incumbent) {
    AtomicBoolean answered = new AtomicBoolean();
    Control share = control.forFractionOfTime(TIME_FOR_UNLIMITED);
    return control
        .withGap(control.gap() / 4)
        .until(() -> answered.get() && share.stopped())
        .withListener(
            progress -> {
              answered.compareAndSet(false, progress.objective().isPresent());
              incumbent.prove(progress.bound());
            });
  }

  /** Keeps the plans with the largest shares, which come first, and improves on them. */
  private void cutDown(Instance instance, Control control, Incumbent incumbent, Answer answer) {
    List<Column> largest = answer.plans().subList(0, limit);
    incumbent.offer(answer.accepted(), largest);
    if (!incumbent.isSettled() && !control.stopped()) {
      try (Pricing pricing = pricings.apply(instance, control)) {
        new Replanning(instance, control, pricing, incumbent, limit)
            .improve(new Mix(instance, largest, Arrays.copyOf(answer.shares(), limit)));
      }
    }
  }
}
