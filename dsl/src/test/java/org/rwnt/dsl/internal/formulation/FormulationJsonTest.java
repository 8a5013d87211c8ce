package org.rwnt.dsl.internal.formulation;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rwnt.dsl.internal.Damage;
import org.rwnt.dsl.internal.RandomProblems;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Formulation;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;

class FormulationJsonTest {
  private static final Problem NIGHT_SHIFT =
      Problem.builder()
          .name("Night shift")
          .budget(1.5)
          .groupBudget("resin", 0.25)
          .timeline(
              Timeline.of(
                  ShopCalendar.builder()
                      .shift(DayOfWeek.MONDAY, 8 * 60, 12 * 60)
                      .shift(DayOfWeek.TUESDAY, 22 * 60, 6 * 60)
                      .closed(LocalDate.of(2027, 1, 11))
                      .build(),
                  LocalDateTime.of(2027, 1, 4, 8, 0)))
          .job(
              Job.builder("tür \"A\"")
                  .window(0, 600)
                  .duration(60)
                  .weight(12.5)
                  .failureCost(20)
                  .repair(30, 0.1)
                  .outsourceCost(90)
                  .pin(Pin.ACCEPT)
                  .group("resin")
                  .build())
          .job(Job.builder("inner").window(30, 150).duration(90).pin(Pin.REJECT).build())
          .scenario("bad resin", Map.of("tür \"A\"", 0.25))
          .build();

  @TempDir Path folder;

  /** This file must open for good. Never change it; add another for a new version. */
  private static String versionOne() throws IOException {
    try (var in = FormulationJsonTest.class.getResourceAsStream("version-1.colgen.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void versionOneStillOpens() throws IOException {
    assertThat(read(versionOne())).isEqualTo(NIGHT_SHIFT);
  }

  @Test
  void theWriterStillWritesVersionOne() throws IOException {
    assertThat(written(NIGHT_SHIFT)).isEqualTo(versionOne());
  }

  @Test
  void whatIsWrittenFitsTheSchemaAndOpensUnchanged() throws IOException {
    Schema schema = schema();
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Problem problem = i == 0 ? Problem.builder().build() : RandomProblems.full(random);
      String json = written(problem);
      assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
      assertThat(read(json)).isEqualTo(problem);
    }
  }

  @Test
  void theSchemaRefusesAJobWithoutADuration() throws IOException {
    String json = versionOne().replace("\"duration\": 90,", "");
    assertThat(schema().validate(json, InputFormat.JSON)).hasSize(1);
  }

  @Test
  void anyNameOpensAgain() throws IOException {
    for (String name : List.of("\0\n\u001B", "\uFFFD".repeat(99), "\uD800", "n".repeat(60_000))) {
      Job job = Job.builder(name).window(0, 1).duration(1).build();
      Problem problem = Problem.builder().job(job).scenario(name, Map.of(name, 1.0)).build();
      assertThat(read(written(problem))).isEqualTo(problem);
    }
  }

  @Test
  void aFileBeyondTheLimitOfOtherInputsOpensAndItsErrorsHaveLines() throws IOException {
    Problem.Builder nested = Problem.builder();
    for (int i = 0; i < 300; i++) {
      nested.job(Job.builder("n".repeat(180) + i).window(i, 5000 - i).duration(1).build());
    }
    String json = written(nested.build());
    assertThat(json.length()).isGreaterThan(SourceText.MAX_BYTES);
    assertThat(read(json)).isEqualTo(nested.build());

    Diagnostic error = refusal(json.replace("\"deadline\": 5000", "\"deadline\": 5001"));
    assertThat(error.line()).isEqualTo(json.lines().count() - 2);
    assertThat(error.column()).isEqualTo(5);
  }

  @Test
  void fieldOrderUnknownFieldsAndEncodingDoNotMatter() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode original = (ObjectNode) mapper.readTree(versionOne());
    original.putObject("later").putArray("jobs").add(1);
    List<String> fields = new ArrayList<>();
    original.fieldNames().forEachRemaining(fields::add);
    for (int seed = 0; seed < 20; seed++) {
      Collections.shuffle(fields, new Random(seed));
      ObjectNode shuffled = mapper.createObjectNode();
      fields.forEach(field -> shuffled.set(field, original.get(field)));
      assertThat(read(shuffled.toPrettyString().getBytes(UTF_16))).isEqualTo(NIGHT_SHIFT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formulation/1     | formulation/2     | 2:13  | newer format rwnt-formulation/2
          rwnt-formulation  | rwnt-result       | 2:13  | not rwnt-formulation/1
          "budget": 1.5     | "budget": -1      | 4:13  | must be from 0
          "budget": 1.5     | "budgets": 1.5    | 1:1   | "budget" is missing
          "origin"          | "start"           | 1:1   | need the field "origin"
          01-11             | 02-30             | 12:5  | no such date
          "day": 2          | "day": 8          | 9:13  | from 1 to 7
          "due": 150        | "due": 29         | 16:45 | due time
          "duration": 90    | "duration": 1.5   | 16:62 | whole number
          "reject"          | "maybe"           | 16:105| "accept" or "reject"
          ": 0.25}}         | ": 2}}            | 19:51 | from 0 to 1
          "duration": 90    | "duration": 91    | 22:5  | occurrence 1 should be job "inner"
          "deadline": 600   | "deadline": 601   | 24:5  | deadline 600
          "job": "inner"    | "job": "other"    | 23:5  | do not follow from the jobs
          "host": "inner"   | "host": "other"   | 22:5  | do not follow from the jobs
          "deadline": 600}  | "deadline": 600},{} | 24:78 | only 3 occurrences
          "occurrences": [  | "occurrences": [],"x": [ | 21:18 | ends after 0
          """)
  void aWrongValueIsRefusedAtItsPlace(String from, String to, String place, String cause)
      throws IOException {
    Diagnostic error = refusal(versionOne().replace(from, to));
    assertThat(error.headline()).contains(".colgen.json:" + place + ": error:", cause);
    assertThat(error.quotedLine()).isPresent();
  }

  @Test
  void aNewerFormatIsNamedBeforeAnythingInItIsJudged() {
    assertThat(refusal("{\"jobs\": 7, \"format\": \"rwnt-formulation/3\"}").code())
        .isEqualTo("newer-format");
  }

  @Test
  void noDamageCrashesTheReader() throws IOException {
    byte[] valid = versionOne().getBytes(UTF_8);
    Damage.survives(1500, random -> Damage.mutate(valid, random), this::read);
  }

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Path.of("../docs/schemas/formulation-1.schema.json")));
  }

  private static String written(Problem problem) throws IOException {
    StringWriter json = new StringWriter();
    FormulationWriter.write(Formulation.of(problem), json);
    return json.toString();
  }

  private Problem read(String json) {
    return read(json.getBytes(UTF_8));
  }

  private Problem read(byte[] json) {
    try {
      return FormulationReader.read(Files.write(folder.resolve("f.colgen.json"), json)).problem();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private Diagnostic refusal(String json) {
    return catchThrowableOfType(InputException.class, () -> read(json)).diagnostics().get(0);
  }
}
