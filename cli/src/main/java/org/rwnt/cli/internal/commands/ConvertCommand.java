package org.rwnt.cli.internal.commands;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.rwnt.cli.internal.options.BudgetOption;
import org.rwnt.cli.internal.options.ModelArgument;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.dsl.internal.convert.Converter;
import org.rwnt.dsl.internal.load.ModelKind;
import org.rwnt.io.internal.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write a model as .rwnt, as a table, or as a published instance.")
final class ConvertCommand implements Task {
  @Mixin private ModelArgument model = new ModelArgument();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .rwnt, .csv, .tsv or .txt.")
  private Path out = Path.of("");

  @Mixin private BudgetOption budget = new BudgetOption();

  @Override
  public int run(Session session) {
    LoadedModel loaded = model.load(session.console(), budget());
    AtomicFile.check(out, loaded.files());
    session.finishWhenInterrupted();
    session.console().report(Converter.write(loaded.problem(), out));
    return Exit.DONE;
  }

  /** Between two kinds of file that hold no budget, none is needed. */
  private OptionalDouble budget() {
    boolean needless = holdsNoBudget(model.path()) && holdsNoBudget(out);
    return needless && budget.value().isEmpty() ? OptionalDouble.of(0) : budget.value();
  }

  private static boolean holdsNoBudget(Path file) {
    return ModelKind.find(file)
        .filter(kind -> kind == ModelKind.TABLE || kind == ModelKind.PUBLISHED)
        .isPresent();
  }
}
