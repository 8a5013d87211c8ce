package org.rwnt.dsl.internal.formulation;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.JsonReader;
import org.rwnt.io.internal.JsonValue;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Formulation;
import org.rwnt.model.Occurrence;
import org.rwnt.model.Problem;

/**
 * Reads {@code rwnt-formulation/1} of any size. The occurrences are compared, as they stream by,
 * with those that follow from the jobs. Fields may come in any order; if it is not the writer's,
 * the file is read more than once.
 */
public final class FormulationReader {
  private static final String RECOMPILE =
      "Occurrences follow from the jobs. Change the model and compile it again.";

  private FormulationReader() {}

  /** The formulation, or an {@link InputException} that points into the file. */
  public static Formulation read(Path file) {
    ProblemFields fields = new ProblemFields();
    Set<String> seen = new HashSet<>();
    boolean compared = false;
    try (JsonReader json = JsonReader.open(file)) {
      JsonValue root = json.beginObject();
      for (String field = json.nextField(); field != null; field = json.nextField()) {
        if (seen.isEmpty() && field.equals("format")) {
          requireFormat(json);
        } else if (seen.isEmpty()) {
          try (JsonReader ahead = openAt(file, "format")) {
            requireFormat(ahead);
          }
        }
        seen.add(field);
        if (field.equals("occurrences") && seen.contains("jobs")) {
          compare(json, fields.jobsAlone());
          compared = true;
        } else {
          fields.read(field, json);
        }
      }
      json.end();
      for (String field : List.of("format", "budget", "jobs", "occurrences")) {
        if (!seen.contains(field)) {
          throw missing(root, field);
        }
      }
      Problem problem = fields.problem(root);
      if (!compared) {
        try (JsonReader again = openAt(file, "occurrences")) {
          compare(again, problem);
        }
      }
      return Formulation.of(problem);
    }
  }

  private static void requireFormat(JsonReader json) {
    json.value().requireFormat(FormulationWriter.FORMAT, FormulationWriter.VERSION);
  }

  private static JsonReader openAt(Path file, String wanted) {
    JsonReader json = JsonReader.open(file);
    try {
      JsonValue root = json.beginObject();
      for (String field = json.nextField(); field != null; field = json.nextField()) {
        if (field.equals(wanted)) {
          return json;
        }
        json.skip();
      }
      throw missing(root, wanted);
    } catch (InputException e) {
      json.close();
      throw e;
    }
  }

  private static InputException missing(JsonValue root, String field) {
    return root.error(
        "json-missing-field",
        "the field \"" + field + "\" is missing",
        "A formulation is what \"rwnt compile\" writes.");
  }

  private static void compare(JsonReader json, Problem problem) {
    JsonValue list = json.beginList();
    Iterator<Occurrence> expected = Formulation.of(problem).occurrences().iterator();
    long count = 0;
    while (json.nextElement()) {
      JsonValue found = json.value();
      count++;
      if (!expected.hasNext()) {
        throw mismatch(found, "the jobs have only " + (count - 1) + " occurrences");
      }
      Occurrence occurrence = expected.next();
      if (!matches(found, occurrence)) {
        throw mismatch(found, "occurrence " + count + " should be " + describe(occurrence));
      }
    }
    if (expected.hasNext()) {
      String next = describe(expected.next());
      throw mismatch(list, "the list ends after " + count + ", and lacks " + next);
    }
  }

  private static boolean matches(JsonValue found, Occurrence occurrence) {
    String host = occurrence.host().name();
    return found.get("job").asString().equals(occurrence.job().name())
        && found.get("release").asLong() == occurrence.release()
        && found.get("deadline").asLong() == occurrence.deadline()
        && found.find("host").map(JsonValue::asString).orElse(host).equals(host);
  }

  private static String describe(Occurrence occurrence) {
    return "job "
        + Printable.quote(occurrence.job().name())
        + " with host "
        + Printable.quote(occurrence.host().name())
        + ", release "
        + occurrence.release()
        + " and deadline "
        + occurrence.deadline();
  }

  private static InputException mismatch(JsonValue place, String detail) {
    String message = "the occurrences do not follow from the jobs: " + detail;
    return place.error("wrong-occurrences", message, RECOMPILE);
  }
}
