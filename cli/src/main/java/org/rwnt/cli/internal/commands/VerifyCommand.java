package org.rwnt.cli.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rwnt.cli.internal.options.ResultArguments;
import org.rwnt.cli.internal.process.Console;
import org.rwnt.cli.internal.process.Exit;
import org.rwnt.cli.internal.process.Session;
import org.rwnt.io.internal.Printable;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.ResultJson;
import org.rwnt.solver.Result;
import org.rwnt.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Check a result against its model, with no solver.")
final class VerifyCommand implements Task {
  @Mixin private ResultArguments arguments = new ResultArguments();

  @Override
  public int run(Session session) {
    Console console = session.console();
    Path file = arguments.resultFile();
    Result result = ResultJson.read(file);
    Problem problem = arguments.load(console, result).problem();
    List<String> faults = new ArrayList<>(Solver.verify(problem, result));
    if (Files.isRegularFile(file)) {
      faults.addAll(ResultJson.dateFaults(problem, file));
    } else if (problem.timeline().isPresent()) {
      console.note("startsAt and endsAt are checked only in a regular file, not in a pipe");
    }
    if (!faults.isEmpty()) {
      console.print("The result does not hold:");
      faults.forEach(fault -> console.print("  " + Printable.line(fault)));
      return Exit.NO;
    }
    console.print(
        switch (result.status()) {
          case OPTIMAL, FEASIBLE ->
              "The result holds: the plans fit their windows, and their worst case at budget "
                  + Numbers.exact(result.budget())
                  + " costs "
                  + Numbers.cost(result.objective().orElseThrow())
                  + ".\nThe bound, and whether the answer is optimal, cannot be checked without"
                  + " solving.";
          case INFEASIBLE ->
              "The result is well formed. That the model is infeasible cannot be checked without"
                  + " solving.";
          case UNKNOWN ->
              "The result is well formed, but has no answer. Its bound cannot be checked without"
                  + " solving.";
        });
    return Exit.DONE;
  }
}
