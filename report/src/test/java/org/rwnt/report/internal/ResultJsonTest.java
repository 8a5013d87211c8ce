package org.rwnt.report.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;
import org.rwnt.report.internal.Samples.Sample;
import org.rwnt.solver.Method;
import org.rwnt.solver.Result;
import org.rwnt.solver.Solver;
import org.rwnt.solver.StopReason;

class ResultJsonTest {
  private static final Sample SHOP = Samples.paintShop();

  @TempDir Path folder;

  private static Result read(String json) {
    return ResultJson.read(SourceText.of("r.json", json));
  }

  private static Diagnostic refusal(String json) {
    return catchThrowableOfType(InputException.class, () -> read(json)).diagnostics().get(0);
  }

  private static String versionOne() throws IOException {
    try (InputStream in = ResultJsonTest.class.getResourceAsStream("version-1.result.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void aStoredVersionOneResultStillReadsAndVerifies() throws IOException {
    Result stored = read(versionOne());
    assertThat(stored).isEqualTo(SHOP.result());
    assertThat(Solver.verify(SHOP.problem(), stored)).isEmpty();
  }

  @Test
  void theWriterStillWritesVersionOne() throws IOException {
    assertThat(SHOP.json()).isEqualToIgnoringWhitespace(versionOne());
  }

  @Test
  void everyKindOfResultReadsBackEqual() {
    Result.Builder limited = SHOP.result().toBuilder().planLimit(2).unlimitedObjective(1e-12);
    limited.stopReason(StopReason.GAP_LIMIT).method(Method.COLGEN_MILP).backend("other");
    for (Sample sample :
        List.of(
            Samples.explained(),
            Samples.infeasible(),
            Samples.unknown(),
            Samples.fortnight(),
            SHOP.with(limited))) {
      assertThat(read(sample.json())).isEqualTo(sample.result());
      String line = ResultJson.line(sample.problem(), sample.result(), Map.of("case", 7));
      assertThat(line).startsWith("{\"case\":7,").hasLineCount(1).endsWith("}\n");
      assertThat(read(line)).isEqualTo(sample.result());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1 + 0.2, 100.90909090909091, 1e16, 2.5e-7, 4.9e-324, 999999999999.99})
  void numbersKeepEveryBit(double cost) {
    String json = SHOP.with(SHOP.result().toBuilder().objective(cost)).json();
    assertThat(read(json).objective()).hasValue(cost);
  }

  @Test
  void namesComeBackUnchangedAndCannotControlATerminal() {
    List<String> names =
        List.of("a\u001b[2J\u009b\u007f", "\u202Eb\n\u2028", "half\uD83D", "tür🎨");
    Sample sample = Samples.named(names);
    assertThat(sample.json()).doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}&&[^\n]]");
    assertThat(sample.json()).contains("tür");
    assertThat(read(sample.json()).accepted()).isEqualTo(names);
  }

  @Test
  void aJobThatEndsWithAShiftEndsThenAndTheNextStartsWithTheNextShift() {
    assertThat(Samples.datedPaintShop().json())
        .contains("\"startsAt\": \"2027-01-04T08:00\", \"endsAt\": \"2027-01-04T08:12\"")
        .contains("\"startsAt\": \"2027-01-05T09:00\", \"endsAt\": \"2027-01-05T09:15\"");
  }

  @Test
  void aForgedDateIsAFault() throws IOException {
    Sample dated = Samples.datedPaintShop();
    Path file = Files.writeString(folder.resolve("r.json"), dated.json());
    assertThat(ResultJson.dateFaults(dated.problem(), file)).isEmpty();
    Files.writeString(file, dated.json().replace("2027-01-04T08:12", "2027-01-04T08:05"));
    assertThat(ResultJson.dateFaults(dated.problem(), file))
        .containsExactly(
            "job \"doors\" has endsAt \"2027-01-04T08:05\", but the model gives 2027-01-04T08:12");
  }

