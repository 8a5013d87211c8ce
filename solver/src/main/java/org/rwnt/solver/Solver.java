package org.rwnt.solver;

import java.util.List;
import java.util.Map;
import org.rwnt.model.Formulation;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.Searches;
import org.rwnt.solver.internal.analysis.BestPlan;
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
   * Finds the best of all plans for the accepted jobs, once the failures are known. The pins do not
   * matter, nor do the method, the plan limit and the gap.
   *
   * @param levels a failure level from 0 to 1 by job; a missing job is at 0
   * @throws IllegalArgumentException if a name is not a job's, a level is out of range, or the
   *     accepted jobs that cannot be outsourced cannot all run
   * @throws SolverException if a limit ends the search before there is any plan
   */
  public static Recourse recourse(
      Problem problem, List<String> accepted, Map<String, Double> levels, SolveOptions options) {
    Control control = new Control(options, Backends.get(options.backend()));
    return BestPlan.find(problem, accepted, levels, control);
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
