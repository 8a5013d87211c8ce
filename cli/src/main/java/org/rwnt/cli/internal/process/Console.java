package org.rwnt.cli.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.internal.Printable;

/**
 * Standard output and standard error. Printing never throws, so that files are still written after
 * a stream fails. Thread-safe.
 */
public final class Console {
  /** A longer status line would wrap, and could then not be rubbed out. */
  private static final int STATUS_WIDTH = 79;

  /**
   * One of the two streams.
   *
   * @param terminal whether a person is watching it
   */
  public record Stream(OutputStream bytes, Charset charset, boolean terminal) {
    /** A file or a pipe, which always gets UTF-8. */
    public static Stream plain(OutputStream bytes) {
      return new Stream(bytes, UTF_8, false);
    }

    private void write(String text) throws IOException {
      bytes.write(text.getBytes(charset));
      bytes.flush();
    }
  }

  private final Stream out;
  private final Stream err;
  private @Nullable IOException outputFailure;
  private int statusLength;

  public Console(Stream out, Stream err) {
    this.out = out;
    this.err = err;
  }

  /** Prints on standard output, and ends the last line if the text does not. */
  public synchronized void print(String text) {
    status("");
    if (outputFailure == null) {
      try {
        out.write(ended(text));
      } catch (IOException e) {
        outputFailure = e;
      }
    }
  }

  /** Prints on standard error, and ends the last line if the text does not. */
  public synchronized void tell(String text) {
    status("");
    toError(ended(text));
  }

  /** Prints an error that has no place in a file. */
  public void error(String message) {
    tell("rwnt: error: " + String.join("\n", message.lines().map(Printable::line).toList()));
  }

  public void note(String message) {
    tell("rwnt: note: " + Printable.line(message));
  }

  public void report(List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> tell(diagnostic.render()));
  }

  /** Whether standard error is a terminal, where a status line belongs. */
  public boolean isWatched() {
    return err.terminal();
  }

  /** Replaces the status line. Any other output rubs it out first. */
  synchronized void status(String text) {
    String line = text.substring(0, Math.min(text.length(), STATUS_WIDTH));
    if (statusLength > 0 || !line.isEmpty()) {
      String rubber = " ".repeat(Math.max(0, statusLength - line.length()));
      toError("\r" + line + rubber + (line.isEmpty() ? "\r" : ""));
      statusLength = line.length();
    }
  }

  /** Why standard output took no more, if it did not. */
  public synchronized Optional<IOException> outputFailure() {
    return Optional.ofNullable(outputFailure);
  }

  /** Standard output, for a protocol that frames its own bytes. */
  public OutputStream rawOutput() {
    return out.bytes();
  }

  private void toError(String text) {
    try {
      err.write(text);
    } catch (IOException nowhereToReportIt) {
      statusLength = 0;
    }
  }

  private static String ended(String text) {
    return text.endsWith("\n") ? text : text + "\n";
  }
}
