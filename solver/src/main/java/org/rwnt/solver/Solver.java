package org.rwnt.solver;

import java.util.List;
import org.rwnt.model.Formulation;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.Searches;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.verify.Verifier;

/**
 * The solver's entry point. Any number of threads may call it at once. It never prints or exits.
 *
 * <p>Options that do not go together throw {@link IllegalArgumentException}, and a backend that is
 * unavailable or fails throws {@link SolverException}.
 */
public final class Solver {
  private Solver() {}

  /** Finds the accepted set with the lowest worst-case cost. The result has passed the verifier. */
  public static Result solve(Problem problem, SolveOptions options) {
    return solve(Formulation.of(problem), options);
  }

  /** The same for a compiled model. */
  public static Result solve(Formulation formulation, SolveOptions options) {
    Control control = new Control(options, Backends.get(options.backend()));
    Result result = Searches.solve(new Instance(formulation), options, control);
    List<String> faults = verify(formulation.problem(), result);
    if (!faults.isEmpty()) {
      throw new SolverException(
          "The answer failed its own verification, so it is withheld: " + faults.get(0));
    }
    return result;
  }

  /**
   * Checks a result's decisions, its plans and the proof of its objective, with no solver. The
   * budget is the result's. It cannot check the bound, or a claim of optimality or infeasibility.
   *
   * @return what is wrong, in sentences; empty if the result holds
   */
  public static List<String> verify(Problem problem, Result result) {
    return Verifier.check(problem, result);
  }
}
