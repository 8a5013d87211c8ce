package org.rwnt.solver.internal.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.internal.Limits;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/**
 * Checks the decisions, the plans and the proof of the objective, with nothing slower than a sort.
 * It cannot check a bound, optimality or infeasibility, only that those claims fit the rest.
 */
public final class Verifier {
  private final Problem problem;
  private final Result result;
  private final Faults faults = new Faults();

  private Verifier(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
  }

  /** Returns the faults of the result, and none if it holds. The overall budget is the result's. */
  public static List<String> check(Problem problem, Result result) {
    Verifier verifier = new Verifier(problem, result);
    verifier.checkAll();
    return verifier.faults.messages();
  }

  /** How far a cost may lie from a stated objective. */
  static double tolerance(double objective) {
    return 1e-5 + 1e-7 * objective;
  }

  private void checkAll() {
    if (!(result.budget() >= 0 && result.budget() <= Limits.MAX_COST)) {
      faults.add("the budget must be from 0 to 10^12, but is %s", result.budget());
    }
    if (result.planLimit().orElse(1) < 1) {
      faults.add("the plan limit must be at least 1, but is %s", result.planLimit().getAsInt());
    }
    checkBound();
    checkConflict();
    if (result.status() == Status.OPTIMAL || result.status() == Status.FEASIBLE) {
      checkAnswer();
    } else if (result.objective().isPresent()
        || !result.accepted().isEmpty()
        || !result.rejected().isEmpty()
        || !result.plans().isEmpty()
        || !result.worstCase().isEmpty()) {
      faults.add(
          "the status is %s, so there must be no objective, decisions, plans or worst case",
          result.status().id());
    }
  }

  private void checkBound() {
    if (result.bound().isEmpty()) {
      if (result.status() != Status.INFEASIBLE) {
        faults.add("the status is %s, but there is no bound", result.status().id());
      }
    } else if (!Double.isFinite(result.bound().getAsDouble())) {
      faults.add("the bound must be a finite number, but is %s", result.bound().getAsDouble());
    }
  }

  private void checkConflict() {
    if (result.status() != Status.INFEASIBLE) {
      if (!result.conflict().isEmpty()) {
        faults.add("the status is %s, but there is a conflict", result.status().id());
      }
      return;
    }
    if (result.conflict().isEmpty()) {
      faults.add("the status is \"infeasible\", but the conflict names no job");
    }
    Set<String> seen = new HashSet<>();
    for (String name : result.conflict()) {
      Job job = problem.job(name).orElse(null);
      if (job == null) {
        faults.add("the conflict names %s, which is not a job of the model", name);
      } else if (!seen.add(name)) {
        faults.add("the conflict names job %s twice", name);
      } else if (job.pin() != Pin.ACCEPT) {
        faults.add("the conflict names job %s, which the model allows to be rejected", name);
      } else if (job.outsourceCost().isPresent()) {
        faults.add("the conflict names job %s, which can be outsourced and so need not run", name);
      }
    }
  }

  private void checkAnswer() {
    double objective = result.objective().orElse(Double.NaN);
    if (result.objective().isEmpty()) {
      faults.add("the status is %s, but there is no objective", result.status().id());
    } else if (!Double.isFinite(objective) || objective < -tolerance(0)) {
      faults.add("the objective must be a finite number of at least 0, but is %s", objective);
    } else {
      checkClaims(objective);
    }
    checkDecisions();
    new PlanCheck(problem, result, faults).run();
    ProofCheck proof = new ProofCheck(problem, result, faults);
    proof.checkShares();
    proof.checkLevels();
    if (faults.isEmpty()) {
      proof.checkObjective(objective);
    }
  }

  private void checkClaims(double objective) {
    double bound = result.bound().orElse(objective);
    if (bound > objective + tolerance(objective)) {
      faults.add("the bound %s is above the objective %s", bound, objective);
    }
    if (result.status() == Status.OPTIMAL && objective - bound > 1e-6 + 1e-8 * objective) {
      faults.add(
          "the status is \"optimal\", but the bound %s is below the objective %s",
          bound, objective);
    }
    double unlimited = result.unlimitedObjective().orElse(objective);
    if (!(unlimited <= objective + tolerance(objective) && unlimited >= -tolerance(0))) {
      faults.add(
          "the optimum without a plan limit must be from 0 to the objective %s, but is %s",
          objective, unlimited);
    }
  }

  private void checkDecisions() {
    Set<String> accepted = decided(result.accepted(), "the accepted jobs");
    Set<String> rejected = decided(result.rejected(), "the rejected jobs");
    for (Job job : problem.jobs()) {
      boolean isAccepted = accepted.contains(job.name());
      boolean isRejected = rejected.contains(job.name());
      if (isAccepted && isRejected) {
        faults.add("job %s is both accepted and rejected", job.name());
      } else if (!isAccepted && !isRejected) {
        faults.add("job %s is neither accepted nor rejected", job.name());
      } else if (isRejected && job.pin() == Pin.ACCEPT) {
        faults.add("job %s is rejected, but the model says \"must accept\"", job.name());
      } else if (isAccepted && job.pin() == Pin.REJECT) {
        faults.add("job %s is accepted, but the model says \"must reject\"", job.name());
      }
    }
  }

  private Set<String> decided(List<String> names, String list) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (problem.job(name).isEmpty()) {
        faults.add(list + " include %s, which is not a job of the model", name);
      } else if (!seen.add(name)) {
        faults.add(list + " include %s twice", name);
      }
    }
    return seen;
  }
}
