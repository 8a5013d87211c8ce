package org.rwnt.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rwnt.ide.internal.lsp.TestEditor.await;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.rwnt.dsl.internal.Document;
import org.rwnt.io.internal.SourceText;

/** Hover, outline, folding, semantic tokens and formatting. */
class ReadingTest extends ServerTest {
  private static final String MODEL =
      """
      // one
      // two
      defaults { failure costs 20  repair takes 5  outsource costs 90 }
      job frames {
        window 0 .. 14
        duration 10
        no outsource
        group resin
      }
      budget 0.5 for resin
      """;

  @Test
  void aJobShowsItsSlackAndWhatItInherits() throws Exception {
    assertThat(editor.open(MODEL.replace("frames", "fra|mes")).hover())
        .contains("Slack 4", "A repair is 1 too long")
        .contains("defaults: failure costs 20, repair takes 5.");
  }

  @Test
  void aDatedSlackCountsWorkingHours() throws Exception {
    String text =
        "calendar { Mon..Fri 08:00..12:00 } job |a { window 2027-01-08..2027-01-11 duration 90 min }";
    assertThat(editor.open(text).hover()).contains("Slack 6 h 30 min");
  }

  @Test
  void clausesAndGroupsAreExplained() throws Exception {
    assertThat(editor.open(MODEL.replace("takes", "ta|kes")).hover())
        .contains("repair takes 5", "extra machine time");
    assertThat(editor.open(MODEL.replace("for resin", "for |resin")).hover())
        .contains("1 job: frames", "at most 0.5");
  }

  @Test
  void aNameIsNoMarkupInAHover() throws Exception {
    assertThat(editor.open("job \"|![x](y) <b>\" { }").hover()).contains("\\!\\[x\\](y) \\<b\\>");
  }

  @Test
  void theOutlineSurvivesAHalfWrittenClause() throws Exception {
    Buffer buffer = editor.open(MODEL.replace("duration 10", "duration") + "job \"\" {");
    assertThat(await(buffer.service.documentSymbol(new DocumentSymbolParams(buffer.id))))
        .map(entry -> entry.getRight().getName() + "/" + entry.getRight().getChildren().size())
        .containsExactly("defaults/3", "frames/3", "budget 0.5 for resin/0", "\"\"/0");
  }

  @Test
  void anEditorWithoutTreesOrMarkdownGetsListsAndPlainText() throws Exception {
    try (TestEditor plain = new TestEditor("{}", "{}", List.of())) {
      Buffer buffer = plain.open("job |a_b { }");
      assertThat(buffer.hover()).startsWith("job a_b\n");
      assertThat(await(buffer.service.documentSymbol(new DocumentSymbolParams(buffer.id))))
          .allMatch(entry -> entry.isLeft())
          .hasSize(1);
    }
  }

  @Test
  void blocksAndCommentsFold() throws Exception {
    Buffer buffer = editor.open(MODEL + "/* a\n b */");
    assertThat(await(buffer.service.foldingRange(new FoldingRangeRequestParams(buffer.id))))
        .map(fold -> fold.getStartLine() + "-" + fold.getEndLine() + " " + fold.getKind())
        .containsExactly("0-1 comment", "3-7 null", "10-11 comment");
  }

  @Test
  void aKeywordUsedAsANameIsColouredAsAName() throws Exception {
    Buffer buffer = editor.open("/* 😀\r\n*/ job job { group group weight 1 } model model");
    List<Integer> data =
        await(buffer.service.semanticTokensFull(new SemanticTokensParams(buffer.id))).getData();
    List<String> tokens = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      Range range =
          new Range(new Position(line, column), new Position(line, column + data.get(i + 2)));
      tokens.add(
          buffer.text(range) + ":" + Structure.legend().getTokenTypes().get(data.get(i + 3)));
    }
    assertThat(String.join(" ", tokens))
        .isEqualTo(
            "/* 😀:comment */:comment job:keyword job:variable group:keyword group:type"
                + " weight:keyword 1:number model:keyword model:string");
  }

  @Test
  void formattingIsThatOfTheCommandAndLeavesABrokenTextAlone() throws Exception {
    String untidy = "budget   1 job a{\r\nwindow 0..9 // why\r\n      duration 1}";
    Buffer buffer = editor.open(untidy);
    buffer.apply(format(buffer));
    assertThat(buffer.text())
        .isNotEqualTo(untidy)
        .isEqualTo(Document.parse(SourceText.of("", untidy), null).formatted());
    assertThat(format(editor.open("job   a {"))).isEmpty();
  }

  private static List<? extends TextEdit> format(Buffer buffer) throws Exception {
    FormattingOptions options = new FormattingOptions(2, true);
    return await(buffer.service.formatting(new DocumentFormattingParams(buffer.id, options)));
  }
}
