package org.rwnt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rwnt.cli.Rwnt.caseNumbers;
import static org.rwnt.cli.Rwnt.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.io.internal.JsonValue;

/** What only a process of its own can show: signals, locks, pipes and a full disk. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  /** A build that runs in the background would pass on that Ctrl-C is to be ignored. */
  private static final String PLAIN = "exec env --default-signal=INT \"$@\"";

  private final List<Process> children = new ArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void endChildren() {
    children.forEach(Process::destroyForcibly);
  }

  private Process start(String shell, Object... arguments) throws IOException {
    Process child = Rwnt.process(shell, arguments).directory(folder.toFile()).start();
    children.add(child);
    return child;
  }

  private static void signal(Process child, String name) throws Exception {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + child.pid()).start().waitFor())
        .isZero();
  }

  private static String errors(Process child) throws IOException {
    return new String(child.getErrorStream().readAllBytes(), UTF_8);
  }

  private Path hardModel() {
    Path model = folder.resolve("hard.txt");
    run("generate", "--jobs", 400, "--release", 10, "--slack", 30, "--out", model).exits(0);
    return model;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ctrlCOrTheEndOfInputPrintsAndWritesTheBestAnswer(boolean ctrlC) throws Exception {
    Path model = hardModel();
    Path result = folder.resolve("best.json");
    Process child =
        start(
            PLAIN + " >printed.json --budget 40 --json --progress-json --stop-on-eof --threads 1",
            "solve",
            model,
            "--out",
            result);
    BufferedReader progress = child.errorReader(UTF_8);
    String first =
        progress
            .lines()
            .filter(line -> line.startsWith("{\"objective\""))
            .findFirst()
            .orElseThrow();
    assertThat(Rwnt.parse(first).asMap()).containsOnlyKeys("objective", "bound", "seconds");
    if (ctrlC) {
      signal(child, "INT");
    } else {
      child.getOutputStream().close();
    }
    assertThat(child.waitFor()).isEqualTo(130);
    assertThat(JsonValue.read(result).get("status").asString()).isEqualTo("feasible");
    assertThat(folder.resolve("printed.json")).hasSameBinaryContentAs(result);
    run("verify", model, result).exits(0);
  }

  @Test
  void aTimeLimitEndsWithAnAnswerAndStatusZero() {
    Rwnt run = run("solve", hardModel(), "--budget", 40, "--time-limit", 1, "--json").exits(0);
    assertThat(run.json().get("stopReason").asString()).isEqualTo("time-limit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "INT"})
  void aBatchEndedMidwayResumesWithNothingLostOrDoubled(String signal) throws Exception {
    Files.writeString(folder.resolve("shop.txt"), Rwnt.SHOP);
    String half = "shop.txt,1\n".repeat(20);
    Path cases = folder.resolve("cases.csv");
    Files.writeString(cases, "model,budget\n" + half + "hard.txt,40\n" + half);
    Path hard = hardModel();
    Path out = folder.resolve("results.jsonl");
    Process child = start(PLAIN, "batch", cases, "--out", out, "--workers", 1, "--threads", 1);
    while (!Files.exists(out) || Files.readAllLines(out).size() < 20) {
      assertThat(child.isAlive()).isTrue();
      Thread.sleep(50);
    }
    assertThat(run("batch", cases, "--out", out).exits(2).err()).contains("another run");
    signal(child, signal);
    assertThat(child.waitFor()).isEqualTo(signal.equals("INT") ? 130 : 137);
    String before = Files.readString(out);
    assertThat(before.lines()).hasSize(20);

    Files.writeString(hard, Rwnt.SHOP);
    run("batch", cases, "--out", out).exits(0);
    assertThat(Files.readString(out)).startsWith(before);
    assertThat(caseNumbers(out)).containsExactlyInAnyOrderElementsOf(upTo(41));
  }

  @Test
  void aBatchThatFillsTheDiskSaysSoAndResumes() throws Exception {
    Path model = Files.writeString(folder.resolve("shop.txt"), Rwnt.SHOP);
    // This unpacks the native libraries, which the limit below would forbid.
    run("solve", model, "--budget", 1).exits(0);
    Path cases = folder.resolve("cases.csv");
    Files.writeString(cases, "model,budget\n" + "shop.txt,1\n".repeat(40));
    Path out = folder.resolve("results.jsonl");
    Process child = start("ulimit -f 8; " + PLAIN, "batch", cases, "--out", out);
    assertThat(errors(child)).contains("results.jsonl: error: cannot write this file");
    assertThat(child.waitFor()).isEqualTo(2);
    assertThat(caseNumbers(out)).hasSizeBetween(1, 39);

    run("batch", cases, "--out", out).exits(0);
    assertThat(caseNumbers(out)).containsExactlyInAnyOrderElementsOf(upTo(40));
  }

  @Test
  void aClosedPipeIsSilentAndAFullStandardOutputIsAnError() throws Exception {
    Files.writeString(folder.resolve("shop.txt"), Rwnt.SHOP);
    Process piped = start(PLAIN, "solve", "shop.txt", "--budget", 1, "--out", "piped.json");
    piped.getInputStream().close();
    assertThat(errors(piped)).doesNotContain("error");
    assertThat(piped.waitFor()).isZero();
    assertThat(folder.resolve("piped.json")).isNotEmptyFile();

    Process full = start(PLAIN + " >/dev/full", "--version");
    assertThat(errors(full)).startsWith("rwnt: error: cannot write to standard output");
    assertThat(full.waitFor()).isEqualTo(2);
  }

  private static List<Long> upTo(int last) {
    return LongStream.rangeClosed(1, last).boxed().toList();
  }
}
