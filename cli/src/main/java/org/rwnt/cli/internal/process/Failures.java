package org.rwnt.cli.internal.process;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import org.rwnt.io.InputException;
import org.rwnt.solver.SolverException;

/** Turns whatever was thrown into a message and an exit status. */
public final class Failures {
  private Failures() {}

  /** Prints the failure and returns its exit status. Only RWNT_DEBUG brings a stack trace. */
  public static int report(Console console, Throwable failure) {
    if (failure instanceof InputException input) {
      console.report(input.diagnostics());
    } else {
      console.error(message(failure));
    }
    if (System.getenv("RWNT_DEBUG") != null) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      console.tell(trace.toString());
    }
    return isUsersFault(failure) ? Exit.BAD_INPUT : Exit.FAILED;
  }

  /** The failure in a user's words. */
  public static String message(Throwable failure) {
    if (failure instanceof InvalidPathException path) {
      return "\""
          + path.getInput()
          + "\" cannot be a file's name here. If it has letters outside ASCII, use a UTF-8 locale.";
    }
    if (isUsersFault(failure) || failure instanceof SolverException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "the Java heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB is too small. Allow more, for example with RWNT_JAVA_OPTS=-Xmx8g.";
    }
    return "a fault in rwnt itself: "
        + (failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage())
        + ". Run it again with RWNT_DEBUG=1 to get the details for a report.";
  }

  private static boolean isUsersFault(Throwable failure) {
    return failure instanceof InputException || failure instanceof IllegalArgumentException;
  }
}
