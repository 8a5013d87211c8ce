package org.rwnt.cli.internal.commands;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.ide.internal.lsp.ServerMain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run the language server on standard input and output.")
final class LspCommand implements Task {
  private static final String MAIN = "org.rwnt.cli.internal.Main";
  private static final List<String> INHERITED =
      List.of("-Xmx", "-XX:MaxRAM", "-XX:SharedArchiveFile=", "-Djava.io.tmpdir=");

  @SuppressWarnings("UnusedVariable") // many clients add it to every server's command
  @Option(names = "--stdio", hidden = true)
  private boolean stdio;

  @Override
  public int run(Session session) {
    return ServerMain.run(session.input(), session.console().rawOutput(), solverCommand());
  }

  /** Starts rwnt again, set up for solving whatever the server's own JVM was tuned for. */
  private static List<String> solverCommand() {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xlog:disable", "-XX:+DisplayVMOutputToStderr", "-XX:-UsePerfData"));
    words.add("-XX:MaxRAMPercentage=75");
    if (Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .noneMatch(name -> String.valueOf(System.getenv(name)).matches("(?s).*\\+Use\\w+GC.*"))) {
      words.add("-XX:+UseParallelGC");
    }
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> INHERITED.stream().anyMatch(option::startsWith))
        .forEach(words::add);
    words.addAll(List.of("-cp", classPath(), MAIN));
    return words;
  }

  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
