package org.rwnt.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;

class SourceTextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void aTextIsDecodedAndCanBeSavedAsItWas(Charset charset, boolean mark) {
    String text = "job tür {\r\n  weight\u00A05 // €\r\n}";
    byte[] bytes = ((mark ? "\uFEFF" : "") + text).getBytes(charset);
    SourceText source = SourceText.decode("f", bytes);
    assertThat(source.text()).isEqualTo(text);
    assertThat(source.encoding().encode(text)).isEqualTo(bytes);
  }

  @Test
  void randomBytesAreNotText() {
    for (int seed = 0; seed < 100; seed++) {
      byte[] junk = new byte[1000];
      new Random(seed).nextBytes(junk);
      assertThatThrownBy(() -> SourceText.decode("f", junk))
          .hasMessageContaining("not a text file");
    }
  }

  @Test
  void everyKindOfLineEndCountsOnce() {
    SourceText source = SourceText.of("f", "a\nb\r\nc\rde");
    assertThat(source.error(8, 1, "code", "wrong").headline())
        .isEqualTo("f:4:2: error: wrong [code]");
    assertThat(source.offset(4, 2)).isEqualTo(8);
  }

  @Test
  void caretsStandUnderTheSpanAfterWideLetters() {
    Diagnostic error =
        SourceText.of("f", "扉\tab c").error(2, 2, "code", "wrong").withHint("Fix it.");
    assertThat(error.render())
        .isEqualTo("f:1:3: error: wrong [code]\n    1 | 扉 ab c\n      |    ^^\nFix it.");
  }

  @Test
  void aLongLineIsQuotedAroundThePlace() {
    String line = "x".repeat(100_000) + "HERE" + "y".repeat(100_000);
    List<String> shown =
        SourceText.of("f", line).error(100_000, 4, "c", "m").render().lines().toList();
    assertThat(shown.get(1)).hasSizeLessThan(200);
    assertThat(shown.get(2).indexOf("^^^^")).isEqualTo(shown.get(1).indexOf("HERE"));
  }

  @Test
  void aUsersTextCannotSteerTheTerminal() {
    String text = "\u001B[2J\u202E\u009B";
    assertThat(SourceText.of(text, text).error(0, 1, "c", text + "\n").withHint(text).render())
        .doesNotContain("\u001B", "\u202E", "\u009B")
        .hasLineCount(4);
  }

  @Test
  void aFileThatCannotBeReadSaysWhy() throws IOException {
    Path file = Files.write(folder.resolve("shop.rwnt"), "12345".getBytes(UTF_8));
    assertThat(refusal(folder.resolve("shpo.rwnt"), 5).render())
        .contains("Did you mean shop.rwnt?");
    assertThat(refusal(folder, 1 << 20).message()).contains("it is a folder");
    assertThat(refusal(file, 4).code()).isEqualTo("file-too-large");
    assertThat(SourceText.read(file, 5).text()).isEqualTo("12345");
  }

  private static Diagnostic refusal(Path file, int limit) {
    return catchThrowableOfType(InputException.class, () -> SourceText.read(file, limit))
        .diagnostics()
        .get(0);
  }
}
