package org.rwnt.benchmarks;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;
import org.rwnt.benchmarks.Comparison.Trial;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.solver.internal.backend.Backends;

/**
 * What most people would try first at budget 0: CP-SAT with an optional interval for each job. It
 * takes drawn problems, whose costs are whole and whose jobs all fit and have no pin.
 */
final class IntervalModel {
  private IntervalModel() {}

  static Trial solve(Problem problem, double timeLimit, int threads) {
    Backends.get("ortools"); // loads the native libraries
    long started = System.nanoTime();
    CpModel model = new CpModel();
    List<IntervalVar> intervals = new ArrayList<>();
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (Job job : problem.jobs()) {
      BoolVar runs = model.newBoolVar("");
      IntVar start = model.newIntVar(job.release(), job.due() - job.duration(), "");
      intervals.add(model.newOptionalFixedSizeIntervalVar(start, job.duration(), runs, ""));
      double idle = Math.min(job.weight(), job.outsourceCost().orElse(job.weight()));
      cost.addTerm(runs.not(), Math.round(idle));
    }
    model.addNoOverlap(intervals);
    model.minimize(cost);
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(timeLimit).setNumWorkers(threads);
    solver.getParameters().setCatchSigintSignal(false);
    CpSolverStatus status = solver.solve(model);
    boolean proved = status == CpSolverStatus.OPTIMAL;
    boolean found = proved || status == CpSolverStatus.FEASIBLE;
    return new Trial(
        (System.nanoTime() - started) * 1e-9,
        proved,
        found ? solver.objectiveValue() : Double.POSITIVE_INFINITY,
        solver.bestObjectiveBound(),
        1);
  }
}
