package org.rwnt.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rwnt.ide.internal.lsp.TestEditor.await;
import static org.rwnt.ide.internal.lsp.TestEditor.next;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
  private static final String MODEL =
      """
      budget 1
      job a { window 0..5 duration 5 weight 9 }
      job b { window 0..5 duration 5 }
      """;

  private TestEditor editor;

  @BeforeEach
  void start() throws Exception {
    editor = new TestEditor(TestEditor.MODERN, "{}", ScriptedSolver.command());
  }

  @AfterEach
  void stop() throws Exception {
    editor.close();
  }

  @Test
  void theLensSolvesAndHintsShowTheDecisionsUntilAnEdit() throws Exception {
    Buffer buffer = editor.open(MODEL);
    assertThat(hints(buffer)).isEmpty();
    Command lens = lenses(buffer).get(0);
    assertThat(lens.getTitle()).isEqualTo("Solve");

    Object result = await(execute(lens.getCommand(), lens.getArguments()));

    assertThat(result.toString()).contains("rwnt-result/1", "optimal");
    assertThat(next(editor.messages)).contains("cost 1 (optimal)");
    assertThat(next(editor.refreshes)).isEqualTo("hints");
    assertThat(hints(buffer)).containsExactly("1:5 accepted", "2:5 rejected");
    assertThat(lenses(buffer).get(1).getTitle()).contains("cost 1 (optimal)");
    buffer.replace("weight 9", "weight 8");
    assertThat(hints(buffer)).isEmpty();
    assertThat(lenses(buffer)).hasSize(1);
  }

  @Test
  void hintsOfImportedJobsEndWhenTheTableChanges(@TempDir Path folder) throws Exception {
    String rows = "job,release,due,duration\na,0,5,5\nb,0,5,5\n";
    Path table = Files.writeString(folder.resolve("t.csv"), rows);
    Buffer buffer = editor.open(folder.resolve("m.rwnt").toUri().toString(), "jobs from \"t.csv\"");
    buffer.diagnostics();
    await(solve(buffer, "ortools"));
    assertThat(hints(buffer)).containsExactly("0:17 1 of 2 accepted; rejected: b");

    Files.writeString(table, rows + "c,0,9,1\n");
    buffer.diagnostics();
    assertThat(hints(buffer)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"progress", "request", "lens", "close"})
  void everyWayToCancelKeepsTheBestAnswer(String way) throws Exception {
    Buffer buffer = editor.open(MODEL);
    String arguments = "[\"" + buffer.id.getUri() + "\",{\"backend\":\"slow\"}]";
    CompletableFuture<Object> solving = way.equals("request") ? null : solve(buffer, "slow");
    if (solving == null) {
      editor.sendRaw(
          "{\"jsonrpc\":\"2.0\",\"id\":777,\"method\":\"workspace/executeCommand\","
              + ("\"params\":{\"command\":\"rwnt.solve\",\"arguments\":" + arguments + "}}"));
    }
    ProgressParams report = progressWith("best cost 1, bound 0.75, gap 25%");
    Command stop = lenses(buffer).get(1);

    switch (way) {
      case "progress" ->
          editor.server.cancelProgress(new WorkDoneProgressCancelParams(report.getToken()));
      case "request" ->
          editor.sendRaw(
              "{\"jsonrpc\":\"2.0\",\"method\":\"$/cancelRequest\",\"params\":{\"id\":777}}");
      case "lens" -> await(execute(stop.getCommand(), stop.getArguments()));
      default -> buffer.service.didClose(new DidCloseTextDocumentParams(buffer.id));
    }

    assertThat(solving == null ? next(editor.messages) : await(solving).toString())
        .contains("feasible");
    assertThat(next(editor.progress).getValue().getLeft()).isInstanceOf(WorkDoneProgressEnd.class);
  }

  @Test
  void editingGoesOnDuringASolveWhoseAnswerIsThenStale() throws Exception {
    Buffer buffer = editor.open(MODEL);
    CompletableFuture<Object> solving = solve(buffer, "slow");
    progressWith("best cost");
    buffer.replace("duration 5 }", "}");
    assertThat(buffer.diagnostics()).hasSize(1);
    assertThat(solving).isNotDone();

    await(execute("rwnt.stop", List.of(buffer.id.getUri())));
    await(solving);
    assertThat(hints(buffer)).isEmpty();
  }

  @Test
  void aFileThatIsNotOpenIsSolvedFromDisk(@TempDir Path folder) throws Exception {
    List<Object> uri = List.of(folder.toUri() + "m.rwnt");
    assertRefused("rwnt.solve", uri, "m.rwnt");
    Files.writeString(folder.resolve("m.rwnt"), MODEL);
    assertThat(await(execute("rwnt.solve", uri)).toString()).contains("optimal");
  }

  @Test
  void aSecondSolveReplacesTheFirst() throws Exception {
    Buffer buffer = editor.open(MODEL);
    CompletableFuture<Object> first = solve(buffer, "slow");
    CompletableFuture<Object> second = solve(buffer, "ortools");
    assertThat(await(first).toString()).contains("feasible");
    await(second);
    assertThat(lenses(buffer).get(1).getTitle()).contains("optimal");
  }

  @ParameterizedTest
  @CsvSource({"crash,exit status 134", "babble,cannot be read", "unlicensed,no licence"})
  void aFailingChildGetsAPlainMessageAndTheServerGoesOn(String cue, String message)
      throws Exception {
    Buffer buffer = editor.open(MODEL);
    assertThatThrownBy(() -> await(solve(buffer, cue)))
        .hasMessageContaining(message)
        .hasMessageNotContaining("Picked up");
    assertThat(lenses(buffer)).extracting(Command::getTitle).containsExactly("Solve");
  }

  @Test
  void badRequestsAreRefusedWithTheirCause() {
    String broken = editor.open("\njob a { }").id.getUri();
    String sound = editor.open(MODEL).id.getUri();
    assertRefused("rwnt.solve", List.of(broken), "line 2");
    assertRefused("rwnt.solve", List.of(), "first argument");
    assertRefused("rwnt.solve", List.of("untitled:other"), "not open");
    assertRefused("rwnt.solve", List.of(sound, Map.of("timeLimit", -1)), "timeLimit");
    assertRefused("rwnt.sweep", List.of(sound), "budgets");
    assertRefused("rwnt.dance", List.of(sound), "no command");
  }

  @Test
  void initializationOptionsSetDefaultsAndAskForReports() throws Exception {
    editor.close();
    String options = "{\"reports\":true,\"timeLimit\":2.5}";
    editor = new TestEditor("{}", options, ScriptedSolver.command());
    Buffer buffer = editor.open(MODEL);
    assertThatThrownBy(() -> await(solve(buffer, "unlicensed")))
        .hasMessageContaining("--time-limit=2.5");

    await(solve(buffer, "ortools"));
    JsonObject report = next(editor.reports);
    assertThat(report.get("uri").getAsString()).isEqualTo(buffer.id.getUri());
    assertThat(report.get("html").getAsString()).contains("<html");
    assertThat(editor.progress).isEmpty();
  }

  private void assertRefused(String command, List<Object> arguments, String cause) {
    assertThatThrownBy(() -> await(execute(command, arguments))).hasMessageContaining(cause);
  }

  private ProgressParams progressWith(String text) throws InterruptedException {
    ProgressParams report = next(editor.progress);
    return report.toString().contains(text) ? report : progressWith(text);
  }

  private CompletableFuture<Object> solve(Buffer buffer, String cue) {
    return execute("rwnt.solve", List.of(buffer.id.getUri(), Map.of("backend", cue)));
  }

  private CompletableFuture<Object> execute(String command, List<Object> arguments) {
    return editor
        .server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command, arguments));
  }

  private static List<Command> lenses(Buffer buffer) throws Exception {
    return await(buffer.service.codeLens(new CodeLensParams(buffer.id))).stream()
        .map(CodeLens::getCommand)
        .toList();
  }

  private static List<String> hints(Buffer buffer) throws Exception {
    return await(buffer.service.inlayHint(new InlayHintParams(buffer.id, buffer.all()))).stream()
        .map(
            hint ->
                (hint.getPosition().getLine() + ":" + hint.getPosition().getCharacter())
                    + (" " + hint.getLabel().getLeft()))
        .toList();
  }
}
