package org.rwnt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rwnt.dsl.internal.Correction;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.rules.Codes;

class DiagnosticsTest {
  private static final Path FOLDER = Texts.RESOURCES.resolve("diagnostics");

  static List<Path> models() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".rwnt")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void printsWhatTheFileBesideItExpects(Path model) throws IOException {
    String printed =
        Models.check(model).stream()
            .map(found -> found.render().replace(FOLDER + File.separator, "") + "\n")
            .collect(Collectors.joining());
    assertThat(printed)
        .isEqualTo(Files.readString(Path.of(model.toString().replace(".rwnt", ".expected"))));
  }

  @Test
  void theManualListsEveryCode() throws IOException, IllegalAccessException {
    String manual = Files.readString(Path.of("../docs/language.md"));
    for (Field code : Codes.class.getFields()) {
      assertThat(manual).contains("| `" + code.get(null) + "` |");
    }
  }

  @Test
  void theCorrectionsMendAModel() {
    String text =
        """
        modle x budget 1 for rsin
        job "PO 1" { windw 0 .. 9  Duration 1  group resin }
        scenario s { PO1 fails 1 }
        """;
    for (int round = 0; round < 5; round++) {
      Document document = Texts.parse(text);
      Correction fix = document.correction(document.diagnostics().get(0)).orElseThrow();
      int end = fix.offset() + fix.length();
      text = text.substring(0, fix.offset()) + fix.replacement() + text.substring(end);
    }
    assertThat(Texts.codes(text)).isEmpty();
    assertThat(text).contains("for resin", "{ \"PO 1\" fails");
  }

  @Test
  void aFloodOfOneKindIsCutShortAndCounted() {
    var found = Texts.parse("budget 1 ".repeat(251)).diagnostics();
    assertThat(found).hasSize(201);
    assertThat(found.get(200).message()).contains("50 more", Codes.REPEATED_STATEMENT);
  }
}
