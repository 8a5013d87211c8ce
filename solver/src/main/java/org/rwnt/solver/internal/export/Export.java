package org.rwnt.solver.internal.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.StopReason;
import org.rwnt.solver.internal.milp.Milp;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Outcome;

/** A MILP that is ready to be written. */
public final class Export {
  private final Milp milp;
  private final String description;
  private final List<String> legend;
  private final @Nullable Outcome outcome;

  Export(Milp milp, String description, List<String> legend, @Nullable Outcome outcome) {
    this.milp = milp;
    this.description = description;
    this.legend = legend;
    this.outcome = outcome;
  }

  /** Writes the file, which is pure ASCII. */
  public void write(ExportFormat format, Appendable out) throws IOException {
    List<String> comments = new ArrayList<>();
    comments.add("rwnt: " + description + ". The optimum is the worst-case cost.");
    comments.addAll(legend);
    if (format == ExportFormat.LP) {
      new LpWriter(milp, out).write(comments);
    } else {
      new MpsWriter(milp, out).write(comments);
    }
  }

  /** Which MILP it is, as a phrase. */
  public String description() {
    return description;
  }

  public int variables() {
    return milp.variables().size();
  }

  public int constraints() {
    return milp.rows().size();
  }

  /** The file's optimum, if making the MILP took a solve. */
  public OptionalDouble objective() {
    Answer answer = outcome == null ? null : outcome.answer();
    return answer == null ? OptionalDouble.empty() : OptionalDouble.of(answer.objective());
  }

  /** Why that solve ended without a proof, if it did. */
  public Optional<StopReason> stopReason() {
    return Optional.ofNullable(outcome).filter(o -> !o.isOptimal()).map(Outcome::stopReason);
  }
}
