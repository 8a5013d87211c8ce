package org.rwnt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rwnt.cli.Rwnt.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.io.internal.JsonValue;

class CommandsTest {
  private static final Offset<Double> CLOSE = within(1e-6);
  private static final String MODEL =
      """
      budget 1
      defaults { outsource costs 90 }
      job frames { window 0..14 duration 10 weight 30 failure costs 20 repair takes 5 }
      job doors { window 0..20 duration 12 weight 100 failure costs 60 repair takes 3 }
      job "a=b" { window 0..28 duration 12 weight 50 failure costs 40 repair takes 3 }
      scenario "both" { doors fails 0.5 "a=b" fails 0.5 }
      """;

  @TempDir Path folder;
  private Path model;
  private Path result;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("shop.rwnt"), MODEL);
    result = folder.resolve("new folder/result.json");
  }

  @Test
  void solveOptionsReachTheSolver() {
    assertThat(run("solve", model, "--json").objective()).isCloseTo(54, CLOSE);
    assertThat(run("solve", model, "--json", "--budget", 0).objective()).isCloseTo(30, CLOSE);
    assertThat(run("solve", model, "--json", "--plans", 1).objective()).isCloseTo(70, CLOSE);
    JsonValue full =
        run("solve", model, "--json", "--explain", "--method", "colgen-milp", "--threads", 1)
            .json();
    assertThat(full.get("method").asString()).isEqualTo("colgen-milp");
    assertThat(full.get("reversed").get("doors").asDouble()).isCloseTo(120, CLOSE);
  }

  @Test
  void solveWritesEveryOutputAndStillPrints() {
    Path page = folder.resolve("plan.html");
    Path table = folder.resolve("plan.csv");
    Rwnt run = run("solve", model, "--out", result, "--out", page, "--out", table).exits(0);
    assertThat(run.out()).contains("54", "doors");
    assertThat(run.err()).doesNotContain("error");
    assertThat(JsonValue.read(result).get("objective").asDouble()).isCloseTo(54, CLOSE);
    assertThat(page).content(StandardCharsets.UTF_8).contains("<html", "doors");
    assertThat(table).content(StandardCharsets.UTF_8).contains("doors");
  }

  @Test
  void infeasibleIsNo() throws IOException {
    Files.writeString(
        model, "budget 0 defaults { window 0..3 duration 2 must accept } job a {} job b {}");
    JsonValue answer = run("solve", model, "--json", "--out", result).exits(1).json();
    assertThat(answer.get("conflict").asList()).hasSize(2);
    assertThat(run("verify", model, result).exits(0).out()).contains("cannot be checked");
    assertThat(run("recourse", model, result).exits(2).err()).contains("no accepted jobs");
  }

  @Test
  void verifyUsesTheBudgetOfTheResultAndRefusesAForgery() throws IOException {
    run("solve", model, "--budget", 0, "--out", result).exits(0);
    assertThat(run("verify", model, result).exits(0).out()).contains("holds", "cannot be checked");
    Files.writeString(result, Files.readString(result).replace("\"budget\": 0", "\"budget\": 1"));
    assertThat(run("verify", model, result).exits(1).out()).contains("does not hold");
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy.rwnt", "copy.colgen.json"})
  void aWrittenModelKeepsItsOptimum(String name) {
    Path copy = folder.resolve(name);
    run(name.endsWith(".json") ? "compile" : "convert", model, "--out", copy).exits(0);
    assertThat(run("solve", copy, "--json").objective()).isCloseTo(54, CLOSE);
  }

  @Test
  void convertNeedsNoBudgetBetweenKindsThatHoldNone() throws IOException {
    Path instance = Files.writeString(folder.resolve("shop.txt"), Rwnt.SHOP);
    Path table = folder.resolve("shop.csv");
    run("convert", instance, "--out", table).exits(0);
    assertThat(run("solve", table, "--json", "--budget", 1).objective()).isCloseTo(54, CLOSE);
    assertThat(run("solve", instance).exits(2).err()).contains("--budget");
  }

  @Test
  void tableOptionsReachTheReader() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("orders.csv"),
            "Order,release,due,duration\nx,01/02/2027,01/02/2027,3\n");
    run("check", table, "--column", "job=Order").exits(2);
    Rwnt run =
        run("solve", table, "--json", "--column=job=Order", "--dates=day-first", "--durations=h");
    assertThat(run.exits(0).out()).contains("2027-02-01T03:00");
  }

  @ParameterizedTest
  @CsvSource({"shop.lp,Minimize", "shop.MPS,ROWS"})
  void exportChoosesTheFormatByTheEnding(String name, String section) {
    run("export", model, "--out", folder.resolve(name)).exits(0);
    assertThat(folder.resolve(name)).content().containsIgnoringCase(section);
  }

  @Test
  void recourseTakesLevelsFromAScenarioAndFromFail() {
    run("solve", model, "--out", result).exits(0);
    JsonValue both = run("recourse", model, result, "--scenario", "both", "--json").json();
    assertThat(both.get("cost").asDouble()).isCloseTo(30 + 0.5 * 40, CLOSE);
    JsonValue worse =
        run("recourse", model, result, "--scenario", "both", "--fail", "a=b=1", "--json").json();
    assertThat(worse.get("cost").asDouble()).isCloseTo(30 + 0.5 * 60, CLOSE);
    assertThat(worse.get("withinBudget").asBoolean()).isFalse();
    assertThat(run("recourse", model, result, "--fail", "door=1").exits(2).err())
        .contains("Did you mean \"doors\"?");
    run("recourse", model, result, "--out", result).exits(2);
  }

  @Test
  void sweepPrintsALineForEachBudgetWithNoDrift() {
    Rwnt run = run("sweep", model, "--budgets", "0..1", "--step", "0.1", "--json").exits(0);
    List<JsonValue> lines = run.out().lines().map(Rwnt::parse).toList();
    assertThat(lines)
        .extracting(line -> line.get("budget").asDouble())
        .containsExactly(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);
    assertThat(lines.get(10).get("objective").asDouble()).isCloseTo(54, CLOSE);
  }

  @Test
  void sweepOutOfTimeStillNamesEveryBudget() {
    Rwnt run = run("sweep", model, "--budgets", "0..999", "--time-limit", 0, "--json").exits(1);
    assertThat(run.out().lines()).hasSize(1000).last().asString().contains("\"unknown\"");
  }

  @Test
  void checkGoesOnAfterABadFile() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.rwnt"), "budget 1\njob a { duration 1 }\n");
    Rwnt run = run("check", bad, model).exits(2);
    assertThat(run.err()).contains(bad + ":2:", "job a { duration 1 }");
    assertThat(run.out()).startsWith(model + ": ok");
  }

  @Test
  void fmtCheckChangesNothingAndFmtKeepsTheEncoding() throws IOException {
    Files.writeString(model, "\uFEFFbudget     1 // Tür\n", StandardCharsets.UTF_16LE);
    byte[] before = Files.readAllBytes(model);
    run("fmt", "--check", model).exits(1);
    assertThat(model).hasBinaryContent(before);
    run("fmt", model).exits(0);
    assertThat(model)
        .content(StandardCharsets.UTF_16LE)
        .startsWith("\uFEFFbudget 1")
        .contains("Tür");
    run("fmt", "--check", model).exits(0);
  }

  @Test
  void generateRepeatsItselfForASeedAndForNoOther() throws IOException {
    run("generate", "--jobs", "4,6", "--count", 2, "--budgets", "1..3", "--out", folder).exits(0);
    assertThat(Files.readAllLines(folder.resolve("cases.csv"))).hasSize(1 + 2 * 2 * 3);
    Path single = folder.resolve("one.txt");
    run("generate", "--jobs", 6, "--seed", 2, "--out", single).exits(0);
    assertThat(single).hasContent(run("generate", "--jobs", 6, "--seed", 2).exits(0).out());
    String narrow = run("generate", "--jobs", 40, "--slack", 0.25).exits(0).out();
    assertThat(narrow.lines().skip(1).map(line -> line.strip().split("\\s+")))
        .hasSize(40)
        .extracting(job -> Long.parseLong(job[2]) - Long.parseLong(job[1]) - Long.parseLong(job[3]))
        .allMatch(slack -> slack <= 10)
        .anyMatch(slack -> slack > 0);
    assertThat(single).hasSameBinaryContentAs(folder.resolve("instances/n6_r10_d10_s2.txt"));
    assertThat(Files.mismatch(single, folder.resolve("instances/n6_r10_d10_s1.txt")))
        .isNotNegative();
  }

  @Test
  void backendsListsBoth() {
    assertThat(run("backends").exits(0).out())
        .containsPattern("ortools +available")
        .contains("gurobi");
  }

  @Test
  void theRehearsalThatSpeedsUpLaterStartsSucceeds() {
    run("rehearse", folder).exits(0);
    assertThat(folder.resolve("plan.html")).isNotEmptyFile();
  }
}
