package org.rwnt.ide.internal.solve;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rwnt.dsl.internal.formulation.FormulationWriter;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Formulation;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.ResultJson;
import org.rwnt.solver.Progress;

/**
 * One run of {@code rwnt solve} or {@code rwnt sweep}. The child ends when this process does,
 * however that ends.
 */
public final class ChildSolve {
  /** The exit statuses with which there can be a result: done, no, and interrupted. */
  private static final List<Integer> ANSWERED = List.of(0, 1, 130);

  private final Formulation formulation;
  private final SolveSettings settings;
  private final Consumer<Progress> progress;
  private final Child child = new Child();
  private boolean reporting;
  private Optional<String> report = Optional.empty();

  /** Progress is reported on a background thread. */
  public ChildSolve(Formulation formulation, SolveSettings settings, Consumer<Progress> progress) {
    this.formulation = formulation;
    this.settings = settings;
    this.progress = progress;
  }

  /** Has the child write the HTML report too. Call it before the run. */
  public void askForReport() {
    reporting = true;
  }

  /** After the run, the page that was asked for. */
  public Optional<String> report() {
    return report;
  }

  /** Runs the child and waits for it. After {@link #cancel} this gives the best answer so far. */
  public Solved solve() throws SolveFailure {
    return read(String.join("\n", run("solve", List.of())));
  }

  /** As {@link #solve}, for each budget of a range such as {@code 0..5}. */
  public List<Solved> sweep(String budgets, double step) throws SolveFailure {
    List<Solved> results = new ArrayList<>();
    for (String line :
        run("sweep", List.of("--budgets=" + budgets, "--step=" + Numbers.exact(step)))) {
      results.add(read(line));
    }
    return results;
  }

  /** Asks the child to stop, from any thread and at any time. It does not wait. */
  public void cancel() {
    child.stop();
  }

  /** Ends the child at once, giving up its answer. */
  public void kill() {
    child.kill();
  }

  /** Returns the lines of JSON, of which there is at least one. */
  private List<String> run(String verb, List<String> options) throws SolveFailure {
    Child.Exit exit = launch(verb, options);
    // A JVM prints some of its own warnings on standard output, ahead of ours.
    List<String> json = exit.output().lines().dropWhile(line -> !line.startsWith("{")).toList();
    if (ANSWERED.contains(exit.status()) && !json.isEmpty()) {
      return json;
    }
    if (child.wasKilled()) {
      throw new SolveFailure("The solver was ended before it gave an answer.");
    }
    String said = String.join("\n", exit.complaints());
    if ((exit.status() == 2 || exit.status() == 3) && !said.isEmpty()) {
      throw new SolveFailure(said);
    }
    throw new SolveFailure(
        ("The solver ended with exit status " + exit.status() + " and no answer.\n" + said)
            .strip());
  }

  private Child.Exit launch(String verb, List<String> options) throws SolveFailure {
    try {
      Path folder = Files.createTempDirectory("rwnt-solve-").toAbsolutePath();
      Path file = folder.resolve("model.colgen.json");
      Path page = folder.resolve("report.html");
      try {
        try (Writer out = Files.newBufferedWriter(file)) {
          FormulationWriter.write(formulation, out);
        }
        List<String> command = command(verb, file, options);
        if (reporting) {
          command.add("--out=" + page);
        }
        Child.Exit exit = child.run(command, settings.environment(), line -> take(line, file));
        report = Files.exists(page) ? Optional.of(Files.readString(page)) : Optional.empty();
        return exit;
      } finally {
        page.toFile().delete();
        file.toFile().delete();
        folder.toFile().delete();
      }
    } catch (IOException e) {
      throw new SolveFailure("The solver could not be started: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SolveFailure("The solve was interrupted.");
    }
  }

  private List<String> command(String verb, Path file, List<String> options) {
    List<String> command = new ArrayList<>(settings.command());
    command.addAll(List.of(verb, file.toString(), "--json", "--progress-json", "--stop-on-eof"));
    command.add("--backend=" + settings.backend());
    settings.timeLimit().ifPresent(limit -> command.add("--time-limit=" + Numbers.exact(limit)));
    command.addAll(options);
    return command;
  }

  private boolean take(String line, Path file) {
    Optional<Progress> state = ProgressLine.read(line);
    if (state.isPresent()) {
      // The child has read the file by now, and an editor that is killed later could not remove it.
      file.toFile().delete();
      progress.accept(state.get());
    }
    return state.isPresent();
  }

  private static Solved read(String json) throws SolveFailure {
    try {
      return new Solved(ResultJson.read(SourceText.of("its output", json)), json);
    } catch (InputException e) {
      throw new SolveFailure("The solver's answer cannot be read: " + e.getMessage());
    }
  }
}
