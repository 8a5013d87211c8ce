package org.rwnt.solver.internal.milp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.backend.IntegerProgram.Ending;
import org.rwnt.solver.internal.milp.BackendRun.Solution;
import org.rwnt.solver.internal.milp.Milp.Variable;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;

/**
 * Gets feasible plans and a sound bound from a backend that works within tolerances. The backend
 * only ever sees a relaxation in numbers of moderate size, and its plans are checked exactly.
 */
final class ExactMilp {
  /** An integrality tolerance of 10⁻⁷ times a big-M of this size is far from a unit of time. */
  private static final long LONGEST_WINDOW = 1 << 18;

  /** Costs are scaled by a power of two that brings the ceiling to about two to this power. */
  private static final int COST_EXPONENT = 12;

  /** The part of the ceiling by which the backend's bound is distrusted. */
  private static final double DOUBT = 1e-10;

  /** A hundredth of what still counts as optimal. Libraries default to 10⁻⁴. */
  private static final double TIGHT_GAP = 1e-10;

  /**
   * Overruns go on and on only where durations differ so much that the grid hides the short ones.
   */
  private static final int MOST_ROUNDS = 8;

  /**
   * What one MILP gave. Even a complete one may leave a gap that is beyond a backend's precision.
   *
   * @param bound no answer costs less
   * @param complete false if it was stopped
   */
  record Found(@Nullable Decision decision, double bound, boolean complete) {}

  private final Instance instance;
  private final Control control;
  private final Labels labels;
  private final int plans;
  private final double gap;
  private final int threads;

  ExactMilp(Instance instance, Control control, int plans, double gap, int threads) {
    this.instance = instance;
    this.control = control;
    this.plans = plans;
    this.gap = Math.max(gap, TIGHT_GAP);
    this.threads = threads;
    labels = new Labels(instance.problem);
  }

  /**
   * Whether an answer is so far under the ceiling that the MILP saw it only blurred, and should be
   * solved again with the answer as its ceiling.
   */
  static boolean isBlurred(Tariff tariff, double ceiling, double cost) {
    double seen = Math.min(ceiling - tariff.constant(), tariff.most());
    return cost < ceiling && cost - tariff.constant() < seen / 8;
  }

  /**
   * Looks for the best answer.
   *
   * @param ceiling what the start costs; infinite if there is none
   */
  Found solve(Tariff tariff, @Nullable Decision start, double ceiling) {
    if (ceiling <= tariff.constant() || control.stopped()) {
      return new Found(null, tariff.constant(), ceiling <= tariff.constant());
    }
    try {
      return solveInRounds(tariff, start, ceiling);
    } catch (Milp.Abandoned e) {
      return new Found(null, tariff.constant(), false);
    }
  }

  private Found solveInRounds(Tariff tariff, @Nullable Decision start, double ceiling) {
    double bound = tariff.constant();
    // The margin outweighs the rounding in the ceiling, so the start stays under it.
    double room = Math.min(ceiling * (1 + 1e-13) - tariff.constant(), tariff.most());
    double scale = Math.scalb(1.0, COST_EXPONENT - Math.getExponent(Math.max(room, 1e-12)));
    CompactModel model =
        new CompactModel(
            new Milp(control::stopped),
            instance,
            labels,
            tariff.under(room, plans, scale),
            plans,
            LONGEST_WINDOW,
            start);
    for (int round = 1; ; round++) {
      Solution solution = run(model.milp(), start != null);
      // A backend that calls a model with a start infeasible has proved nothing.
      if (start == null || solution.ending() != Ending.INFEASIBLE) {
        bound = Math.max(bound, tariff.constant() + solution.bound() / scale - DOUBT * room);
      }
      double[] values = solution.values();
      Optional<Decision> decision = values == null ? Optional.empty() : model.readOrCut(values);
      if (decision.isPresent() || solution.ending() != Ending.SOLVED || round == MOST_ROUNDS) {
        return new Found(decision.orElse(null), bound, solution.ending() != Ending.STOPPED);
      }
    }
  }

  private Solution run(Milp milp, boolean hasStart) {
    return BackendRun.solve(
        milp,
        control,
        program -> {
          program.setGap(gap);
          program.setThreads(threads);
          if (hasStart) {
            program.setStart(milp.variables().stream().mapToDouble(Variable::start).toArray());
          }
        });
  }
}
