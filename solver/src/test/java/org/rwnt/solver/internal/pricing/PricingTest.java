package org.rwnt.solver.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.pricing.Pricing.Effort;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Technique;
import org.rwnt.solver.oracle.Oracle;
import org.rwnt.solver.oracle.SmallProblems;

/** Each part of pricing against enumeration. */
class PricingTest {
  private static final int WIDE = 100_000;

  /** A small problem with prices, its cheapest schedule's cost, and a threshold above that. */
  private static final class Case {
    final Instance instance;
    final Prices prices;
    final double cheapest;
    final double threshold;
    final Choices choices;
    final Occurrences occurrences;
    final SplittableRandom random;

    Case(long seed) {
      Problem problem = SmallProblems.any(seed, 6);
      instance = Instance.of(problem);
      prices = SmallProblems.prices(seed, instance.size);
      cheapest = Oracle.cheapest(problem, prices);
      threshold = Math.min(1e14, 2 * cheapest + 1);
      choices = new Choices(instance, prices, threshold);
      occurrences = Occurrences.of(instance, WIDE);
      random = new SplittableRandom(seed);
    }

    double slack() {
      return 1e-9 * threshold;
    }

    double[] anyMultipliers() {
      double[] multipliers = new double[instance.size];
      for (int job = 0; job < instance.size; job++) {
        multipliers[job] = Math.min(choices.relaxedSkip[job], random.nextDouble() * threshold / 2);
      }
      return multipliers;
    }

    /** On a grid that is often far too coarse. */
    CompletionTable anyTable() {
      return new CompletionTable(occurrences, random.nextBoolean() ? WIDE : random.nextInt(200));
    }

    double coarseBound(Detail detail, int width) {
      CompletionTable table = anyTable();
      double[] multipliers = anyMultipliers();
      table.fill(choices, multipliers);
      KnapsackTable knapsack = new KnapsackTable(occurrences, 20 + random.nextInt(400));
      knapsack.fill(choices);
      Outlook outlook = new Outlook(occurrences, choices, detail, table, multipliers, knapsack);
      return new CoarseLabelling(outlook, threshold, width, control()).run().bound();
    }

    void assertFeasible(Column column) {
      PricingTest.assertFeasible(instance, column);
    }

    void assertExact(double bound) {
      assertThat(Math.min(bound, threshold))
          .isBetween(Math.min(cheapest, threshold) - slack(), cheapest + slack());
    }
  }

  private static Control control(Technique... off) {
    return new Control(
        SolveOptions.builder().threads(1).build(), Backends.get("ortools"), Set.of(off), 1 << 28);
  }

  @Property(seed = "1", tries = 500)
  void pricingFindsTheCheapestOfAllEnumeratedPlans(@ForAll long seed) {
    Case c = new Case(seed);
    Priced priced =
        new LabelPricing(c.instance, control())
            .price(c.prices, Double.POSITIVE_INFINITY, Effort.BEST);
    priced.columns().forEach(c::assertFeasible);
    c.assertExact(priced.bound());
    c.assertExact(
        priced.columns().stream().mapToDouble(c.prices::cost).findFirst().orElse(c.threshold));
    assertThat(Double.isFinite(priced.bound())).isEqualTo(Double.isFinite(c.cheapest));
  }

  @Property(seed = "2", tries = 500)
  void theFluidBoundIsNeverAboveTheCheapestPlan(@ForAll long seed) {
    Case c = new Case(seed);
    FluidRelaxation fluid = new FluidRelaxation(c.instance, control());
    assertThat(fluid.solve(c.choices)).isLessThanOrEqualTo(c.cheapest + c.slack());
    c.assertFeasible(new Insertion(c.instance, control()).round(c.choices, fluid));
  }

  @Property(seed = "3", tries = 500)
  void wideLabellingIsExactAndNarrowLabellingBoundsForAnyMultipliersAndGrid(@ForAll long seed) {
    Case c = new Case(seed);
    CompletionTable table = c.anyTable();
    double[] multipliers = c.anyMultipliers();
    assertThat(table.fill(c.choices, multipliers)).isLessThanOrEqualTo(c.cheapest + c.slack());
    Labelling labelling = new Labelling(c.occurrences, table, multipliers, control(), WIDE);
    c.assertExact(labelling.run(c.choices, c.threshold, WIDE).bound());
    Priced narrow = labelling.run(c.choices, c.threshold, 1);
    narrow.columns().forEach(c::assertFeasible);
    assertThat(narrow.bound()).isLessThanOrEqualTo(c.cheapest + c.slack());
  }

