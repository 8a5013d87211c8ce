package org.rwnt.cli.internal.commands;

import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print the completion script for bash and zsh.")
final class CompletionCommand implements Task {
  @Override
  public int run(Session session) {
    session.console().print(AutoComplete.bash("rwnt", Commands.all()));
    return Exit.DONE;
  }
}
