package org.rwnt.cli.internal.options;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --budget}. */
public final class BudgetOption {
  @Option(
      names = "--budget",
      paramLabel = "G",
      converter = Values.Amount.class,
      description = "Replaces the model's overall budget.")
  private @Nullable Double budget;

  public OptionalDouble value() {
    return budget == null ? OptionalDouble.empty() : OptionalDouble.of(budget);
  }
}
