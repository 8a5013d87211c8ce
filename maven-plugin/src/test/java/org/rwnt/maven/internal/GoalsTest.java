package org.rwnt.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.io.InputException;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;

class GoalsTest {
  private static final String MODEL =
      "budget 1 job a { window 0..5 duration 5 weight 100 failure costs 40 }";

  @TempDir Path project;

  @BeforeEach
  void oneModel() throws IOException {
    source("shop.rwnt", MODEL);
  }

  private Path source(String name, String text) throws IOException {
    return Files.writeString(Files.createDirectories(project.resolve("src")).resolve(name), text);
  }

  /** Runs a goal as a new build would, and returns its log. */
  private <M extends WritingMojo> String run(M goal, Consumer<M> configuration)
      throws AbstractMojoExecutionException {
    List<CharSequence> lines = new ArrayList<>();
    goal.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            lines.add(line);
          }

          @Override
          public void error(CharSequence line) {
            lines.add(line);
          }
        });
    goal.setPluginContext(new HashMap<>());
    goal.sourceDirectory = project.resolve("src").toFile();
    goal.outputDirectory = project.resolve("out").toFile();
    goal.stampDirectory = project.resolve("stamps").toFile();
    goal.version = "1";
    configuration.accept(goal);
    goal.execute();
    return String.join("\n", lines);
  }

  private String solve(Consumer<SolveMojo> configuration) throws AbstractMojoExecutionException {
    return run(new SolveMojo(), configuration);
  }

  private String solve() throws AbstractMojoExecutionException {
    return solve(goal -> {});
  }

  private void assertFails(Consumer<SolveMojo> configuration, String message) {
    assertThatThrownBy(() -> solve(configuration))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyOptionCountsAsAChange() throws Exception {
    List<Consumer<SolveMojo>> changes =
        List.of(
            goal -> goal.budget = 0.5,
            goal -> goal.plans = 1,
            goal -> goal.method = "colgen-milp",
            goal -> goal.timeLimit = 600.0,
            goal -> goal.gap = 0.1,
            goal -> goal.threads = 1,
            goal -> goal.explain = true,
            goal -> goal.version = "2");
    for (Consumer<SolveMojo> change : changes) {
      solve();
      assertThat(solve(change)).contains("solved");
      assertThat(solve(change)).contains("up to date");
    }
    assertThat(solve(goal -> goal.force = true) + solve(goal -> goal.force = true))
        .doesNotContain("up to date");
  }

  @Test
  void contentsDecideAndFileTimesDoNot() throws Exception {
    solve();
    Path model = project.resolve("src/shop.rwnt");
    FileTime time = FileTime.fromMillis(System.currentTimeMillis() + 60_000);
    Files.setLastModifiedTime(model, time);
    assertThat(solve()).contains("up to date");
    Files.setLastModifiedTime(source("shop.rwnt", MODEL.replace("40", "41")), time);
    assertThat(solve()).contains("solved", "cost 41");
  }

  @Test
  void aMissingOrEditedOutputIsMadeAgain() throws Exception {
    solve();
    Files.delete(project.resolve("out/shop.html"));
    assertThat(solve()).contains("solved");
    Path result = project.resolve("out/shop.result.json");
    Files.writeString(result, Files.readString(result).replace("40", "4"));
    assertFails(goal -> goal.maxCost = 10.0, "cost 40 is above");
  }

  @Test
  void aGateAlsoJudgesAnUpToDateResult() throws Exception {
    solve(goal -> goal.maxCost = 40.0);
    assertFails(goal -> goal.maxCost = 39.999, "shop.rwnt: error: the worst-case cost 40 is above");
    assertThat(solve()).contains("up to date");
  }

  @Test
  void anUnprovedAnswerFailsOnlyIfProofIsRequiredAndNoAnswerAlwaysDoes() {
    ModelFile file = new ModelFile(Path.of("m.rwnt"), "m.rwnt");
    Result feasible = Result.builder(Status.FEASIBLE).objective(10).bound(9).build();
    new Gates(null, false).check(file, feasible);
    assertThatThrownBy(() -> new Gates(null, true).check(file, feasible))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not proved optimal (feasible, gap 10%)");
    Result unknown = Result.builder(Status.UNKNOWN).bound(0).build();
    assertThatThrownBy(() -> new Gates(null, false).check(file, unknown))
        .hasMessageContaining("no answer");
  }

  @Test
  void anInfeasibleModelFailsWithItsConflictAndTheOthersAreStillSolved() throws Exception {
    source("clash.rwnt", "defaults { window 0..5 duration 4 must accept } job x {} job y {}");
    assertFails(goal -> {}, "cannot all run: \"x\", \"y\"");
    assertThat(project.resolve("out/shop.result.json")).exists();
  }

  @Test
  void aWarningFailsOnlyIfAsked() throws Exception {
    source("shop.rwnt", "job a { window 0..5 duration 6 }");
    assertThat(solve()).contains("solved");
    assertFails(goal -> goal.failOnWarning = true, "shop.rwnt:1:");
  }

  @Test
  void aBadParameterIsNamed() {
    assertFails(goal -> goal.method = "simplex", "one of colgen, colgen-milp, milp");
    assertFails(goal -> goal.plans = 0, "plan limit");
    assertFails(goal -> goal.budget = Double.NaN, "budget");
    assertFails(goal -> goal.timeLimit = Double.NaN, "timeLimit");
    assertFails(goal -> goal.maxCost = Double.NaN, "maxCost");
    assertFails(goal -> goal.backend = "abacus", "abacus");
  }

  @Test
  void aTableCanBeAModelUnlessItsOutputsClash() throws Exception {
    source("shop.csv", "job,release,due,duration,weight\na,0,5,5,7\nb,0,5,5,9\n");
    assertThat(solve(goal -> goal.includes = List.of("*.csv")))
        .contains("shop.csv: solved", "cost 7");
    assertFails(goal -> goal.includes = List.of("*"), "shop.csv and shop.rwnt");
  }

  @Test
  void compilingNeverOverwritesItsInput() throws Exception {
    assertThat(run(new CompileMojo(), goal -> {})).contains("compiled");
    assertThat(run(new CompileMojo(), goal -> {})).contains("up to date");
    Consumer<CompileMojo> inPlace =
        goal -> {
          goal.sourceDirectory = goal.outputDirectory;
          goal.includes = List.of("*.json");
        };
    assertThatThrownBy(() -> run(new CompileMojo(), inPlace)).hasMessageContaining("also an input");
  }

  @Test
  void skippingOrAMissingFolderWritesNothing() throws Exception {
    assertThat(solve(goal -> goal.skip = true)).isEqualTo("Skipped");
    assertThat(solve(goal -> goal.sourceDirectory = project.resolve("none").toFile()))
        .startsWith("No models");
    assertThat(project.resolve("out")).doesNotExist();
  }
}
