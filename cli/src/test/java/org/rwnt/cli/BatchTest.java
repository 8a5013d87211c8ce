package org.rwnt.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rwnt.cli.Rwnt.caseNumbers;
import static org.rwnt.cli.Rwnt.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.io.internal.JsonValue;

class BatchTest {
  private static final String LIST =
      "model,budget,note\nshop.txt,0,\nshop.txt,1,x\nshop.txt,0.5,\n";
  private static final Map<Long, String> ANSWERS = Map.of(1L, "30", 2L, "54", 3L, "42");

  @TempDir Path folder;
  private Path cases;
  private Path out;

  @BeforeEach
  void writeList() throws IOException {
    Files.writeString(folder.resolve("shop.txt"), Rwnt.SHOP);
    cases = Files.writeString(folder.resolve("cases.csv"), LIST);
    out = folder.resolve("results.jsonl");
  }

  private Rwnt batch(Object... options) {
    return run(
        Stream.concat(Stream.of("batch", cases, "--out", out), Stream.of(options)).toArray());
  }

  /** The rounded objective, or the message, of each case; which must appear once. */
  private static Map<Long, String> answers(Path file) throws IOException {
    assertThat(caseNumbers(file)).doesNotHaveDuplicates();
    Map<Long, String> answers = new TreeMap<>();
    for (JsonValue line : Rwnt.lines(file)) {
      answers.put(
          line.get("case").asLong(),
          line.find("objective")
              .map(cost -> Long.toString(Math.round(cost.asDouble())))
              .orElseGet(() -> line.get("message").asString()));
    }
    return answers;
  }

  @Test
  void eachLineIsAResultThatVerifies() throws IOException {
    assertThat(batch("--workers", 2).exits(0).out()).isEmpty();
    assertThat(answers(out)).isEqualTo(ANSWERS);
    Path one = Files.writeString(folder.resolve("one.json"), Files.readAllLines(out).get(1));
    run("verify", folder.resolve("shop.txt"), one).exits(0);
  }

  @Test
  void withoutAFileTheLinesArePrinted() throws IOException {
    Files.writeString(out, run("batch", cases).exits(0).out());
    assertThat(answers(out)).isEqualTo(ANSWERS);
  }

