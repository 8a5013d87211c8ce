package org.rwnt.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest extends ServerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          |                                            → model,budget,job,defaults,scenario,calendar,jobs from
          model m budget 1 job a { window 0..9 } |     → job,defaults,scenario,jobs from
          job a { window 0..9 | duration 1 must accept weight 1 } → failure costs,repair takes,outsource costs,group
          job a { window 0..9 duration 1 failure costs 1 repair takes 1 outsource costs 1 group g must accept we| → weight
          job a { must |                               → accept,reject
          job a { failure | }                          → costs
          job a { weight | }                           →
          job a { weight 1| }                          →
          job |                                        →
          // jo|                                       →
          model "a |b"                                 →
          job a { } job "b c" { } scenario s { a fails 1 | } → b c
          job a { group g } job b { group r| }         → g
          job a { group g } job b { group h } budget 1 for g budget 1 for | → h
          calendar { Mon .. | }                        → Mon,Tue,Wed,Thu,Fri,Sat,Sun
          """)
  void proposesOnlyWhatIsLegal(String text, String labels) throws Exception {
    assertThat(editor.open(text).labels())
        .containsExactlyInAnyOrder(labels == null ? new String[0] : labels.split(","));
  }

  @Test
  void unitsGoWithDatesAndOptOutsWithDefaults() throws Exception {
    assertThat(editor.open("job a { window 2027-01-04..2027-01-05 duration 3 | }").labels())
        .contains("h", "min");
    assertThat(
            editor.open("defaults { repair takes 1 } job a { window 0..9 duration 3 | }").labels())
        .contains("no repair")
        .doesNotContain("h", "min", "no failure");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|",
        JOB + "|",
        "defaults { group g failure costs 1 } job a { window 0..99 duration 1 | }",
        "job a { window 2027-01-04..2027-01-09 duration 1 h }\n|",
        "job a { window 2027-01-04..2027-01-09 duration 1 h | }",
        "job a { window 2027-01-04..2027-01-19 duration 1 h } calendar { Mon 18:00..19:00 | }",
      })
  void everyProposalLeavesAValidModel(String text) throws Exception {
    try (TestEditor plain = new TestEditor("{}", "{}", List.of())) {
      List<CompletionItem> items = plain.open(text).completions();
      assertThat(items).isNotEmpty();
      for (CompletionItem item : items) {
        Buffer buffer = plain.open(text);
        buffer.apply(List.of(item.getTextEdit().getLeft()));
        // Only these two need something more from the user: a saved table, and the minutes.
        if (!List.of("jobs from", "min").contains(item.getLabel())) {
          assertThat(buffer.codes()).as(buffer.text()).isSubsetOf("no-jobs", "no-budget");
        }
      }
    }
  }

  @Test
  void aSnippetReplacesWhatWasTyped() throws Exception {
    Buffer buffer = editor.open("job a { win| }");
    buffer.apply(List.of(buffer.completions().get(0).getTextEdit().getLeft()));
    assertThat(buffer.text()).isEqualTo("job a { window ${1:0} .. ${2:20} }");
  }

  @Test
  void aNameIsQuotedAndStaysTextInASnippet() throws Exception {
    Buffer buffer = editor.open("job \"${x} 1\" { } scenario s { | }");
    assertThat(buffer.completions().get(0).getTextEdit().getLeft().getNewText())
        .isEqualTo("\"\\${x\\} 1\"");
  }

  @Test
  void knowsTablesTheirColumnsAndTheirJobs(@TempDir Path folder) throws Exception {
    Files.createDirectory(folder.resolve("data"));
    Files.writeString(folder.resolve("data/t.csv"), "job,release,due,duration\nrow,0,9,1\n");
    Files.writeString(folder.resolve("data/notes.md"), "");
    String uri = folder.toUri().toString();
    String table = "jobs from \"data/t.csv\" ";

    assertThat(editor.open(uri + "1", "jobs from \"|\"").labels()).containsExactly("data/");
    assertThat(editor.open(uri + "2", "jobs from \"data/|\"").labels())
        .containsExactly("data/t.csv");
    assertThat(editor.open(table + "|").labels()).doesNotContain("sheet");
    assertThat(editor.open("jobs from \"t.xlsx\" |").labels()).contains("sheet");
    assertThat(editor.open(uri + "3", table + "scenario s { |").labels()).containsExactly("row");
    assertThat(editor.open(uri + "4", table + "{ job = job | }").labels())
        .contains("due", "dates day first")
        .doesNotContain("job");
  }
}
