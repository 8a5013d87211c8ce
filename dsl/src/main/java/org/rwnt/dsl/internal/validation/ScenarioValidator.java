package org.rwnt.dsl.internal.validation;

import static java.util.Objects.requireNonNull;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.FAILURE__JOB;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.FAILURE__LEVEL;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.SCENARIO_STATEMENT__NAME;
import static org.rwnt.io.internal.Printable.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rules.JobRules;
import org.rwnt.dsl.internal.rules.NumberRules;
import org.rwnt.dsl.internal.rwnt.Failure;
import org.rwnt.dsl.internal.rwnt.ScenarioStatement;
import org.rwnt.dsl.internal.syntax.Nodes;

/** Checks the scenarios. One may exceed the budgets: that is a fair thing to ask about. */
final class ScenarioValidator {
  private ScenarioValidator() {}

  /** The failure levels by scenario and job. */
  static Map<String, Map<String, Double>> check(Context context, ReferenceValidator references) {
    Map<String, Map<String, Double>> scenarios = new LinkedHashMap<>();
    Map<String, Place> seen = new HashMap<>();
    for (ScenarioStatement scenario : context.statements(ScenarioStatement.class)) {
      String name = scenario.getName();
      Place place = context.place(scenario, SCENARIO_STATEMENT__NAME);
      Place first = seen.putIfAbsent(name, place);
      if (JobRules.named(name, "scenario", place, context.findings()) && first != null) {
        String message = "there is already a scenario called " + quote(name);
        context.repeated(Codes.DUPLICATE_NAME, message, place, first, "Rename or remove one.");
      }
      scenarios.put(name, levels(scenario, context, references));
    }
    return scenarios;
  }

  private static Map<String, Double> levels(
      ScenarioStatement scenario, Context context, ReferenceValidator references) {
    Literals literals = new Literals(context);
    NumberRules numbers = new NumberRules(context.findings());
    Map<String, Double> levels = new LinkedHashMap<>();
    Map<String, Failure> seen = new HashMap<>();
    for (Failure failure : scenario.getFailures()) {
      String job = requireNonNull(Nodes.reference(failure, FAILURE__JOB));
      references.link(failure, FAILURE__JOB, job);
      Failure first = seen.putIfAbsent(job, failure);
      if (first != null) {
        context.repeated(
            Codes.REPEATED_CLAUSE,
            "job " + quote(job) + " fails twice in scenario " + quote(scenario.getName()),
            context.place(failure),
            context.place(first),
            "Remove one.");
      }
      Place place = context.place(failure, FAILURE__LEVEL);
      literals
          .number(failure.getLevel(), place)
          .filter(level -> numbers.level(level, place))
          .ifPresent(level -> levels.put(job, level.doubleValue()));
    }
    return levels;
  }
}
