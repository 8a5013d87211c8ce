package org.rwnt.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rwnt.io.InputException;

class JsonTest {
  private static JsonValue parse(String text) {
    return JsonValue.parse(SourceText.of("f", text));
  }

  @Test
  void valuesKeepTheirPrecision() {
    JsonValue json =
        parse("{\"a\":\u00A0[999999999999999999, 1e3, 0.30000000000000004], \"b\": null}");
    assertThat(json.get("a").asList().get(0).asLong()).isEqualTo(999_999_999_999_999_999L);
    assertThat(json.get("a").asList().get(1).asLong()).isEqualTo(1000);
    assertThat(json.get("a").asList().get(2).asDouble()).isEqualTo(0.1 + 0.2);
    assertThat(json.find("b")).isEmpty();
    assertThat(parse("\"\\\"\u00A0\"").asString()).isEqualTo("\"\u00A0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                     | the file is empty
          {"a": 1                | ends too early
          {"a": 1} {}            | more text after the end
          {"a": 1, "a": 2}       | Duplicate field
          {"a": NaN}             | not valid JSON
          {"b": 1}               | the field "a" is missing
          {"a": "1"}             | f:1:7: error: "a" must be a whole number
          {"a": 1.5}             | must be a whole number
          {"a": 1e999999999}     | must be a whole number
          {"a": 1e-999999999}    | must be a whole number
          {"a": 1e9999999999999} | out of range
          """)
  void aFaultIsNamedWithoutTheLibrarysWords(String text, String cause) {
    assertThatThrownBy(() -> parse(text).get("a").asLong())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining("Feature");
  }

  @Test
  void deepNestingDoesNotOverflowTheStack() {
    assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("nested too deeply");
  }

  @Test
  void aStreamedFileHasTheSamePlacesAsOneInMemory(@TempDir Path folder) throws IOException {
    String text = "\uFEFF[" + "\"ü\",\r\n".repeat(300_000) + "  7]";
    try (JsonReader json = JsonReader.open(Files.writeString(folder.resolve("big"), text))) {
      assertThatThrownBy(
              () -> {
                while (json.nextElement()) {
                  json.value().asString();
                }
              })
          .hasMessageContaining("big:300001:3: error:");
    }
  }
}
