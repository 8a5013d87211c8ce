package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.Explanation;
import org.rwnt.solver.Result;

/**
 * A line of the explanation: something else that could be done, and its worst-case cost.
 *
 * @param absent what to say where there is no cost
 */
public record Alternative(String subject, String decision, OptionalDouble cost, String absent) {
  private static final String OUT_OF_TIME = "not computed";

  /** Simpler ways to plan. */
  public static List<Alternative> approaches(Explanation explanation) {
    return List.of(
        new Alternative(
            "Accept what is best if nothing fails",
            "",
            explanation.ignoringFailures(),
            OUT_OF_TIME),
        new Alternative("Commit to one fixed plan", "", explanation.onePlan(), OUT_OF_TIME));
  }

  /** Each job decided the other way, the closest call first. */
  public static List<Alternative> reversals(
      Problem problem, Result result, Explanation explanation) {
    Set<String> accepted = new HashSet<>(result.accepted());
    List<Alternative> all = new ArrayList<>();
    for (Job job : problem.jobs()) {
      String decision = accepted.contains(job.name()) ? "accept" : "reject";
      OptionalDouble cost = explanation.reversed().get(job.name());
      all.add(
          new Alternative(
              job.name(),
              job.pin() == Pin.FREE ? decision : "must " + decision,
              cost == null ? OptionalDouble.empty() : cost,
              cost == null ? OUT_OF_TIME : "infeasible"));
    }
    all.sort(Comparator.comparingDouble(one -> one.cost().orElse(Double.POSITIVE_INFINITY)));
    return all;
  }
}
