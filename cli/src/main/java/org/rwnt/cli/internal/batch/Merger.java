package org.rwnt.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Words;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Encoding;
import org.rwnt.io.internal.FileErrors;
import org.rwnt.io.internal.SourceText;

/**
 * Merges the result files of one batch in a single pass, holding only failures in memory. A case
 * counts once: by its first result, or by its first failure if it has no result.
 */
public final class Merger {
  private static final int LARGEST_UTF_16 = 256 << 20;

  private final Console console;
  private final Summary summary = new Summary();
  private final BitSet solved = new BitSet();
  private final Map<Integer, ResultLine> failures = new TreeMap<>();
  private @Nullable Origin origin;
  private Writer merged = Writer.nullWriter();
  private int read;

  public Merger(Console console) {
    this.console = console;
  }

  /** Writes each case of the files once. */
  public void merge(List<Path> files, Writer merged) throws IOException {
    this.merged = merged;
    for (Path file : files) {
      add(file);
    }
    finish(files.get(0));
  }

  /** The summary of what was merged. */
  public Summary summary() {
    return summary;
  }

  private void add(Path file) throws IOException {
    try (InputStream in = open(file)) {
      ResultLines lines = new ResultLines(file.toString(), in);
      for (ResultLine line = next(file, lines); line != null; line = next(file, lines)) {
        add(lines, line);
      }
      if (lines.isTorn()) {
        console.note("the last line of " + file + " is cut short, and does not count");
      }
    }
  }

  private void add(ResultLines lines, ResultLine line) throws IOException {
    origin = origin == null ? line.origin() : origin;
    Optional<String> objection = origin.objectionTo(line.origin());
    if (objection.isPresent()) {
      throw lines.refuse(line, "other-batch", objection.get(), "Sum up one batch at a time.");
    }
    read++;
    if (solved.get(line.number())) {
      return;
    }
    if (line.failed()) {
      failures.putIfAbsent(line.number(), line);
    } else {
      solved.set(line.number());
      failures.remove(line.number());
      keep(line);
    }
  }

  private void finish(Path first) throws IOException {
    if (origin == null) {
      throw new InputException(
          Diagnostic.error(first.toString(), "no-results", "there are no results to sum up"));
    }
    for (ResultLine failure : failures.values()) {
      keep(failure);
    }
    int repeats = read - solved.cardinality() - failures.size();
    if (repeats > 0) {
      console.note("left out " + Words.count(repeats, "line") + " for cases that have another");
    }
  }

  private void keep(ResultLine line) throws IOException {
    summary.add(line);
    merged.write(line.text());
    merged.write('\n');
  }

  private static @Nullable ResultLine next(Path file, ResultLines lines) {
    try {
      return lines.next();
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** UTF-16, which is what PowerShell makes of files that it joins, is turned into UTF-8. */
  private static InputStream open(Path file) {
    try {
      // Only this kind of stream can be buffered when the file is a pipe.
      InputStream in =
          new BufferedInputStream(
              Files.isReadable(file) && !Files.isDirectory(file)
                  ? new FileInputStream(file.toFile())
                  : Files.newInputStream(file));
      in.mark(2);
      byte[] head = in.readNBytes(2);
      in.reset();
      boolean wide =
          Encoding.startsWith(head, 0xFF, 0xFE)
              || Encoding.startsWith(head, 0xFE, 0xFF)
              || Encoding.startsWith(head, '{', 0)
              || Encoding.startsWith(head, 0, '{');
      if (!wide) {
        return in;
      }
      in.close();
      return new ByteArrayInputStream(SourceText.read(file, LARGEST_UTF_16).text().getBytes(UTF_8));
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }
}