  @Test
  void unknownFieldsAndMethodsAreIgnored() {
    String json =
        SHOP.json()
            .replace("\"budget\"", "\"notes\": {\"plans\": [1, {\"x\": null}]}, \"budget\"")
            .replace("\"share\"", "\"colour\": \"red\", \"share\"")
            .replace("\"job\"", "\"machine\": 2, \"job\"")
            .replace("colgen", "annealing");
    assertThat(read(json)).isEqualTo(SHOP.result());
  }

  @Test
  void fieldsMayComeInAnyOrder() {
    String format = "\"format\": \"rwnt-result/1\",";
    String json = SHOP.json().replace(format, "").replace("\"seconds\"", format + "\"seconds\"");
    assertThat(read(json)).isEqualTo(SHOP.result());
  }

  @Test
  void aNewerFormatIsNamedEvenIfItsPlansComeFirstAndLookDifferent() {
    assertThat(refusal("{\"plans\": [3],\n \"format\": \"rwnt-result/2\"}").headline())
        .startsWith("r.json:2:12: error: this file is in the newer format rwnt-result/2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rwnt-result/1 | rwnt-recourse/1 | 2:13  | not rwnt-result/1
          "optimal"     | "error"         | 3:13  | the status is "error"
          "budget": 1   | "budget": -1    | 4:13  | the budget must be from 0
          "bound": 54   | "bound": "54"   | 6:12  | "bound" must be a number
          "bound": 54   | "bound": NaN    | 6:    | not valid JSON
          "objective"   | "cost"          | 1:1   | the field "objective" is missing
          "end": 12     | "end": 12.5     | 14:46 | "end" must be a whole number
          "share": 0.4  | "part": 0.4     | 10:5  | the field "share" is missing
          "seconds"     | "planLimit"     | 33:16 | "planLimit" must be a whole number
          """)
  void aFaultIsReportedAtItsPlace(String from, String to, String place, String message) {
    Diagnostic fault = refusal(SHOP.json().replace(from, to));
    assertThat(fault.headline()).startsWith("r.json:" + place).contains(message);
    assertThat(fault.quotedLine()).isPresent();
  }

  @Test
  void aResultRedirectedByPowerShellReadsTheSame() throws IOException {
    Path file =
        Files.writeString(folder.resolve("r.json"), SHOP.json().replace("\n", "\r\n"), UTF_16);
    assertThat(ResultJson.read(file)).isEqualTo(SHOP.result());
  }

  @Test
  void aResultLargerThanAnyModelReadsBack() throws IOException {
    Sample large = Samples.large(2000, 120);
    Path file = Files.writeString(folder.resolve("r.json"), large.json());
    assertThat(Files.size(file)).isGreaterThan(SourceText.MAX_BYTES);
    assertThat(ResultJson.read(file).equals(large.result())).isTrue();
  }

  @Test
  void aMutatedResultIsReadAndJudgedOrRefusedWithItsPlace() {
    List<String> pieces =
        List.of(
            "",
            "null",
            "-1",
            "1e999",
            "1e-999999999",
            "[]",
            "{}",
            "\"",
            "\"x\"",
            ",",
            "true",
            "\\",
            "\u0001");
    List<String> tokens = List.of(Samples.explained().json().split("(?<=[,:\\[{])|(?=[,\\]}])"));
    Random random = new Random(1);
    int refused = 0;
    int rounds = 3000;
    for (int round = 0; round < rounds; round++) {
      String[] mutant = tokens.toArray(String[]::new);
      List<String> source = random.nextBoolean() ? pieces : tokens;
      mutant[random.nextInt(mutant.length)] = source.get(random.nextInt(source.size()));
      String json = String.join("", mutant);
      try {
        Result result = read(round % 10 == 0 ? json.substring(0, round % json.length()) : json);
        Solver.verify(SHOP.problem(), result);
      } catch (InputException e) {
        assertThat(e.getMessage()).as(json).matches("r\\.json:\\d+:\\d+: error: .*");
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(rounds / 2, rounds);
  }
}
