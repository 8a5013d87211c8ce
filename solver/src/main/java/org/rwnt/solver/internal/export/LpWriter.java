package org.rwnt.solver.internal.export;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.rwnt.solver.internal.milp.Milp;
import org.rwnt.solver.internal.milp.Milp.Row;
import org.rwnt.solver.internal.milp.Milp.Variable;

/** Writes the LP format, in the subset on which its readers agree. */
final class LpWriter {
  /** Readers limit the length of a line, so a sum goes on in the next one after this much. */
  private static final int WIDTH = 100;

  private final Milp milp;
  private final List<Variable> variables;
  private final Appendable out;

  LpWriter(Milp milp, Appendable out) {
    this.milp = milp;
    this.out = out;
    variables = milp.variables();
  }

  void write(List<String> comments) throws IOException {
    for (String comment : comments) {
      out.append("\\ ").append(comment).append('\n');
    }
    out.append("Minimize\n");
    int[] charged =
        IntStream.range(0, variables.size()).filter(i -> variables.get(i).cost() != 0).toArray();
    sum("cost", charged, IntStream.of(charged).mapToDouble(i -> variables.get(i).cost()).toArray());
    out.append("\nSubject To\n");
    for (Row row : milp.rows()) {
      sum(row.name(), row.variables(), row.coefficients());
      out.append(
          switch (row.sense()) {
            case AT_MOST -> " <= ";
            case AT_LEAST -> " >= ";
            case EQUAL -> " = ";
          });
      out.append(Numbers.text(row.side())).append('\n');
    }
    section(
        "Bounds",
        variables.stream()
            .filter(variable -> !variable.binary() && Double.isFinite(variable.upper()))
            .map(variable -> "0 <= " + variable.name() + " <= " + Numbers.text(variable.upper()))
            .toList());
    section("Binaries", variables.stream().filter(Variable::binary).map(Variable::name).toList());
    out.append("End\n");
  }

  private void section(String title, List<String> lines) throws IOException {
    if (!lines.isEmpty()) {
      out.append(title).append('\n');
    }
    for (String line : lines) {
      out.append(' ').append(line).append('\n');
    }
  }

  private void sum(String name, int[] terms, double[] coefficients) throws IOException {
    out.append(' ').append(name).append(':');
    if (terms.length == 0) {
      out.append(" 0 ").append(variables.get(0).name()); // the format has no empty sum
    }
    int width = name.length() + 2;
    for (int i = 0; i < terms.length; i++) {
      double size = Math.abs(coefficients[i]);
      String term =
          (coefficients[i] < 0 ? " - " : i > 0 ? " + " : " ")
              + (size == 1 ? "" : Numbers.text(size) + " ")
              + variables.get(terms[i]).name();
      if (i > 0 && width + term.length() > WIDTH) {
        out.append("\n  ");
        width = 2;
      }
      out.append(term);
      width += term.length();
    }
  }
}
