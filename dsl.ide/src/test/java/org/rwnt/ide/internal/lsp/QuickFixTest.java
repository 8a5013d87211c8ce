package org.rwnt.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest extends ServerTest {
  /** In the table, @ stands for a sound window and duration, and ¶ for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          job a { @ wieght 3 }                  → job a { @ weight 3 }
          job a { @ weight: 3 }                 → job a { @ weight 3 }
          job a { @ weight = 3 }                → job a { @ weight 3 }
          job a { @; weight 3 }                 → job a { @ weight 3 }
          job a { @ weight €3 }                 → job a { @ weight 3 }
          job a { @ weight 0,5 }                → job a { @ weight 0.5 }
          job a { @ weight 1,000 }              → job a { @ weight 1000 }
          job a { @ outsource 3 }               → job a { @ outsource costs 3 }
          job “a b” { @ }                       → job "a b" { @ }
          job "a b { @ }                        → job "a b" { @ }
          job a { @ } # note                    → job a { @ } // note
          /* note¶job a { @ }                   → /* note */¶job a { @ }
          job a { @¶job b { @ }                 → job a { @ }¶job b { @ }
          job a {¶  @ // note¶¶job b { @ }      → job a {¶  @ // note¶}¶¶job b { @ }
          job a { window 0..9 }                 → job a { duration 1  window 0..9 }
          job a {¶    duration 2¶}              → job a {¶    window 0 .. 20¶    duration 2¶}
          job a {¶  @¶  duration 2¶}            → job a {¶  @¶}
          budget 1¶budget 2¶job a { @ }         → budget 1¶job a { @ }
          job a { @ } job a { @ }               → job a { @ } job a_2 { @ }
          job door { @ } scenario s { doro fails 1 } → job door { @ } scenario s { door fails 1 }
          job a { @ } scenario s { xyz fails 1 }     → job a { @ } scenario s { }
          job a { @ } scenario s { a fails 50 }      → job a { @ } scenario s { a fails 1 }
          job a { @ }¶budget 1 for g            → job a { @ }¶
          job a { @ weight -3 }                 → job a { @ weight 3 }
          job a { window 0..9 duration 0 }      → job a { window 0..9 duration 1 }
          job a { window 0..9 duration 1.5 }    → job a { window 0..9 duration 2 }
          job a { window 9..0 duration 1 }      → job a { window 0..9 duration 1 }
          job a { window 2..4 duration 5 }      → job a { window 2..7 duration 5 }
          job a { @ repair takes 6 }            → job a { window 0..11 duration 5 repair takes 6 }
          defaults { window 1..2 } job a { duration 5 } → defaults { window 1..2 } job a { window 1 .. 6  duration 5 }
          model m¶job a { @ failure costs 1 }   → model m¶¶budget 1¶job a { @ failure costs 1 }
          job a { window 2027-01-04..2027-01-05 duration 3 } → job a { window 2027-01-04..2027-01-05 duration 3 h }
          calendar { Mon..Fri 08:00..12:00 } job a { window 2027-01-08..2027-01-08 duration 5 h } → calendar { Mon..Fri 08:00..12:00 } job a { window 2027-01-08..2027-01-11 09:00 duration 5 h }
          budget 1 defaults { repair takes 9 } job a { @ failure costs 1 } → budget 1 defaults { repair takes 9 } job a { window 0..14 duration 5 failure costs 1 }
          """)
  void theFirstFixGivesThisAndEveryFixMends(String broken, String mended) throws Exception {
    for (String lineBreak : List.of("\n", "\r\n")) {
      String text = spell(broken, lineBreak);
      Buffer first = editor.open(text);
      List<CodeAction> fixes = first.fixes(first.diagnostics().get(0));
      assertThat(fixes).isNotEmpty();
      for (CodeAction fix : fixes) {
        Buffer buffer = editor.open(text);
        buffer.apply(fix.getEdit().getChanges().get(first.id.getUri()));
        assertThat(buffer.diagnostics()).as(buffer.text()).isEmpty();
        if (fix.getIsPreferred()) {
          assertThat(buffer.text()).isEqualTo(spell(mended, lineBreak));
        }
      }
    }
  }

  @Test
  void aFixThatWouldNotHelpIsNotOffered() throws Exception {
    Buffer buffer = editor.open("job a { weight 1;000 }");
    assertThat(buffer.fixes(buffer.diagnostics().get(0))).isEmpty();
  }

  @Test
  void anAmbiguousTableIsSettledInItsImport(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("t.csv"), "job,release,due,duration\na,01/02/2027,03/04/2027,1 h\n");
    Buffer buffer = editor.open(folder.toUri() + "m.rwnt", "jobs from \"t.csv\"");
    CodeAction fix = buffer.fixes(buffer.diagnostics().get(0)).get(0);
    buffer.apply(fix.getEdit().getChanges().get(buffer.id.getUri()));
    assertThat(buffer.text()).isEqualTo("jobs from \"t.csv\" { dates day first }");
    assertThat(buffer.diagnostics()).isEmpty();
  }

  private static String spell(String text, String lineBreak) {
    return text.replace("@", "window 0..9 duration 5").replace("¶", lineBreak);
  }
}
