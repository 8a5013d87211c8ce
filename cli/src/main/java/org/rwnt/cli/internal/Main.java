package org.rwnt.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.rwnt.cli.internal.commands.Commands;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Failures;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.StandardStreams;

/** The {@code rwnt} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Libraries that change case or format numbers then do so alike in Turkish and German.
    Locale.setDefault(Locale.ROOT);
    Console console = StandardStreams.open();
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Failures.report(console, fault));
    Session session = new Session(System.in, console);
    // On a signal the JVM runs this, then exits with 128 + the signal: 130 for Ctrl-C.
    Runtime.getRuntime().addShutdownHook(new Thread(session::interrupt, "rwnt-interrupt"));
    int status = run(arguments, session);
    session.finish();
    System.exit(status);
  }

  /** Runs the command in this process, and returns its exit status. */
  public static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
    Console console = new Console(Console.Stream.plain(out), Console.Stream.plain(err));
    return run(arguments, new Session(in, console));
  }

  private static int run(String[] arguments, Session session) {
    Console console = session.console();
    int status;
    try {
      status = Commands.run(arguments, session);
    } catch (CancellationException abandoned) {
      return Exit.INTERRUPTED;
    } catch (RuntimeException | Error failure) {
      return Failures.report(console, failure);
    }
    Optional<IOException> lost = console.outputFailure();
    if (lost.isPresent() && !StandardStreams.isClosedPipe(lost.get())) {
      console.error("cannot write to standard output: " + lost.get().getMessage());
      return Exit.BAD_INPUT;
    }
    return session.isInterrupted() && status <= Exit.NO ? Exit.INTERRUPTED : status;
  }
}
