package org.rwnt.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rwnt.cli.internal.options.BudgetOption;
import org.rwnt.cli.internal.options.TableOptions;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.Words;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.Models;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.internal.Printable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Report errors and warnings without solving.")
final class CheckCommand implements Task {
  @Parameters(arity = "1..*", paramLabel = "MODEL", description = "Models of any kind.")
  private List<Path> models = new ArrayList<>();

  @Mixin private BudgetOption budget = new BudgetOption();

  @ArgGroup(validate = false, heading = TableOptions.HEADING)
  private TableOptions table = new TableOptions();

  @Override
  public int run(Session session) {
    LoadOptions options = table.with(budget.value());
    int status = Exit.DONE;
    for (Path model : models) {
      List<Diagnostic> found = Models.check(model, options);
      session.console().report(found);
      if (found.stream().anyMatch(Diagnostic::isError)) {
        status = Exit.BAD_INPUT;
      } else {
        long warnings = found.stream().filter(one -> one.severity() == Severity.WARNING).count();
        String verdict = warnings == 0 ? "ok" : "ok, with " + Words.count(warnings, "warning");
        session.console().print(Printable.line(model + ": " + verdict));
      }
    }
    return status;
  }
}
