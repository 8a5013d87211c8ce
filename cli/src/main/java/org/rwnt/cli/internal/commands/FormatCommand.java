package org.rwnt.cli.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.load.ModelKind;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.AtomicFile;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.SourceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Format models in place.")
final class FormatCommand implements Task {
  @Parameters(arity = "1..*", paramLabel = "MODEL", description = "Files that end in .rwnt.")
  private List<Path> models = new ArrayList<>();

  @Option(names = "--check", description = "Change nothing. Exit 1 if a file would change.")
  private boolean check;

  @Override
  public int run(Session session) {
    int status = Exit.DONE;
    for (Path model : models) {
      try {
        if (!session.isInterrupted()) {
          status = Math.max(status, format(session, model));
        }
      } catch (InputException e) {
        session.console().report(e.diagnostics());
        status = Exit.BAD_INPUT;
      }
    }
    return status;
  }

  private int format(Session session, Path model) {
    SourceText source = SourceText.read(model);
    if (ModelKind.find(model).orElse(null) != ModelKind.LANGUAGE) {
      throw new InputException(
          Diagnostic.error(model.toString(), "not-rwnt", "only a .rwnt file can be formatted")
              .withHint("rwnt convert makes one from any other model."));
    }
    String formatted = Document.parse(source, model).formatted();
    if (formatted.equals(source.text())) {
      return Exit.DONE;
    }
    if (!check) {
      session.finishWhenInterrupted();
      AtomicFile.writeBytes(model, source.encoding().encode(formatted));
    }
    session.console().print(Printable.line(model + (check ? ": would change" : ": formatted")));
    return check ? Exit.NO : Exit.DONE;
  }
}
