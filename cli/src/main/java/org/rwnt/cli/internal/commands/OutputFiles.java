package org.rwnt.cli.internal.commands;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.AtomicFile;

/** Checks and writes the files that {@code --out} names. */
final class OutputFiles {
  private OutputFiles() {}

  /** Refuses an input, a file that cannot be written, or another ending. Returns the ending. */
  static String check(Path out, Collection<Path> inputs, List<String> endings) {
    AtomicFile.check(out, inputs);
    String name = out.toString().toLowerCase(Locale.ROOT);
    String message = "the name must end in " + String.join(" or ", endings);
    return endings.stream()
        .filter(name::endsWith)
        .findFirst()
        .orElseThrow(
            () -> new InputException(Diagnostic.error(out.toString(), "output-kind", message)));
  }

  /**
   * Writes a file that may be huge. An interrupt meanwhile leaves the file as it was and no draft
   * behind. After an earlier interrupt, the content is the best answer so far, and is written.
   */
  static void write(Session session, Path out, AtomicFile.Content content) {
    session.finishWhenInterrupted();
    if (session.isInterrupted()) {
      AtomicFile.write(out, content);
    } else {
      AtomicFile.write(out, text -> content.writeTo(new Interruptible(session, text)));
    }
  }

  private static final class Interruptible extends Writer {
    private final Session session;
    private final Writer text;

    Interruptible(Session session, Writer text) {
      this.session = session;
      this.text = text;
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
      if (session.isInterrupted()) {
        throw new CancellationException();
      }
      text.write(characters, offset, length);
    }

    @Override
    public void flush() throws IOException {
      text.flush();
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
