package org.rwnt.solver.internal;

import org.rwnt.solver.Result;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.internal.colgen.BranchAndPrice;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;

/** Chooses the search that the options ask for, and completes its result. */
public final class Searches {
  private Searches() {}

  /** The result, not yet verified. */
  public static Result solve(Instance instance, SolveOptions options, Control control) {
    Outcome outcome = new BranchAndPrice().run(instance, control);
    return Results.of(instance, outcome)
        .method(options.method())
        .backend(options.backend())
        .seconds(control.seconds())
        .build();
  }
}
