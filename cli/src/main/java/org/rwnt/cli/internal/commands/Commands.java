package org.rwnt.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Failures;
import org.rwnt.cli.internal.process.Session;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Finds the command that the arguments ask for, and runs it. */
public final class Commands {
  private static final Map<String, Supplier<Task>> TASKS = tasks();

  private Commands() {}

  private static Map<String, Supplier<Task>> tasks() {
    Map<String, Supplier<Task>> tasks = new LinkedHashMap<>();
    tasks.put("solve", SolveCommand::new);
    tasks.put("check", CheckCommand::new);
    tasks.put("verify", VerifyCommand::new);
    tasks.put("recourse", RecourseCommand::new);
    tasks.put("sweep", SweepCommand::new);
    tasks.put("fmt", FormatCommand::new);
    tasks.put("convert", ConvertCommand::new);
    tasks.put("compile", CompileCommand::new);
    tasks.put("export", ExportCommand::new);
    tasks.put("batch", BatchCommand::new);
    tasks.put("summary", SummaryCommand::new);
    tasks.put("generate", GenerateCommand::new);
    tasks.put("backends", BackendsCommand::new);
    tasks.put("lsp", LspCommand::new);
    tasks.put("completion", CompletionCommand::new);
    tasks.put("rehearse", RehearseCommand::new);
    return tasks;
  }

  /** Returns the exit status. A failure of the command itself is thrown. */
  public static int run(String[] arguments, Session session) {
    Console console = session.console();
    String[] words = withHelpAsOption(arguments);
    // Describing a command takes reflection, so only the one in use is described.
    CommandLine parser =
        words.length > 0 && TASKS.containsKey(words[0]) ? parser(List.of(words[0])) : all();
    ParseResult parsed;
    try {
      parsed = parser.parseArgs(words);
    } catch (ParameterException e) {
      Usage.explain(console, e);
      return Exit.BAD_INPUT;
    }
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = chosen.commandSpec().commandLine();
    if (parsed.isVersionHelpRequested()) {
      console.print("rwnt " + version());
    } else if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      console.print(command.getUsageMessage(Ansi.OFF));
    } else if (command.getCommand() instanceof Task task) {
      return task.run(session);
    } else {
      console.tell(command.getUsageMessage(Ansi.OFF));
      return Exit.BAD_INPUT;
    }
    return Exit.DONE;
  }

  /** A parser that knows every command. */
  static CommandLine all() {
    return parser(TASKS.keySet());
  }

  private static CommandLine parser(Collection<String> names) {
    CommandSpec root = CommandSpec.create().name("rwnt");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    Usage.describeProduct(root);
    CommandLine parser = new CommandLine(root);
    TASKS.forEach(
        (name, task) -> {
          if (names.contains(name)) {
            CommandSpec command = CommandSpec.forAnnotatedObject(task.get());
            Usage.layOut(command);
            parser.addSubcommand(name, command);
          }
        });
    // A file's name may begin with @.
    return parser.setExpandAtFiles(false).registerConverter(Path.class, Commands::path);
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the file's name is empty");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(Failures.message(e));
    }
  }

  /** {@code rwnt help solve} means {@code rwnt solve --help}. */
  private static String[] withHelpAsOption(String[] words) {
    if (words.length == 0 || !words[0].equals("help")) {
      return words;
    }
    return words.length == 1 ? new String[] {"--help"} : new String[] {words[1], "--help"};
  }

  private static String version() {
    try (InputStream in =
        Commands.class.getResourceAsStream("/org/rwnt/cli/internal/version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
