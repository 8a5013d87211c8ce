package org.rwnt.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rwnt.dsl.Texts.codes;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.dsl.internal.Damage;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.rules.ResolvedJob;
import org.rwnt.dsl.internal.syntax.Expectations;
import org.rwnt.dsl.internal.syntax.ModelParser;
import org.rwnt.dsl.internal.syntax.Scanner;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.internal.SourceText;

class BrokenTextTest {
  private static final String IMPORT =
      "jobs from \"t.csv\" sheet s { job = a  dates day first  durations in h  decimal comma }";

  @Test
  void damagedBytesAreLoadedOrRefused() {
    Damage.survives(
        600,
        random -> Damage.mutate(Texts.RICH.getBytes(UTF_8), random),
        bytes -> {
          Document document = Document.parse(SourceText.decode("test.rwnt", bytes), null);
          document.jobs();
          document.load();
          document.formatted();
        });
  }

  @Test
  void shuffledWordsAreJudgedAsAntlrJudgesThem() {
    List<String> words =
        Scanner.tokens(Texts.RICH + IMPORT).stream()
            .filter(token -> !token.isHidden())
            .map(Token::text)
            .toList();
    int valid = 0;
    for (int seed = 0; seed < 600; seed++) {
      String text = shuffle(words, new Random(seed * 1_000_003L));
      Document document = Texts.parse(text);
      boolean wrong = new ModelParser().parse(new StringReader(text)).hasSyntaxErrors();
      assertThat(document.syntaxErrors().isEmpty()).as(text).isEqualTo(!wrong);
      valid += wrong ? 0 : 1;
      for (Diagnostic found : document.diagnostics()) {
        assertThat(found.render()).doesNotContain("RULE_", "mismatched", "viable", "null");
      }
      // What the editors get of a broken text is itself valid, and covers all of it.
      var root = NodeModelUtils.getNode(document.model()).getRootNode();
      assertThat(root.getAsTreeIterable())
          .as(text)
          .allMatch(n -> n.getSyntaxErrorMessage() == null);
      assertThat(root.getText()).isEqualTo(text);
      document.jobs();
    }
    assertThat(valid).isBetween(5, 400);
  }

  private static String shuffle(List<String> words, Random random) {
    List<String> changed = new ArrayList<>(words);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(changed.size());
      String word = words.get(random.nextInt(words.size()));
      switch (random.nextInt(3)) {
        case 0 -> changed.add(at, word);
        case 1 -> changed.set(at, word);
        default -> changed.remove(at);
      }
    }
    return String.join(random.nextBoolean() ? " " : "\n", changed);
  }

  @Test
  void theWholeJobsOfABrokenTextAreKnown() {
    Document document =
        Texts.parse(
            """
            jo
            job a { window 0 .. 9  weight  duration 2
            job 17 { window 0 .. 9 }
            job b { window 0 .. 9  duration 3  repair ta""");
    assertThat(document.jobs()).extracting(ResolvedJob::name).containsExactly("a", "b");
    assertThat(document.jobs()).extracting(job -> job.job().duration()).containsExactly(2L, 3L);
  }

  @Test
  void whatIsExpectedIsKnownAfterAnError() {
    String text = "job a { oops 3 } job b { weight must ";
    assertThat(Expectations.at(text, text.length()).keywords()).containsExactly("accept", "reject");
    assertThat(Expectations.at("budget 1 for ", 13).features())
        .containsExactly("BudgetStatement.group");
  }

  private static String jobs(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "job j" + i + " { window " + i + " .. " + (i + 5) + "  duration 2 }\n")
        .collect(Collectors.joining());
  }

  @Test
  void tenThousandJobsAreLoadedAndFormattedAndOneMoreIsRefused() {
    Document document = Texts.parse(jobs(10_000));
    assertThat(document.load().problem().jobs()).hasSize(10_000);
    assertThat(document.formatting()).isEmpty();
    assertThat(codes(jobs(10_001))).containsExactly("too-many-jobs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "job a { ", "/*", "\"", "budget 1 ", "x\n"})
  void sixteenMegabytesOfJunkGetAFewErrors(String junk) {
    var found = Texts.parse(junk.repeat(SourceText.MAX_BYTES / junk.length())).diagnostics();
    assertThat(found).hasSizeBetween(1, 21).anyMatch(Diagnostic::isError);
  }

  @Test
  void aNumberOfEndlessDigitsIsRefused() {
    assertThat(codes("budget " + "9".repeat(4_000_000))).containsExactly("number-too-large");
  }
}
