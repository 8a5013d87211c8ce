package org.rwnt.cli.internal.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.internal.Limits;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code --budgets}: a range such as {@code 0..5}, or a list such as {@code 1,2,4}. */
public final class Budgets {
  private static final int MOST = 10_000;

  private Budgets() {}

  /** The budgets in rising order. Steps are added in decimal, so 0.1 never drifts. */
  public static List<Double> parse(String text, @Nullable Double step) {
    try {
      String[] ends = text.split("\\.\\.", -1);
      if (ends.length == 2) {
        return range(text, amount(ends[0]), amount(ends[1]), step == null ? 1 : step);
      }
      if (step != null) {
        throw Values.refuse(text, "is not a range such as 0..5, which --step needs");
      }
      return Stream.of(text.split(",", -1))
          .map(budget -> amount(budget).doubleValue())
          .distinct()
          .sorted()
          .toList();
    } catch (TypeConversionException e) {
      throw new IllegalArgumentException("--budgets: " + e.getMessage(), e);
    }
  }

  private static List<Double> range(String text, BigDecimal from, BigDecimal to, double step) {
    if (from.compareTo(to) > 0) {
      throw Values.refuse(text, "ends before it starts");
    }
    if (step == 0) {
      throw new IllegalArgumentException("--step must be more than 0");
    }
    List<Double> budgets = new ArrayList<>();
    for (BigDecimal at = from; at.compareTo(to) <= 0; at = at.add(BigDecimal.valueOf(step))) {
      if (budgets.size() == MOST) {
        throw Values.refuse(text, "has more than the limit of 10,000 budgets. Raise --step");
      }
      budgets.add(at.doubleValue());
    }
    return budgets;
  }

  private static BigDecimal amount(String text) {
    return Values.decimal(text.strip(), Limits.MAX_COST);
  }
}
