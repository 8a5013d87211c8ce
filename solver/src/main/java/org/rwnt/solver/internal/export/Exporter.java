package org.rwnt.solver.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rwnt.model.Formulation;
import org.rwnt.model.Pin;
import org.rwnt.solver.Method;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.internal.backend.Backends;
import org.rwnt.solver.internal.colgen.BranchAndPrice;
import org.rwnt.solver.internal.milp.CompactSearch;
import org.rwnt.solver.internal.milp.Labels;
import org.rwnt.solver.internal.milp.Milp;
import org.rwnt.solver.internal.milp.MilpPricing;
import org.rwnt.solver.internal.milp.WholeModels;
import org.rwnt.solver.internal.search.Answer;
import org.rwnt.solver.internal.search.Column;
import org.rwnt.solver.internal.search.Control;
import org.rwnt.solver.internal.search.Instance;
import org.rwnt.solver.internal.search.Outcome;

/** Makes the MILP that solve options stand for. Its optimum is that solve's objective. */
public final class Exporter {
  /** Keeps a line of the legend within what readers take. */
  private static final int LONGEST_NAME = 180;

  private Exporter() {}

  /**
   * With a plan limit or the method {@code milp}, returns the compact MILP without solving.
   * Otherwise solves, and returns (ColGen) over the generated columns.
   *
   * @return empty if that solve found no answer
   */
  public static Optional<Export> export(Formulation formulation, SolveOptions options) {
    Instance instance = new Instance(formulation);
    Labels labels = new Labels(instance.problem);
    if (options.method() != Method.MILP && options.planLimit().isEmpty()) {
      return colGen(instance, labels, options);
    }
    int plans = CompactSearch.plans(instance, options);
    String description =
        instance.budget == 0
            ? "the deterministic occurrence MILP"
            : "the K-adaptability MILP for " + count(plans);
    Milp milp = WholeModels.compact(instance, labels, plans);
    return Optional.of(new Export(milp, description, legend(instance, labels), null));
  }

  private static Optional<Export> colGen(Instance instance, Labels labels, SolveOptions options) {
    BranchAndPrice search =
        options.method() == Method.COLGEN
            ? new BranchAndPrice()
            : new BranchAndPrice(MilpPricing::new);
    Outcome outcome = search.run(instance, new Control(options, Backends.get(options.backend())));
    Answer answer = outcome.answer();
    if (answer == null) {
      return Optional.empty();
    }
    Pin[] pins = instance.pin.clone();
    List<Column> columns = search.columns();
    String description = "(ColGen) over " + count(columns.size());
    if (!outcome.isOptimal()) {
      // Other columns or decisions could beat an unproved answer, and the file must match it.
      Arrays.setAll(pins, job -> answer.accepted()[job] ? Pin.ACCEPT : Pin.REJECT);
      columns = answer.plans();
      description = "(ColGen) for the best answer so far, with " + count(columns.size());
    }
    Milp milp = WholeModels.colGen(instance, labels, pins, columns);
    return Optional.of(new Export(milp, description, legend(instance, labels), outcome));
  }

  private static String count(int plans) {
    return plans + (plans == 1 ? " plan" : " plans");
  }

  /** Says what each label stands for, where it is not the name itself. */
  private static List<String> legend(Instance instance, Labels labels) {
    List<String> lines = new ArrayList<>();
    for (int job = 0; job < instance.size; job++) {
      explain(lines, "job", labels.job(job), instance.problem.jobs().get(job).name());
    }
    List<String> groups = List.copyOf(instance.problem.groupBudgets().keySet());
    for (int group = 0; group < groups.size(); group++) {
      explain(lines, "group", labels.group(group), groups.get(group));
    }
    return lines;
  }

  private static void explain(List<String> lines, String kind, String label, String name) {
    if (label.equals(name)) {
      return;
    }
    StringBuilder text = new StringBuilder();
    int next = 0;
    while (next < name.length() && text.length() < LONGEST_NAME) {
      char c = name.charAt(next++);
      boolean plain = c >= ' ' && c <= '~' && c != '\\' && c != '"';
      text.append(plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
    }
    lines.add(label + " is " + kind + " \"" + text + (next < name.length() ? "...\"" : "\""));
  }
}