  @Property(seed = "4", tries = 1500)
  void coarseLabellingBoundsAtAnyDetailAndWidth(@ForAll long seed) {
    Case c = new Case(seed);
    Detail detail = anyMarks(c);
    for (int step = 0; step < 2 * c.instance.size; step++) {
      if (c.random.nextBoolean()) {
        detail.makeRigid(step);
      }
    }
    assertThat(c.coarseBound(detail, c.random.nextInt(4) == 0 ? 1 : WIDE))
        .isLessThanOrEqualTo(c.cheapest + c.slack());
  }

  @Property(seed = "5", tries = 500)
  void coarseLabellingIsExactWhenEveryStepIsRigid(@ForAll long seed) {
    Case c = new Case(seed);
    Detail detail = anyMarks(c);
    for (int step = 0; step < 2 * c.instance.size; step++) {
      detail.makeRigid(step);
    }
    c.assertExact(c.coarseBound(detail, WIDE));
  }

  @Property(seed = "7", tries = 3000)
  void theSearchForAnOrderAgreesWithTryingAllSubsets(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem.Builder problem = Problem.builder();
    for (int job = 0; job < 10; job++) {
      int release = random.nextInt(50);
      int duration = 1 + random.nextInt(10);
      int slack = random.nextInt(random.nextBoolean() ? 60 : 12);
      problem.job(
          Job.builder("j" + job)
              .window(release, release + duration + slack)
              .duration(duration)
              .build());
    }
    Instance instance = Instance.of(problem.build());
    int[] steps = IntStream.range(0, instance.size).map(job -> Column.step(job, false)).toArray();
    Column order = new Carlier(new Clock(instance), steps, WIDE, control()).schedule();
    assertThat(order != null).isEqualTo(canAllRun(instance));
    if (order != null) {
      assertFeasible(instance, order);
    }
  }

  /** By the earliest end of each subset of the jobs. */
  private static boolean canAllRun(Instance instance) {
    long[] end = new long[1 << instance.size];
    for (int set = 1; set < end.length; set++) {
      end[set] = Instance.NEVER;
      for (int last = 0; last < instance.size; last++) {
        if ((set >> last & 1) == 1) {
          long time =
              Math.max(end[set ^ 1 << last], instance.release[last]) + instance.duration[last];
          end[set] = time <= instance.due[last] ? Math.min(end[set], time) : end[set];
        }
      }
    }
    return end[end.length - 1] != Instance.NEVER;
  }

  private static void assertFeasible(Instance instance, Column column) {
    long time = 0;
    boolean[] runs = new boolean[instance.size];
    for (int position = 0; position < column.size(); position++) {
      int job = column.job(position);
      time =
          Math.max(time, instance.release[job]) + instance.length(job, column.repaired(position));
      assertThat(time).isLessThanOrEqualTo(instance.due[job]);
      assertThat(runs[job]).isFalse();
      runs[job] = true;
    }
  }

  private static Detail anyMarks(Case c) {
    Detail detail = new Detail(c.occurrences.clock);
    for (int job = 0; job < c.instance.size; job++) {
      if (c.random.nextInt(3) == 0) {
        detail.mark(c.occurrences.clock.release[job] + c.random.nextInt(3));
      }
    }
    return detail;
  }

  @Property(seed = "6", tries = 300)
  void everyOffspringIsFeasibleOnAnyGrid(@ForAll long seed) {
    Case c = new Case(seed);
    if (c.instance.size > 0) {
      Crossover crossover = new Crossover(c.occurrences.clock, 20 + c.random.nextInt(2000));
      Column first = crossover.breed(c.choices, List.of(Column.EMPTY));
      Column second = crossover.breed(c.choices, List.of(first, Column.EMPTY));
      c.assertFeasible(first);
      c.assertFeasible(second);
      c.assertFeasible(new Insertion(c.instance, control()).improve(c.choices, second));
    }
  }
}
