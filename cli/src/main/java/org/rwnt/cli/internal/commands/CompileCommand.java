package org.rwnt.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.rwnt.cli.internal.options.BudgetOption;
import org.rwnt.cli.internal.options.ModelArgument;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.dsl.internal.formulation.FormulationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write the occurrence formulation.")
final class CompileCommand implements Task {
  @Mixin private ModelArgument model = new ModelArgument();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F.colgen.json",
      description = "The file to write.")
  private Path out = Path.of("");

  @Mixin private BudgetOption budget = new BudgetOption();

  @Override
  public int run(Session session) {
    LoadedModel loaded = model.load(session.console(), budget.value());
    OutputFiles.check(out, loaded.files(), List.of(".json"));
    OutputFiles.write(session, out, text -> FormulationWriter.write(loaded.formulation(), text));
    return Exit.DONE;
  }
}
