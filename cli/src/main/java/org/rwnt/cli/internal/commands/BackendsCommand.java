package org.rwnt.cli.internal.commands;

import java.util.Locale;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.solver.internal.backend.Backends;
import picocli.CommandLine.Command;

@Command(description = "List the backends, their versions, and why one is unavailable.")
final class BackendsCommand implements Task {
  @Override
  public int run(Session session) {
    for (Backends.Availability backend : Backends.list()) {
      String state = backend.available() ? "available" : "unavailable";
      String head = String.format(Locale.ROOT, "%-9s %-12s ", backend.name(), state);
      session
          .console()
          .print(head + backend.detail().replace("\n", "\n" + " ".repeat(head.length())));
    }
    return Exit.DONE;
  }
}
