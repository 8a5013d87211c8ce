package org.rwnt.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rwnt.cli.internal.options.BudgetOption;
import org.rwnt.cli.internal.options.ModelArgument;
import org.rwnt.cli.internal.options.SearchOptions;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.SolveProgress;
import org.rwnt.cli.internal.process.Words;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.io.internal.Printable;
import org.rwnt.report.internal.Numbers;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.internal.export.Export;
import org.rwnt.solver.internal.export.ExportFormat;
import org.rwnt.solver.internal.export.Exporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write the MILP that the solve options stand for.")
final class ExportCommand implements Task {
  @Mixin private ModelArgument model = new ModelArgument();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .lp, or .mps for free MPS.")
  private Path out = Path.of("");

  @Mixin private BudgetOption budget = new BudgetOption();
  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public int run(Session session) {
    Console console = session.console();
    Solving solving = new Solving(session, search.effort());
    LoadedModel loaded = solving.prepare(() -> model.load(console, budget.value()));
    String ending = OutputFiles.check(out, loaded.files(), List.of(".lp", ".mps"));
    Optional<Export> found;
    try (SolveProgress progress = new SolveProgress(session, false)) {
      SolveOptions options = solving.next(search.builder().listener(progress), 1);
      found = Exporter.export(loaded.formulation(), options);
    }
    if (found.isEmpty()) {
      console.error("nothing to export: the model is infeasible, or no answer was found in time");
      return Exit.NO;
    }
    Export export = found.get();
    ExportFormat format = ending.equals(".lp") ? ExportFormat.LP : ExportFormat.MPS;
    OutputFiles.write(session, out, text -> export.write(format, text));
    console.print(Printable.line("Wrote " + out + ": " + describe(export)));
    if (export.stopReason().isPresent()) {
      console.note("the solve ended early, so the model may have a lower optimum than this file");
    }
    return Exit.DONE;
  }

  private static String describe(Export export) {
    String size =
        Words.count(export.variables(), "variable")
            + " and "
            + Words.count(export.constraints(), "constraint");
    String cost =
        export.objective().isPresent()
            ? " The solve's objective is " + Numbers.cost(export.objective().getAsDouble()) + "."
            : "";
    return export.description() + ", with " + size + "." + cost;
  }
}
