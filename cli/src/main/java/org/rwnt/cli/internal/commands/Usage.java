package org.rwnt.cli.internal.commands;

import java.util.Collection;
import java.util.List;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.Suggestions;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The help texts, and the messages for a wrong command line. */
final class Usage {
  private static final int WIDTH = 100;

  private Usage() {}

  static void describeProduct(CommandSpec root) {
    layOut(root);
    root.usageMessage()
        .description("Decide which jobs to accept on one machine when some of them may fail.")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "rwnt COMMAND --help shows a command's options.",
            "",
            "Exit status: 0 done, 1 the answer is no, 2 bad input or usage,",
            "3 the backend is unavailable or failed, 130 interrupted.");
  }

  static void layOut(CommandSpec command) {
    command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    command
        .usageMessage()
        .width(WIDTH)
        .longOptionsMaxWidth(24)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .parameterListHeading("%n")
        .optionListHeading("%n");
  }

  static void explain(Console console, ParameterException fault) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    console.error(message(command, fault));
    console.tell("See " + command.qualifiedName() + " --help.");
  }

  private static String message(CommandSpec command, ParameterException fault) {
    ArgSpec argument = fault.getArgSpec();
    if (fault instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        return unknown("option", word.split("=", 2)[0], command.optionsMap().keySet());
      }
      return command.parent() == null
          ? unknown("command", word, command.subcommands().keySet())
          : "one argument too many: " + Printable.quote(word);
    }
    if (fault.getCause() instanceof TypeConversionException cause && argument != null) {
      String name =
          argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
      return name + ": " + cause.getMessage();
    }
    return String.valueOf(fault.getMessage());
  }

  private static String unknown(String kind, String word, Collection<String> known) {
    String hint = Suggestions.hint(word, List.copyOf(known));
    return ("there is no " + kind + " " + Printable.quote(word) + " here. " + hint).strip();
  }
}
