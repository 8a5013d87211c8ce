package org.rwnt.ui.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.Sentences;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

/** A result, laid out in the background so that the view has only to paint it. */
public record Answer(
    IEditorInput input,
    Result result,
    List<Decision> decisions,
    Chart chart,
    Optional<String> report) {

  /** A row of the table of jobs. */
  public record Decision(String job, String verdict, String worstCase) {}

  public static Answer of(
      IEditorInput input, Problem problem, Result result, Optional<String> report) {
    List<Decision> decisions = new ArrayList<>();
    for (String job : result.accepted()) {
      double level = result.worstCase().getOrDefault(job, 0.0);
      decisions.add(new Decision(job, "accepted", level > 0 ? Numbers.level(level) : ""));
    }
    result.rejected().forEach(job -> decisions.add(new Decision(job, "rejected", "")));
    result.conflict().forEach(job -> decisions.add(new Decision(job, "in conflict", "")));
    return new Answer(input, result, decisions, Chart.of(problem, result), report);
  }

  String details() {
    List<String> sentences = new ArrayList<>();
    sentences.add(input.getName() + ", budget " + Numbers.exact(result.budget()) + ".");
    sentences.add(Sentences.provenance(result));
    sentences.addAll(Sentences.caveats(result, Numbers::cost));
    if (result.status() == Status.INFEASIBLE) {
      sentences.add(Sentences.remedy(result));
    }
    return String.join(" ", sentences);
  }
}
