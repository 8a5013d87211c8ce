package org.rwnt.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rwnt.cli.LanguageServerProcess.PATIENCE_SECONDS;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.dsl.Models;
import org.rwnt.io.internal.SourceText;
import org.rwnt.report.internal.ResultJson;
import org.rwnt.solver.Result;
import org.rwnt.solver.Solver;
import org.rwnt.solver.Status;

/** The real server process with its real solver child. */
class LanguageServerProcessTest {
  private static final String URI = "untitled:Untitled-1";

  @TempDir Path folder;
  private LanguageServerProcess server;

  @BeforeEach
  void start() throws Exception {
    server = new LanguageServerProcess(folder);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void solvesAndSweepsAnUnsavedModelAndLeavesCleanly() throws Exception {
    open(Files.readString(Path.of("../examples/paint-shop.rwnt")));

    Result result = read(server.result(command("rwnt.solve", Map.of())));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isCloseTo(54, within(1e-6));
    assertThat(result.rejected()).containsExactly("frames");
    assertThat(server.message("rwnt/report", "solve").get("html").getAsString()).contains("54");

    JsonElement sweep = server.result(command("rwnt.sweep", Map.of("budgets", "0..1")));
    assertThat(sweep.getAsJsonArray().asList())
        .extracting(each -> Math.round(read(each).objective().orElseThrow()))
        .containsExactly(30L, 54L);

    JsonObject refused = server.response(command("rwnt.solve", Map.of("backend", "abacus")));
    assertThat(refused.get("error").toString()).contains("abacus").doesNotContain("Exception");

    server.write("{\"jsonrpc\":\"2.0\",\"id\":99,\"method\":\"shutdown\"}");
    server.result(99);
    server.write("{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}");
    assertThat(server.process().onExit().get(PATIENCE_SECONDS, SECONDS).exitValue()).isZero();
  }

  @Test
  void aCancelledSolveKeepsItsBestAnswerAndAKilledServerLeavesNoChild() throws Exception {
    String model = crowdedShop();
    open(model);
    int solve = command("rwnt.solve", Map.of());
    JsonObject progress = server.message("$/progress", "best cost");
    assertThat(progress.toString()).contains("bound", "gap");

    JsonElement folds =
        server.call("textDocument/foldingRange", Map.of("textDocument", Map.of("uri", URI)));
    assertThat(folds.isJsonArray()).isTrue();
    assertThat(server.process().children()).as("still solving after that answer").hasSize(1);

    String token = progress.get("token").getAsString();
    server.tell("window/workDoneProgress/cancel", Map.of("token", token));
    Result best = read(server.result(solve));
    assertThat(best.status()).isEqualTo(Status.FEASIBLE);
    Path saved = Files.writeString(folder.resolve("crowded.rwnt"), model);
    assertThat(Solver.verify(Models.load(saved).problem(), best)).isEmpty();
    assertThat(server.process().children()).isEmpty();
    assertThat(folder).isDirectoryNotContaining("glob:**rwnt-solve-*");

    server.ask(
        "workspace/executeCommand",
        Map.of("command", "rwnt.solve", "arguments", List.of(URI), "workDoneToken", "again"));
    server.message("$/progress", "\"again\",\"value\":{\"kind\":\"report\"");
    List<ProcessHandle> children = server.process().descendants().toList();
    assertThat(children).isNotEmpty();
    try {
      server.process().toHandle().destroyForcibly();
      for (ProcessHandle child : children) {
        awaitEnd(child);
      }
    } finally {
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** An orphan that ended stays a zombie where nothing reaps it, but then it has no command. */
  private static void awaitEnd(ProcessHandle child) throws InterruptedException {
    for (int i = 0; i < PATIENCE_SECONDS * 10 && child.info().command().isPresent(); i++) {
      Thread.sleep(100);
    }
    assertThat(child.info().command()).isEmpty();
  }

  private void open(String text) throws IOException {
    Map<String, ?> item = Map.of("uri", URI, "languageId", "rwnt", "version", 1, "text", text);
    server.tell("textDocument/didOpen", Map.of("textDocument", item));
  }

  private int command(String name, Map<String, ?> options) throws IOException {
    return server.ask(
        "workspace/executeCommand", Map.of("command", name, "arguments", List.of(URI, options)));
  }

  private static Result read(JsonElement result) {
    return ResultJson.read(SourceText.of("result", result.toString()));
  }

  /** So many overlapping jobs that the solver is busy until it is stopped. */
  private static String crowdedShop() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("budget 40\n");
    for (int job = 0; job < 400; job++) {
      int release = random.nextInt(4000);
      int duration = 1 + random.nextInt(100);
      text.append("job j" + job + " { window " + release + " .. ")
          .append(release + duration + 100 + random.nextInt(8000))
          .append(" duration " + duration + " weight " + (1 + random.nextInt(100)))
          .append(" failure costs " + (1 + random.nextInt(100)))
          .append(" repair takes " + random.nextInt(100))
          .append(" outsource costs " + (100 + random.nextInt(100)) + " }\n");
    }
    return text.toString();
  }
}
