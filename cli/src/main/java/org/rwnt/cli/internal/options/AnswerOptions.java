package org.rwnt.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.cli.internal.process.SolveProgress;
import org.rwnt.io.InputException;
import org.rwnt.report.internal.ReportFiles;
import picocli.CommandLine.Option;

/** What an answer includes and where it goes. */
public final class AnswerOptions {
  /** The help text of {@code --explain}. */
  public static final String EXPLAIN =
      "For each job, the worst case if its decision were reversed.";

  @Option(names = "--explain", description = EXPLAIN)
  private boolean explain;

  @Option(names = "--json", description = "Print the result as JSON, and nothing else.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write .json, .html (the report) or .csv (the plans). Repeatable.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--progress-json", hidden = true)
  private boolean progressJson;

  @Option(names = "--stop-on-eof", hidden = true)
  private boolean stopOnEof;

  public boolean explain() {
    return explain;
  }

  public boolean json() {
    return json;
  }

  public List<Path> files() {
    return files;
  }

  /** Refuses a bad output before any time is spent on a solve. */
  public void check(Collection<Path> inputs) {
    files.forEach(file -> ReportFiles.check(file, inputs));
  }

  /** Begins to show progress, and to watch standard input if an editor asked for that. */
  public SolveProgress watch(Session session) {
    if (stopOnEof) {
      session.interruptAtEndOfInput();
    }
    return new SolveProgress(session, progressJson);
  }

  /** Writes every file that can be written, and returns whether all could. */
  public boolean write(Console console, Consumer<Path> writer) {
    boolean all = true;
    for (Path file : files) {
      try {
        writer.accept(file);
      } catch (InputException e) {
        console.report(e.diagnostics());
        all = false;
      }
    }
    return all;
  }
}
