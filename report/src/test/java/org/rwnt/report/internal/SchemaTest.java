package org.rwnt.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rwnt.model.Problem;
import org.rwnt.report.internal.Samples.Sample;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;

class SchemaTest {
  /** The published schema; if {@code strict}, changed to refuse fields that it does not list. */
  private static Schema schema(String name, boolean strict) throws IOException {
    String text = Files.readString(Path.of("..", "docs", "schemas", name + ".schema.json"));
    if (strict) {
      text =
          text.replaceAll("\"object\",(?=\\s*\"required\")", "$0\"additionalProperties\":false,");
    }
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(text, InputFormat.JSON);
  }

  private static String solved(Problem problem, SolveOptions.Builder options) {
    return ResultJson.write(problem, Solver.solve(problem, options.threads(1).build()));
  }

  @Test
  void realResultsMatchTheSchemaAndHaveNoFieldThatItOmits() throws IOException {
    Schema schema = schema("result", true);
    Problem shop = Samples.paintShop().problem();
    for (String json :
        List.of(
            Samples.fortnight().json(),
            Samples.unknown().json(),
            Samples.explained().json(),
            solved(Problem.builder().build(), SolveOptions.builder()),
            solved(shop, SolveOptions.builder().explain(true)),
            solved(shop, SolveOptions.builder().planLimit(1)),
            solved(shop, SolveOptions.builder().timeLimit(Duration.ZERO)),
            solved(Samples.infeasible().problem(), SolveOptions.builder()))) {
      assertThat(schema.validate(json, InputFormat.JSON)).as(json).isEmpty();
    }
  }

  @Test
  void aRealRecourseMatchesItsSchema() throws IOException {
    Sample shop = Samples.datedPaintShop();
    Recourse recourse =
        Solver.recourse(
            shop.problem(),
            shop.result().accepted(),
            Map.of("doors", 1.0),
            SolveOptions.defaults());
    String json = ResultJson.write(shop.problem(), recourse);
    assertThat(json).contains("\"cost\": 30,", "\"withinBudget\": true,", "startsAt");
    Schema schema = schema("recourse", true);
    assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(json.replace("\"cost\": 30,", ""), InputFormat.JSON)).isNotEmpty();
  }

  @Test
  void thePublishedSchemaAllowsFieldsOfLaterVersions() throws IOException {
    String json = Samples.paintShop().json().replace("\"budget\"", "\"case\": 1, \"budget\"");
    assertThat(schema("result", false).validate(json, InputFormat.JSON)).isEmpty();
    assertThat(schema("result", true).validate(json, InputFormat.JSON)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "result/1, result/2",
    "optimal, unknown",
    "optimal, infeasible",
    "objective, cost",
    "0.4, 0",
    "0.6, 1.6",
    "27, 27.5",
    "false, 0"
  })
  void aWrongResultDoesNotMatch(String from, String to) throws IOException {
    String json = Samples.paintShop().json().replace(from, to);
    assertThat(schema("result", false).validate(json, InputFormat.JSON)).isNotEmpty();
  }
}
