package org.rwnt.dsl.internal.validation;

import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.BUDGET_STATEMENT__AMOUNT;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.BUDGET_STATEMENT__GROUP;
import static org.rwnt.io.internal.Printable.quote;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rules.NumberRules;
import org.rwnt.dsl.internal.rwnt.BudgetStatement;
import org.rwnt.dsl.internal.syntax.Nodes;

/** Checks the overall budget and those of the groups. */
final class BudgetValidator {
  /** The overall budget is empty if the model states none. */
  record Budgets(OptionalDouble overall, Map<String, Double> byGroup) {}

  private BudgetValidator() {}

  static Budgets check(Context context, ReferenceValidator references) {
    OptionalDouble overall = OptionalDouble.empty();
    Map<String, Double> byGroup = new LinkedHashMap<>();
    Map<Optional<String>, BudgetStatement> seen = new HashMap<>();
    for (BudgetStatement statement : context.statements(BudgetStatement.class)) {
      double amount = amount(statement, context);
      String group = Nodes.reference(statement, BUDGET_STATEMENT__GROUP);
      BudgetStatement first = seen.putIfAbsent(Optional.ofNullable(group), statement);
      if (first != null) {
        context.repeated(
            Codes.REPEATED_STATEMENT,
            (group == null ? "the model" : "group " + quote(group)) + " already has a budget",
            context.place(statement),
            context.place(first),
            "Remove one.");
      }
      if (group == null) {
        overall = OptionalDouble.of(amount);
      } else {
        references.link(statement, BUDGET_STATEMENT__GROUP, group);
        byGroup.put(group, amount);
      }
    }
    return new Budgets(overall, byGroup);
  }

  private static double amount(BudgetStatement statement, Context context) {
    Place place = context.place(statement, BUDGET_STATEMENT__AMOUNT);
    return new Literals(context)
        .number(statement.getAmount(), place)
        .filter(value -> new NumberRules(context.findings()).amount(value, "the budget", place))
        .orElse(BigDecimal.ZERO)
        .doubleValue();
  }
}
