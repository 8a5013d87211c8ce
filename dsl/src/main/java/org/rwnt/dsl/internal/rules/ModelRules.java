package org.rwnt.dsl.internal.rules;

import org.rwnt.dsl.internal.draft.Place;

/** Warns of a model that is valid, but leaves the solver little to do. */
public final class ModelRules {
  private ModelRules() {}

  /** For a model that has no overall budget; {@code remedy} says how to give one. */
  public static void withoutBudget(
      ResolvedJobs jobs, Place place, String remedy, Findings findings) {
    if (jobs.someCanFail()) {
      findings.warning(
          place,
          Codes.NO_BUDGET,
          "there is no budget, so failures are ignored",
          "Some jobs can fail, but the budget is 0. " + remedy);
    }
  }

  public static void needsJobs(ResolvedJobs jobs, Place place, Findings findings) {
    if (jobs.all().isEmpty() && !findings.hasErrors()) {
      findings.warning(place, Codes.NO_JOBS, "there are no jobs", "Add the orders to decide on.");
    }
  }
}
