package org.rwnt.dsl.internal.formulation;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.rwnt.model.Formulation;
import org.rwnt.model.Job;
import org.rwnt.model.Occurrence;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar.Shift;
import org.rwnt.model.Timeline;

/**
 * Writes {@code rwnt-formulation/1} with a line for each job and occurrence, in memory that does
 * not grow with the occurrences. Equal problems give equal bytes.
 */
public final class FormulationWriter {
  static final String FORMAT = "rwnt-formulation";
  static final int VERSION = 1;

  private final Writer out;
  private final IdentityHashMap<Job, String> names = new IdentityHashMap<>();

  private FormulationWriter(Writer out) {
    this.out = out;
  }

  /** Leaves {@code out} open. */
  public static void write(Formulation formulation, Writer out) throws IOException {
    new FormulationWriter(out).document(formulation);
  }

  private void document(Formulation formulation) throws IOException {
    Problem problem = formulation.problem();
    problem.jobs().forEach(job -> names.put(job, string(job.name())));
    out.write("{\n  \"format\": \"" + FORMAT + "/" + VERSION + "\"");
    if (problem.name().isPresent()) {
      field("name", string(problem.name().get()));
    }
    field("budget", number(problem.budget()));
    field("groupBudgets", numbers(problem.groupBudgets()));
    if (problem.timeline().isPresent()) {
      Timeline timeline = problem.timeline().get();
      field("origin", string(timeline.origin().toString()));
      list("shifts", timeline.calendar().shifts().stream().map(FormulationWriter::shift));
      list("closed", timeline.calendar().closedDays().stream().map(day -> string(day.toString())));
    }
    list("jobs", problem.jobs().stream().map(this::job));
    list("scenarios", problem.scenarios().entrySet().stream().map(FormulationWriter::scenario));
    list("occurrences", formulation.occurrences().map(this::occurrence));
    out.write("\n}\n");
    out.flush();
  }

  private void field(String name, String json) throws IOException {
    out.write(",\n  \"" + name + "\": " + json);
  }

  private void list(String name, Stream<String> elements) throws IOException {
    field(name, "[");
    for (Iterator<String> rest = elements.iterator(); rest.hasNext(); ) {
      out.write("\n    ");
      out.write(rest.next());
      out.write(rest.hasNext() ? "," : "\n  ");
    }
    out.write(']');
  }

  private String job(Job job) {
    StringJoiner json = new StringJoiner(", ", "{", "}");
    json.add("\"name\": " + names.get(job));
    json.add("\"release\": " + job.release());
    json.add("\"due\": " + job.due());
    json.add("\"duration\": " + job.duration());
    json.add("\"weight\": " + number(job.weight()));
    json.add("\"failureCost\": " + number(job.failureCost()));
    if (job.repairTime().isPresent()) {
      json.add("\"repairTime\": " + job.repairTime().getAsLong());
      json.add("\"repairCost\": " + number(job.repairCost()));
    }
    job.outsourceCost().ifPresent(cost -> json.add("\"outsourceCost\": " + number(cost)));
    if (job.pin() != Pin.FREE) {
      json.add("\"must\": " + (job.pin() == Pin.ACCEPT ? "\"accept\"" : "\"reject\""));
    }
    job.group().ifPresent(group -> json.add("\"group\": " + string(group)));
    return json.toString();
  }

  private String occurrence(Occurrence occurrence) {
    return "{\"job\": "
        + names.get(occurrence.job())
        + ", \"host\": "
        + names.get(occurrence.host())
        + ", \"release\": "
        + occurrence.release()
        + ", \"deadline\": "
        + occurrence.deadline()
        + "}";
  }

  private static String shift(Shift shift) {
    return "{\"day\": "
        + shift.day().getValue()
        + ", \"start\": "
        + shift.startMinute()
        + ", \"end\": "
        + shift.endMinute()
        + "}";
  }

  private static String scenario(Map.Entry<String, Map<String, Double>> scenario) {
    String name = string(scenario.getKey());
    return "{\"name\": " + name + ", \"levels\": " + numbers(scenario.getValue()) + "}";
  }

  private static String numbers(Map<String, Double> numbers) {
    StringJoiner json = new StringJoiner(", ", "{", "}");
    numbers.forEach((name, number) -> json.add(string(name) + ": " + number(number)));
    return json.toString();
  }

  private static String number(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** Also escapes what UTF-8 cannot carry, and what would make the file look damaged. */
  private static String string(String text) {
    StringBuilder escaped = new StringBuilder();
    JsonStringEncoder.getInstance().quoteAsString(text, escaped);
    StringBuilder json = new StringBuilder("\"");
    for (int c : escaped.codePoints().toArray()) {
      if (c == 0xFFFD || Character.getType(c) == Character.SURROGATE) {
        json.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        json.appendCodePoint(c);
      }
    }
    return json.append('"').toString();
  }
}
