package org.rwnt.cli.internal.batch;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.rwnt.io.internal.JsonReader;
import org.rwnt.io.internal.JsonValue;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.ResultJson;
import org.rwnt.solver.Result;

/**
 * One line of a batch's output, as far as resuming and summing up need it.
 *
 * @param text the whole line, without its end
 * @param input the fingerprint of the model's files; empty for a failed case
 * @param message why the case failed; empty if it did not
 * @param gap present if the case has an answer
 */
record ResultLine(
    String text,
    int number,
    Origin origin,
    String status,
    String input,
    String message,
    int jobs,
    double seconds,
    OptionalDouble gap) {

  /** Every line begins like this, so a torn one can be told from a foreign file. */
  static final String OPENING = "{\"case\":";

  private static final String ERROR = "error";
  private static final Set<String> STATUSES =
      Set.of("optimal", "feasible", "infeasible", "unknown", ERROR);
  private static final Set<String> FIELDS =
      Set.of(
          "format", "case", "batch", "status", "message", "jobs", "seconds", "objective", "bound");

  boolean failed() {
    return status.equals(ERROR);
  }

  boolean proved() {
    return status.equals("optimal") || status.equals("infeasible");
  }

  /** The line of a solved case, with its end. */
  static String ofResult(Case solved, Origin origin, String input, Problem problem, Result result) {
    Map<String, Object> fields = opening(solved, origin, input);
    fields.put("jobs", problem.jobs().size());
    return ResultJson.line(problem, result, fields);
  }

  /** The line of a failed case, with its end. */
  static String ofFailure(Case failed, Origin origin, String message) {
    Map<String, Object> fields = opening(failed, origin, "");
    fields.put("format", "rwnt-result/1");
    fields.put("status", ERROR);
    fields.put("message", message);
    return ResultJson.line(fields);
  }

  private static Map<String, Object> opening(Case of, Origin origin, String input) {
    Map<String, Object> batch = new LinkedHashMap<>();
    batch.put("list", origin.list());
    batch.put("cases", origin.cases());
    batch.put("options", origin.options());
    if (!input.isEmpty()) {
      batch.put("input", input);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("case", of.number());
    fields.put("model", of.model());
    fields.put("batch", batch);
    return fields;
  }

  /** Reads a line, or throws an input exception that points into it. */
  static ResultLine parse(SourceText line) {
    Map<String, JsonValue> fields = new HashMap<>();
    JsonValue whole;
    try (JsonReader reader = JsonReader.of(line)) {
      whole = reader.beginObject();
      for (String name = reader.nextField(); name != null; name = reader.nextField()) {
        if (FIELDS.contains(name)) {
          fields.put(name, reader.value());
        } else {
          reader.skip();
        }
      }
      reader.end();
    }
    return new Fields(whole, fields).line(line.text().strip());
  }

  private record Fields(JsonValue whole, Map<String, JsonValue> found) {
    JsonValue get(String name) {
      JsonValue value = found.get(name);
      if (value == null) {
        throw whole.error(
            "not-batch-output", "this line is not from rwnt batch: it has no \"" + name + "\"");
      }
      return value;
    }

    ResultLine line(String text) {
      get("format").requireFormat("rwnt-result", 1);
      JsonValue batch = get("batch");
      int cases = within(batch.get("cases"), 1, CaseList.MOST_CASES);
      Origin origin =
          new Origin(batch.get("list").asString(), cases, batch.get("options").asString());
      int number = within(get("case"), 1, cases);
      String status = get("status").asString();
      if (!STATUSES.contains(status)) {
        throw get("status").error("bad-status", Printable.quote(status) + " is not a status");
      }
      if (status.equals(ERROR)) {
        String message = get("message").asString();
        return new ResultLine(
            text, number, origin, status, "", message, 0, 0, OptionalDouble.empty());
      }
      String input = batch.get("input").asString();
      int jobs = within(get("jobs"), 0, Integer.MAX_VALUE);
      double seconds = get("seconds").asDouble();
      return new ResultLine(text, number, origin, status, input, "", jobs, seconds, gap(status));
    }

    private OptionalDouble gap(String status) {
      if (status.equals("feasible")) {
        double cost = get("objective").asDouble();
        double bound = Math.max(0, get("bound").asDouble());
        return OptionalDouble.of(cost > bound ? (cost - bound) / cost : 0);
      }
      return status.equals("optimal") ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    private static int within(JsonValue value, int least, int most) {
      long number = value.asLong();
      if (number < least || number > most) {
        throw value.error("out-of-range", number + " is not from " + least + " to " + most);
      }
      return (int) number;
    }
  }
}
