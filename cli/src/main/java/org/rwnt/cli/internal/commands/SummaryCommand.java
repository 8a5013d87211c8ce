package org.rwnt.cli.internal.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rwnt.cli.internal.batch.Merger;
import org.rwnt.cli.internal.batch.Summary;
import org.rwnt.cli.internal.options.Values;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.FileErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Merge a batch's results, name the missing cases, and sum up by size.")
final class SummaryCommand implements Task {
  private static final String ENDING = ".jsonl";

  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS",
      description = "Files that batch wrote, or folders of .jsonl files.")
  private List<Path> results = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "F.jsonl",
      description = "Also write the merged results, each case once.")
  private @Nullable Path out;

  @Option(
      names = "--shards",
      paramLabel = "N",
      converter = Values.Count.class,
      description = "Name the shards, out of N, that have missing or failed cases.")
  private int shards = 1;

  @Option(names = "--json", description = "Print the summary as JSON, and nothing else.")
  private boolean json;

  @Override
  public int run(Session session) {
    List<Path> files = results.stream().flatMap(path -> expand(path).stream()).toList();
    Merger merger = new Merger(session.console());
    if (out == null) {
      try {
        merger.merge(files, Writer.nullWriter());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else {
      OutputFiles.check(out, files, List.of(ENDING));
      OutputFiles.write(session, out, merged -> merger.merge(files, merged));
    }
    Summary summary = merger.summary();
    session.console().print(json ? summary.json() : summary.text(shards));
    return summary.isComplete() ? Exit.DONE : Exit.NO;
  }

  private static List<Path> expand(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> all = Files.list(path)) {
      List<Path> files =
          all.filter(file -> String.valueOf(file.getFileName()).matches("[^.].*\\" + ENDING))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            Diagnostic.error(path.toString(), "no-results", "this folder has no .jsonl file"));
      }
      return files;
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }
}