  @Test
  void generateLeavesAWrittenListAlone() {
    run("generate", "--jobs", 5, "--out", folder).exits(2);
    assertThat(cases).hasContent(LIST);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFBudget;Model\r\n0;shop.txt\r\n1,0;shop.txt\r\n;\r\n0,5;shop.txt",
        "Runs of Monday\n\nmodel\tbudget\n shop.txt \t0\n\"shop.txt\"\t1\nshop.txt\t.5\n\n"
      })
  void aListSavedInAnotherWayIsTheSameList(String list) throws IOException {
    batch("--shard", "1/2").exits(0);
    Files.writeString(cases, list);
    batch().exits(0);
    assertThat(answers(out)).isEqualTo(ANSWERS);
  }

  @Test
  void theBudgetOptionFillsOnlyEmptyCells() throws IOException {
    Files.writeString(cases, "model,budget\nshop.txt,0\n.\\shop.txt,\nshop.txt,0.5\n");
    batch("--budget", 1).exits(0);
    assertThat(answers(out)).isEqualTo(ANSWERS);
  }

  @Test
  void badCasesFailAloneAndAreTriedAgainOnceMended() throws IOException {
    Files.writeString(
        cases, "model,budget\nlate.txt,1\nshop.txt,lots\n,1\nshop.txt,-1\nshop.txt,0\n");
    assertThat(batch().exits(1).err()).contains("4 failed");
    Map<Long, String> first = answers(out);
    assertThat(first.get(1L)).contains("no such file");
    assertThat(first.get(2L)).contains("cases.csv:3:");
    assertThat(first).hasSize(5).containsEntry(5L, "30");

    byte[] before = Files.readAllBytes(out);
    batch().exits(1);
    assertThat(out).hasBinaryContent(before);

    Files.writeString(folder.resolve("late.txt"), Rwnt.SHOP);
    batch().exits(1);
    first.put(1L, "54");
    assertThat(answers(out)).isEqualTo(first);
  }

  @Test
  void aFileCutAtAnyByteIsCompletedWithItsWholeLinesKept() throws IOException {
    batch().exits(0);
    byte[] whole = Files.readAllBytes(out);
    int firstEnd = Files.readString(out).indexOf('\n');
    int[] edges = {0, 1, firstEnd - 1, firstEnd, firstEnd + 1, firstEnd + 4, whole.length - 1};
    int[] anywhere = new Random(1).ints(25, 0, whole.length).toArray();
    for (int[] cuts : List.of(edges, anywhere)) {
      for (int cut : cuts) {
        Files.write(out, Arrays.copyOf(whole, cut));
        String kept = Files.readString(out).replaceFirst("[^\n]*\\z", "");
        if (cut % 2 == 1) {
          Files.write(out, new byte[100], StandardOpenOption.APPEND);
        }
        batch().exits(0);
        assertThat(answers(out)).isEqualTo(ANSWERS);
        assertThat(Files.readString(out)).startsWith(kept).endsWith("\n");
      }
    }
  }

  @Test
  void resultsOfOtherOptionsListsOrModelsAreNotMixed() throws IOException {
    batch("--shard", "1/2").exits(0);
    byte[] before = Files.readAllBytes(out);
    for (String option : List.of("--plans=1", "--gap=0.1", "--time-limit=9", "--explain")) {
      assertThat(batch(option).exits(2).err()).contains("other options");
    }
    Files.writeString(cases, LIST.replace("0.5", "2"));
    assertThat(batch().exits(2).err()).contains("another case list");
    Files.writeString(cases, LIST);
    Files.writeString(folder.resolve("shop.txt"), Rwnt.SHOP.replace("100", "101"));
    assertThat(batch().exits(2).err()).contains("has changed since");
    assertThat(out).hasBinaryContent(before);

    Files.writeString(folder.resolve("shop.txt"), Rwnt.SHOP);
    batch("--workers", 1, "--threads", 1, "--gap", "0.0", "--method", "colgen").exits(0);
    assertThat(answers(out)).isEqualTo(ANSWERS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes", "notes\n", "{\"format\":\"rwnt-result/1\"}", "{\"case\":1}"})
  void aForeignFileIsLeftAsItIs(String text) throws IOException {
    Files.writeString(out, text);
    assertThat(batch().exits(2).err()).contains("results.jsonl:1:");
    assertThat(Files.readString(out)).isEqualTo(text);
  }

  @Test
  void summaryNamesWhatIsMissingAndMergesEachCaseOnce() throws IOException {
    Path shards = folder.resolve("shards");
    run("batch", cases, "--shard", "1/3", "--out", shards.resolve("1.jsonl")).exits(0);
    run("batch", cases, "--shard", "3/3", "--out", shards.resolve("3.jsonl")).exits(0);
    assertThat(run("summary", shards, "--shards", 3).exits(1).out())
        .contains("Missing 1 of 3 cases", "Shards to run again: 2");
    JsonValue missing = run("summary", shards, "--json").exits(1).json().get("missing");
    run("batch", cases, "--shard", "2/3", "--out", shards.resolve("2.jsonl")).exits(0);
    assertThat(missing.asList().stream().map(JsonValue::asLong))
        .isEqualTo(caseNumbers(shards.resolve("2.jsonl")));

    String again = "\uFEFF" + Files.readString(shards.resolve("1.jsonl")).replace("\n", "\r\n");
    Files.writeString(shards.resolve("again.jsonl"), again, UTF_16LE);
    assertThat(run("summary", shards, "--out", out).exits(0).out()).contains("none missing");
    assertThat(answers(out)).isEqualTo(ANSWERS);
    assertThat(batch().exits(0).err()).contains("skipping 3 cases");

    run("batch", cases, "--plans", 1, "--out", shards.resolve("other.jsonl")).exits(0);
    assertThat(run("summary", shards).exits(2).err()).contains("other.jsonl:1:1", "other options");
  }

  @Test
  void summaryComputesMediansAndGapsBySize() throws IOException {
    String line =
        "{'case':%d,'batch':{'list':'a','cases':5,'options':'','input':'b'},'jobs':%d,"
            + "'format':'rwnt-result/1','status':'%s','objective':100,'bound':%d,'seconds':%d}\n";
    String text =
        line.formatted(1, 10, "optimal", 100, 1)
            + line.formatted(2, 10, "feasible", 90, 9)
            + line.formatted(3, 10, "optimal", 100, 2)
            + line.formatted(4, 10, "feasible", 70, 4)
            + line.formatted(5, 5, "unknown", 1, 7);
    Files.writeString(out, text.replace('\'', '"'));
    assertThat(run("summary", out).exits(0).out().replaceAll(" +", " "))
        .containsSubsequence(
            " 5 1 0 7.000 7.000 - -", " 10 4 2 3.000 9.000 10% 30%", "all 5 2 4.000");
  }

  @Test
  void noMutationOfAListOrOfResultsCrashesAReader() throws IOException {
    batch().exits(0);
    byte[] results = Files.readAllBytes(out);
    byte[] list = Files.readAllBytes(cases);
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      byte[] mutant = mutate(results, random);
      Files.write(out, mutant);
      assertThat(run("summary", out).status()).isBetween(0, 2);
      if (batch().status() == 2) {
        assertThat(out).hasBinaryContent(mutant);
      }
    }
    for (int i = 0; i < 200; i++) {
      Files.deleteIfExists(out);
      Files.write(cases, mutate(list, random));
      if (batch().status() != 2) {
        assertThat(run("summary", out, "--json").json().get("missing").asList()).isEmpty();
      }
    }
  }

  private static byte[] mutate(byte[] original, Random random) {
    byte[] bytes = original.clone();
    String likely = "\"\\,;:{}[]\n\r\t -.e019\0";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(4)) {
        case 0 -> bytes[at] = (byte) random.nextInt(256);
        case 1 -> bytes = Arrays.copyOf(bytes, at + 1);
        case 2 -> System.arraycopy(bytes, at / 2, bytes, at, Math.min(9, bytes.length - at));
        default -> bytes[at] = (byte) likely.charAt(random.nextInt(likely.length()));
      }
    }
    return bytes;
  }
}
