package org.rwnt.solver.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.Explanation;
import org.rwnt.solver.Result;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.colgen.BranchAndPrice;
import org.rwnt.solver.internal.limit.PlanLimit;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Crew;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.internal.search.Search;

/**
 * Works out what other decisions would cost, under the result's plan limit. Each figure is a proved
 * optimum or is left out. The solves run side by side, always by the default method.
 */
public final class Explainer {
  private static final int IGNORING_FAILURES = 0;
  private static final int ONE_PLAN = 1;
  private static final int FIRST_JOB = 2;

  private final Problem problem;
  private final OptionalInt planLimit;
  private final List<Function<Control, OptionalDouble>> questions = new ArrayList<>();

  /** NaN while a question is open, and infinite for an infeasible problem. */
  private final double[] costs;

  private volatile StopReason lastStop = StopReason.NUMERICS;

  /** Prepares to explain a result that has decisions. */
  public Explainer(Problem problem, Result result) {
    this.problem = problem;
    planLimit = result.planLimit();
    questions.add(this::ignoringFailures);
    questions.add(control -> cost(solve(problem, OptionalInt.of(1), control)));
    Set<String> accepted = Set.copyOf(result.accepted());
    for (Job job : problem.jobs()) {
      Pin reversed = accepted.contains(job.name()) ? Pin.REJECT : Pin.ACCEPT;
      IntFunction<Pin> pins = j -> job(j).name().equals(job.name()) ? reversed : job(j).pin();
      questions.add(control -> cost(solve(pinned(pins), planLimit, control)));
    }
    costs = questions.stream().mapToDouble(question -> Double.NaN).toArray();
  }

  /** Answers what the limits allow. A first round rations the time, so no question takes it all. */
  public Explanation explain(Control control) {
    if (Double.isFinite(control.secondsLeft())) {
      answerOpenQuestions(control.aside(), true);
    }
    answerOpenQuestions(control.aside(), false);
    Explanation.Builder explanation = Explanation.builder();
    finite(costs[IGNORING_FAILURES]).ifPresent(explanation::ignoringFailures);
    finite(costs[ONE_PLAN]).ifPresent(explanation::onePlan);
    Map<String, OptionalDouble> reversed = new LinkedHashMap<>();
    for (int job = 0; job < problem.jobs().size(); job++) {
      if (!Double.isNaN(costs[FIRST_JOB + job])) {
        reversed.put(job(job).name(), finite(costs[FIRST_JOB + job]));
      }
    }
    return explanation.reversed(reversed).build();
  }

  /** Why {@link #explain} left a figure out, if it did. */
  public Optional<StopReason> shortfall(Control control) {
    return openQuestions().length == 0
        ? Optional.empty()
        : Optional.of(Objects.requireNonNullElse(control.stopReason(), lastStop));
  }

  private int[] openQuestions() {
    return IntStream.range(0, costs.length).filter(i -> Double.isNaN(costs[i])).toArray();
  }

  private void answerOpenQuestions(Control control, boolean rationed) {
    int[] open = openQuestions();
    int threads = Math.max(1, Math.min(control.threads(), open.length));
    Control each = control.forOneOf(threads);
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            for (int i; !each.stopped() && (i = next.getAndIncrement()) < open.length; ) {
              double ration = Math.min(1, 4.0 * threads / (open.length - i));
              Control limits = rationed ? each.forFractionOfTime(ration) : each;
              costs[open[i]] = questions.get(open[i]).apply(limits).orElse(Double.NaN);
            }
          } finally {
            next.set(open.length);
          }
        };
    try (Crew crew = new Crew()) {
      for (int thread = 1; thread < threads; thread++) {
        crew.start(work);
      }
      work.run();
    }
  }

  private OptionalDouble ignoringFailures(Control control) {
    Outcome calm = solve(problem.toBuilder().budget(0).build(), OptionalInt.empty(), control);
    Answer answer = calm.answer();
    if (answer == null || !calm.isOptimal()) {
      return OptionalDouble.empty();
    }
    return cost(
        solve(pinned(j -> answer.accepted()[j] ? Pin.ACCEPT : Pin.REJECT), planLimit, control));
  }

  private Problem pinned(IntFunction<Pin> pins) {
    List<Job> jobs =
        IntStream.range(0, problem.jobs().size())
            .mapToObj(j -> job(j).toBuilder().pin(pins.apply(j)).build())
            .toList();
    return problem.toBuilder().jobs(jobs).build();
  }

  private Job job(int index) {
    return problem.jobs().get(index);
  }

  private Outcome solve(Problem variant, OptionalInt limit, Control control) {
    Search search = limit.isPresent() ? new PlanLimit(limit.getAsInt()) : new BranchAndPrice();
    Outcome outcome = search.run(Instance.of(variant), control);
    StopReason reason = outcome.stopReason();
    if (reason != null) {
      lastStop = reason;
    }
    return outcome;
  }

  private static OptionalDouble cost(Outcome outcome) {
    Answer answer = outcome.answer();
    if (answer != null && outcome.isOptimal()) {
      return OptionalDouble.of(answer.objective());
    }
    return outcome.isInfeasible() ? OptionalDouble.of(outcome.bound()) : OptionalDouble.empty();
  }

  private static OptionalDouble finite(double cost) {
    return Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty();
  }
}
