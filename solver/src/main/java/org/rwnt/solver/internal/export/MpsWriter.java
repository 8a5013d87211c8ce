package org.rwnt.solver.internal.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.rwnt.solver.internal.milp.Milp;
import org.rwnt.solver.internal.milp.Milp.Row;
import org.rwnt.solver.internal.milp.Milp.Variable;

/** Writes free MPS. It has no OBJSENSE, which GLPK refuses; minimising is the default. */
final class MpsWriter {
  private static final String OBJECTIVE = "cost";

  private record Entry(String row, double value) {}

  private final Milp milp;
  private final Appendable out;

  MpsWriter(Milp milp, Appendable out) {
    this.milp = milp;
    this.out = out;
  }

  void write(List<String> comments) throws IOException {
    for (String comment : comments) {
      out.append("* ").append(comment).append('\n');
    }
    out.append("NAME rwnt FREE\nROWS\n"); // the last word tells CBC that the format is free
    line("N", OBJECTIVE);
    for (Row row : milp.rows()) {
      line(
          switch (row.sense()) {
            case AT_MOST -> "L";
            case AT_LEAST -> "G";
            case EQUAL -> "E";
          },
          row.name());
    }
    columns();
    out.append("RHS\n");
    for (Row row : milp.rows()) {
      if (row.side() != 0) {
        line("RHS", row.name(), Numbers.text(row.side()));
      }
    }
    out.append("BOUNDS\n");
    for (Variable variable : milp.variables()) {
      if (Double.isFinite(variable.upper())) {
        line("UP", "BOUND", variable.name(), Numbers.text(variable.upper()));
      }
    }
    out.append("ENDATA\n");
  }

  private void columns() throws IOException {
    List<List<Entry>> entries = entriesByVariable();
    out.append("COLUMNS\n");
    boolean integers = false;
    for (int i = 0; i < entries.size(); i++) {
      Variable variable = milp.variables().get(i);
      if (variable.binary() != integers) {
        integers = variable.binary();
        line("MARKER", "'MARKER'", integers ? "'INTORG'" : "'INTEND'");
      }
      if (variable.cost() != 0 || entries.get(i).isEmpty()) {
        line(variable.name(), OBJECTIVE, Numbers.text(variable.cost()));
      }
      for (Entry entry : entries.get(i)) {
        line(variable.name(), entry.row(), Numbers.text(entry.value()));
      }
    }
    if (integers) {
      line("MARKER", "'MARKER'", "'INTEND'");
    }
  }

  private List<List<Entry>> entriesByVariable() {
    List<List<Entry>> entries = new ArrayList<>();
    milp.variables().forEach(variable -> entries.add(new ArrayList<>()));
    for (Row row : milp.rows()) {
      for (int i = 0; i < row.variables().length; i++) {
        entries.get(row.variables()[i]).add(new Entry(row.name(), row.coefficients()[i]));
      }
    }
    return entries;
  }

  private void line(String... fields) throws IOException {
    out.append(' ').append(String.join(" ", fields)).append('\n');
  }
}
