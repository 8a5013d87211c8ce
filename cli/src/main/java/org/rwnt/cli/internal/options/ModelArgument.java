package org.rwnt.cli.internal.options;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.dsl.Models;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Parameters;

/** A command's MODEL, with the options for reading it. */
public final class ModelArgument {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A .rwnt, .csv, .tsv, .xlsx, .txt or .colgen.json file.")
  private Path path = Path.of("");

  @ArgGroup(validate = false, heading = TableOptions.HEADING)
  private TableOptions table = new TableOptions();

  public Path path() {
    return path;
  }

  /** Loads the model and prints its warnings. */
  public LoadedModel load(Console console, OptionalDouble budget) {
    LoadedModel model = Models.load(path, table.with(budget));
    console.report(model.diagnostics());
    return model;
  }
}
