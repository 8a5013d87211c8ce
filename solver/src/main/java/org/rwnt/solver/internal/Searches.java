package org.rwnt.solver.internal;

import java.util.Objects;
import java.util.function.BiFunction;
import org.rwnt.solver.Method;
import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.analysis.Conflict;
import org.rwnt.solver.internal.analysis.Explainer;
import org.rwnt.solver.internal.colgen.BranchAndPrice;
import org.rwnt.solver.internal.limit.PlanLimit;
import org.rwnt.solver.internal.milp.CompactSearch;
import org.rwnt.solver.internal.milp.MilpPricing;
import org.rwnt.solver.internal.pricing.LabelPricing;
import org.rwnt.solver.internal.pricing.Pricing;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;
import org.rwnt.solver.internal.search.Search;

/** Chooses the search that the options ask for, and completes its result. */
public final class Searches {
  private Searches() {}

  /** The result, not yet verified. */
  public static Result solve(Instance instance, SolveOptions options, Control control) {
    Search search = choose(instance, options);
    Outcome outcome = search.run(instance, control);
    Result.Builder result = Results.of(instance, outcome);
    options.planLimit().ifPresent(result::planLimit);
    Answer answer = outcome.answer();
    if (outcome.isInfeasible()) {
      addConflict(result, instance, control);
    }
    if (answer != null && options.planLimit().isPresent()) {
      (search instanceof PlanLimit limited ? limited : new PlanLimit(1))
          .unlimitedObjective(instance, control)
          .ifPresent(optimum -> result.unlimitedObjective(Math.min(optimum, answer.objective())));
    }
    if (answer != null && options.explain()) {
      addExplanation(result, instance, control);
    }
    return result
        .method(options.method())
        .backend(options.backend())
        .seconds(control.seconds())
        .build();
  }

  /** The search alone, without what a result adds to its outcome. */
  public static Search choose(Instance instance, SolveOptions options) {
    BiFunction<Instance, Control, Pricing> pricing =
        options.method() == Method.COLGEN_MILP ? MilpPricing::new : LabelPricing::new;
    Search search =
        options.planLimit().isPresent()
            ? new PlanLimit(options.planLimit().getAsInt(), pricing)
            : new BranchAndPrice(pricing);
    return options.method() == Method.MILP
        ? new CompactSearch(CompactSearch.plans(instance, options), search)
        : search;
  }

  private static void addConflict(Result.Builder result, Instance instance, Control control) {
    Conflict conflict = Conflict.of(instance.problem, control);
    result.conflict(conflict.jobs());
    if (!conflict.minimal()) {
      result.stopReason(Objects.requireNonNullElse(control.stopReason(), StopReason.MEMORY));
    }
  }

  private static void addExplanation(Result.Builder result, Instance instance, Control control) {
    Explainer explainer = new Explainer(instance.problem, result.build());
    result.explanation(explainer.explain(control));
    explainer.shortfall(control).ifPresent(result::stopReason);
  }
}
