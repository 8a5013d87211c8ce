package org.rwnt.cli.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An {@code rwnt} command in the docs.
 *
 * @param status 0, unless the command ends with a comment such as {@code # exit 2}
 * @param shown the lines of output that the page shows
 */
record Command(
    String text,
    List<String> arguments,
    Optional<String> redirect,
    int status,
    List<String> shown) {
  private static final Pattern RWNT = Pattern.compile("(?:\\S*/)?rwnt (.*)");
  private static final Pattern WORD = Pattern.compile("#.*|(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");
  private static final Pattern EXIT = Pattern.compile("#\\s*exit (\\d+)");
  private static final Pattern SECONDS =
      Pattern.compile("\\d[\\d.]* m?s\\b|\"seconds\": ?[-\\d.E]+");

  static List<Command> in(Block block) {
    boolean console = block.language().equals("console");
    if (!console && !List.of("sh", "bash", "shell").contains(block.language())) {
      return List.of();
    }
    List<Command> commands = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    for (String line : block.text().replace("\\\n", " ").lines().map(String::strip).toList()) {
      if (console && !line.startsWith("$ ")) {
        shown.add(line);
        continue;
      }
      shown = new ArrayList<>();
      Matcher rwnt = RWNT.matcher(line.replaceFirst("^\\$ ", ""));
      if (rwnt.matches()) {
        commands.add(parse(rwnt.group(1), shown));
      }
    }
    return commands;
  }

  private static Command parse(String text, List<String> shown) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find() && !word.group().startsWith("#"); ) {
      if (QUOTED.matcher(word.group()).replaceAll("").matches(".*[|*$&;<].*")) {
        throw new AssertionError("only a shell could run: rwnt " + text);
      }
      words.add(QUOTED.matcher(word.group()).replaceAll("$1$2"));
    }
    int arrow = words.indexOf(">");
    Matcher exit = EXIT.matcher(text);
    return new Command(
        "rwnt " + text,
        arrow < 0 ? words : words.subList(0, arrow),
        arrow < 0 ? Optional.empty() : Optional.of(words.get(arrow + 1)),
        exit.find() ? Integer.parseInt(exit.group(1)) : 0,
        shown);
  }

  /**
   * The first line that is shown but not printed in that order. {@code ...} stands for any text.
   */
  Optional<String> firstLineMissingFrom(String output) {
    String printed = comparable(output);
    int at = 0;
    for (String line : shown) {
      for (String piece : line.split("\\.\\.\\.|…")) {
        String wanted = comparable(piece);
        at = printed.indexOf(wanted, at);
        if (at < 0) {
          return Optional.of(line);
        }
        at += wanted.length();
      }
    }
    return Optional.empty();
  }

  private static String comparable(String text) {
    return SECONDS.matcher(text).replaceAll("TIME").replaceAll("\\s+", " ").strip();
  }
}
