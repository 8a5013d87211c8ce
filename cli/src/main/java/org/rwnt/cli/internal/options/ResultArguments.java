package org.rwnt.cli.internal.options;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.model.internal.Limits;
import org.rwnt.solver.Result;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A MODEL and a result of it. */
public final class ResultArguments {
  @Mixin private ModelArgument model = new ModelArgument();

  @Parameters(index = "1", paramLabel = "RESULT.json", description = "What solve wrote for it.")
  private Path resultFile = Path.of("");

  public Path resultFile() {
    return resultFile;
  }

  /** Loads the model with the result's budget. One out of range is left for the verifier. */
  public LoadedModel load(Console console, Result result) {
    double budget = Math.max(0, Math.min(result.budget(), Limits.MAX_COST));
    return model.load(console, OptionalDouble.of(budget));
  }
}
