package org.rwnt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.dsl.internal.syntax.Scanner;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.io.InputException;

class FormatterTest {
  private static final List<String> GAPS =
      List.of(
          "\n",
          "\n\n\n",
          "\t \u00A0",
          " // a\n",
          "\n// b\n\n",
          "/* c */",
          "\n/* d */ ",
          " /* e\n f */");

  private static String format(String text) {
    return Texts.parse(text).formatted();
  }

  private static List<String> wordsAndComments(String text) {
    return Scanner.tokens(text).stream()
        .filter(token -> token.kind() != Token.Kind.SPACE)
        .map(Token::text)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void tidiesAModelAndKeepsItsLineEnds(String end) throws IOException {
    String tidy = Texts.resource("formatting/tidy.rwnt").replace("\n", end);
    assertThat(format(Texts.resource("formatting/untidy.rwnt").replace("\n", end))).isEqualTo(tidy);
    assertThat(Texts.parse(tidy).formatting()).isEmpty();
  }

  @Test
  void anyLayoutKeepsItsCommentsAndMeaningAndSettlesAtOnce() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 1_000_003L);
      int rarity = 1 + random.nextInt(20);
      StringBuilder text = new StringBuilder();
      for (Token token : Scanner.tokens(Texts.RICH)) {
        if (!token.isHidden()) {
          while (random.nextInt(rarity + 1) == 0) {
            text.append(GAPS.get(random.nextInt(GAPS.size())));
          }
          text.append(' ').append(token.text());
        }
      }
      String messy = text + GAPS.get(seed % GAPS.size());
      String once = format(messy);
      assertThat(wordsAndComments(once)).as(messy).isEqualTo(wordsAndComments(messy));
      assertThat(format(once)).as(messy).isEqualTo(once);
      assertThat(once).doesNotContain(" \n", "\n\n\n", "\t").endsWith("\n");
      assertThat(Texts.problem(once)).isEqualTo(Texts.problem(Texts.RICH));
    }
  }

  @Test
  void aTextWithoutStatementsIsFormattedToo() {
    assertThat(format("")).isEmpty();
    assertThat(format(" \n\n")).isEmpty();
    assertThat(format("\n  // a \n\n\n/* b */")).isEqualTo("// a\n\n/* b */\n");
    assertThat(format("defaults {\n\n}calendar{\n// a\n}"))
        .isEqualTo("defaults {\n}\ncalendar {\n  // a\n}\n");
  }

  @Test
  void onlySyntaxErrorsStopIt() {
    assertThat(format("job a{duration -1}jobs from\"gone.csv\""))
        .isEqualTo("job a { duration -1 }\njobs from \"gone.csv\"\n");
    assertThatThrownBy(() -> format("job a { durtion 1 }")).isInstanceOf(InputException.class);
  }

  @Test
  void theExamplesAreFormatted() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".rwnt")))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).hasContent(format(Files.readString(file))));
    }
  }
}
