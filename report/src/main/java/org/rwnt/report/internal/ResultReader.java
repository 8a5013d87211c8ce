package org.rwnt.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.rwnt.io.internal.JsonReader;
import org.rwnt.io.internal.JsonValue;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.internal.Limits;
import org.rwnt.solver.Explanation;
import org.rwnt.solver.Method;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;

/** Reads one result, a plan at a time. Unknown fields, methods and stop reasons are ignored. */
final class ResultReader {
  private final BiConsumer<Run, JsonValue> onRun;
  private final Map<String, JsonValue> fields = new HashMap<>();
  private final List<Plan> plans = new ArrayList<>();

  /** The listener sees each run with the JSON that it came from. */
  ResultReader(BiConsumer<Run, JsonValue> onRun) {
    this.onRun = onRun;
  }

  /** Closes the reader. */
  Result read(JsonReader json) {
    try (json) {
      JsonValue root = json.beginObject();
      for (String name = json.nextField(); name != null; name = json.nextField()) {
        // Until the format is known, a fault in the plans may only mean a newer format.
        if (name.equals("plans") && fields.containsKey("format")) {
          fields.put(name, json.beginList());
          while (json.nextElement()) {
            plans.add(plan(json.value()));
          }
        } else {
          JsonValue value = json.value();
          if (name.equals("format")) {
            value.requireFormat(ResultJson.FAMILY, ResultJson.VERSION);
          }
          fields.put(name, value);
        }
      }
      json.end();
      return result(root);
    }
  }

  private Result result(JsonValue root) {
    require(root, "format");
    Status status = status(require(root, "status"));
    Result.Builder result = Result.builder(status);
    switch (status) {
      case OPTIMAL, FEASIBLE -> answer(root, result);
      case INFEASIBLE -> result.conflict(names(require(root, "conflict")));
      case UNKNOWN -> result.bound(require(root, "bound").asDouble());
    }
    find("budget").map(ResultReader::budget).ifPresent(result::budget);
    find("planLimit").map(ResultReader::planLimit).ifPresent(result::planLimit);
    find("unlimitedObjective").map(JsonValue::asDouble).ifPresent(result::unlimitedObjective);
    find("stopReason")
        .flatMap(value -> named(StopReason.values(), StopReason::id, value))
        .ifPresent(result::stopReason);
    find("method")
        .flatMap(value -> named(Method.values(), Method::id, value))
        .ifPresent(result::method);
    find("backend").map(JsonValue::asString).ifPresent(result::backend);
    find("seconds").map(JsonValue::asDouble).ifPresent(result::seconds);
    return result.build();
  }

  private void answer(JsonValue root, Result.Builder result) {
    require(root, "budget");
    require(root, "plans").asList().forEach(plan -> plans.add(plan(plan)));
    Map<String, Double> levels = new LinkedHashMap<>();
    require(root, "worstCase").asMap().forEach((job, level) -> levels.put(job, level.asDouble()));
    result
        .objective(require(root, "objective").asDouble())
        .bound(require(root, "bound").asDouble())
        .accepted(names(require(root, "accepted")))
        .rejected(names(require(root, "rejected")))
        .plans(plans)
        .worstCase(levels);
    find("reversed").map(this::explanation).ifPresent(result::explanation);
  }

  private Explanation explanation(JsonValue reversed) {
    Map<String, OptionalDouble> costs = new LinkedHashMap<>();
    for (Map.Entry<String, JsonValue> job : reversed.asMap().entrySet()) {
      JsonValue cost = job.getValue();
      costs.put(
          job.getKey(),
          cost.isNull() ? OptionalDouble.empty() : OptionalDouble.of(cost.asDouble()));
    }
    Explanation.Builder explanation = Explanation.builder().reversed(costs);
    find("ignoringFailures").map(JsonValue::asDouble).ifPresent(explanation::ignoringFailures);
    find("onePlan").map(JsonValue::asDouble).ifPresent(explanation::onePlan);
    return explanation.build();
  }

  private Plan plan(JsonValue plan) {
    return Plan.builder()
        .share(plan.get("share").asDouble())
        .outsourced(names(plan.get("outsourced")))
        .schedule(plan.get("schedule").asList().stream().map(this::run).toList())
        .build();
  }

  private Run run(JsonValue json) {
    Run run =
        Run.of(
            json.get("job").asString(),
            json.get("start").asLong(),
            json.get("end").asLong(),
            json.get("repair").asBoolean());
    onRun.accept(run, json);
    return run;
  }

  private Optional<JsonValue> find(String field) {
    return Optional.ofNullable(fields.get(field)).filter(value -> !value.isNull());
  }

  private JsonValue require(JsonValue root, String field) {
    return find(field)
        .orElseThrow(
            () ->
                root.error(
                    "json-missing-field",
                    "the field \"" + field + "\" is missing",
                    "A result is what \"rwnt solve MODEL --out RESULT.json\" writes."));
  }

  private static Status status(JsonValue value) {
    return named(Status.values(), Status::id, value)
        .orElseThrow(
            () ->
                value.error(
                    "result-status",
                    "the status is "
                        + Printable.quote(value.asString())
                        + ", not optimal, feasible, infeasible or unknown"));
  }

  private static double budget(JsonValue value) {
    try {
      return Limits.amount("the budget", value.asDouble());
    } catch (IllegalArgumentException e) {
      throw value.error("result-range", String.valueOf(e.getMessage()));
    }
  }

  private static int planLimit(JsonValue value) {
    long limit = value.asLong();
    if (limit < 1 || limit > Integer.MAX_VALUE) {
      throw value.error(
          "result-range", "the plan limit must be from 1 to 2147483647, but is " + limit);
    }
    return (int) limit;
  }

  private static List<String> names(JsonValue list) {
    return list.asList().stream().map(JsonValue::asString).toList();
  }

  private static <T> Optional<T> named(T[] all, Function<T, String> id, JsonValue value) {
    String wanted = value.asString();
    return Arrays.stream(all).filter(one -> id.apply(one).equals(wanted)).findFirst();
  }
}
