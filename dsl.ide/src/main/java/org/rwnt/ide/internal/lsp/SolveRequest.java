package org.rwnt.ide.internal.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.rwnt.ide.internal.solve.SolveSettings;

/** The arguments of a command: a document's URI, and options over the initialization options. */
record SolveRequest(String uri, JsonObject options) {
  static SolveRequest of(ExecuteCommandParams params, JsonObject defaults) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (arguments.isEmpty() || !(arguments.get(0) instanceof JsonPrimitive uri && uri.isString())) {
      throw Refusals.invalid(params.getCommand() + " takes a document's URI as its first argument");
    }
    JsonObject options = defaults.deepCopy();
    if (arguments.size() > 1 && arguments.get(1) instanceof JsonObject given) {
      options.asMap().putAll(given.asMap());
    }
    return new SolveRequest(uri.getAsString(), options);
  }

  SolveSettings settings(List<String> command) {
    double limit = number("timeLimit").orElse(0.0);
    return new SolveSettings(
        command,
        text("backend").orElse("ortools"),
        limit > 0 ? OptionalDouble.of(limit) : OptionalDouble.empty(),
        Map.of());
  }

  String budgets() {
    return text("budgets")
        .orElseThrow(() -> Refusals.invalid("a sweep needs the option budgets, such as \"0..5\""));
  }

  double step() {
    return number("step").orElse(1.0);
  }

  private Optional<String> text(String name) {
    return option(name)
        .map(
            value -> {
              if (value instanceof JsonPrimitive text && text.isString()) {
                return text.getAsString();
              }
              throw Refusals.invalid("the option " + name + " must be a string, not " + value);
            });
  }

  private Optional<Double> number(String name) {
    return option(name)
        .map(
            value -> {
              if (value instanceof JsonPrimitive number
                  && number.isNumber()
                  && number.getAsDouble() >= 0
                  && Double.isFinite(number.getAsDouble())) {
                return number.getAsDouble();
              }
              throw Refusals.invalid(
                  "the option " + name + " must be a number of at least 0, not " + value);
            });
  }

  private Optional<JsonElement> option(String name) {
    return Optional.ofNullable(options.get(name)).filter(value -> !value.isJsonNull());
  }
}
