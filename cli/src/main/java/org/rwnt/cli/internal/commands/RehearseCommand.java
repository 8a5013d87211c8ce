package org.rwnt.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.io.internal.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs the usual commands once in a scratch folder, while the launcher records their classes. */
@Command(hidden = true)
final class RehearseCommand implements Task {
  private static final String MODEL =
      """
      model "Rehearsal"
      budget 1
      defaults { failure costs 20  repair takes 1 h  outsource costs 90 }
      calendar { Mon .. Fri 08:00 .. 16:00 }
      job first { window 2027-01-04 .. 2027-01-04 16:00  duration 3 h 30 min  weight 50 }
      jobs from "orders.csv"
      scenario "late" { first fails 0.5 }
      """;
  private static final String TABLE =
      """
      job,release,due,duration,weight
      second,2027-01-04,2027-01-04,3 h,60
      third,2027-01-04,2027-01-04,2 h,40
      """;

  /** A word with a dot is a file. */
  private static final List<String> COMMANDS =
      List.of(
          "solve model.rwnt --out plan.json --out plan.html --out plan.csv",
          "compile model.rwnt --out model.colgen.json",
          "solve model.colgen.json --json --explain --time-limit 60",
          "verify model.rwnt plan.json",
          "recourse model.rwnt plan.json --scenario late",
          "check model.rwnt",
          "fmt model.rwnt",
          "batch cases.csv --out cases.jsonl");

  @Parameters private Path folder = Path.of("");

  @Override
  public int run(Session session) {
    AtomicFile.write(folder.resolve("model.rwnt"), text -> text.write(MODEL));
    AtomicFile.write(folder.resolve("orders.csv"), text -> text.write(TABLE));
    AtomicFile.write(folder.resolve("cases.csv"), text -> text.write("model\nmodel.rwnt\n"));
    int status = Exit.DONE;
    for (String command : COMMANDS) {
      String[] words =
          Stream.of(command.split(" ", -1))
              .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
              .toArray(String[]::new);
      status = Math.max(status, Commands.run(words, session));
    }
    return status;
  }
}
