package org.rwnt.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rwnt.ide.internal.lsp.TestEditor.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest extends ServerTest {
  private static final String MODEL =
      """
      defaults { window 0..9 duration 1 }
      job x { group x }
      job y { group "x" }
      job z { group other }
      budget 1 for x
      scenario x { "x"fails 1 } // x
      """;

  @Test
  void aJobAndAGroupOfOneNameAreKeptApart() throws Exception {
    Buffer job = editor.open(MODEL.replace("\"x\"fails", "\"|x\"fails"));
    assertThat(place(definition(job))).isEqualTo("1:4");
    assertThat(references(job, true)).containsExactly("1:4", "5:13");
    assertThat(references(job, false)).containsExactly("5:13");

    Buffer group = editor.open(MODEL.replace("for x", "for x|"));
    assertThat(place(definition(group))).isEqualTo("1:14");
    assertThat(references(group, true)).containsExactly("1:14", "2:14", "4:13");
    assertThat(
            await(
                group.service.documentHighlight(
                    new DocumentHighlightParams(group.id, group.caret))))
        .hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({"tür,tür", "job,job", "PO 1,\"PO 1\"", "'\"PO 1\"',\"PO 1\"", "a\"b,\"a\\\"b\""})
  void renamingQuotesWhereNeededAndLeavesAValidModel(String typed, String written)
      throws Exception {
    Buffer buffer = editor.open(MODEL.replace("job x", "job |x"));
    rename(buffer, typed);
    assertThat(buffer.text()).contains("job " + written + " { group x }", "// x", "scenario x");
    assertThat(buffer.diagnostics()).isEmpty();
  }

  @Test
  void renamingAGroupChangesItsClausesAndItsBudget() throws Exception {
    Buffer buffer = editor.open(MODEL.replace("group \"x", "group \"|x"));
    PrepareRenameParams where = new PrepareRenameParams(buffer.id, buffer.caret);
    assertThat(await(buffer.service.prepareRename(where)).getSecond().getPlaceholder())
        .isEqualTo("x");
    rename(buffer, "y");
    assertThat(buffer.text()).contains("job x { group y }", "job y { group y }", "for y");
  }

  @ParameterizedTest
  @CsvSource({
    "job x,job |x,y,already a job",
    "for x,for |x,other,already a group",
    "job x,job |x,' ',empty",
    "budget,bud|get,b,Only a job or a group",
    "job x,} job |x,b,syntax errors"
  })
  void aRenameThatWouldDoHarmIsRefused(String old, String marked, String name, String reason) {
    Buffer buffer = editor.open(MODEL.replace(old, marked));
    assertThatThrownBy(() -> rename(buffer, name)).hasMessageContaining(reason);
  }

  @Test
  void aNameFromATableLeadsToItsImportAndIsRenamedThere(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("t.csv"), "job,release,due,duration,group\nrow,0,9,1,g\n");
    for (String use : List.of("scenario s { |row fails 1 }", "budget 1 for |g")) {
      Buffer buffer =
          editor.open(folder.toUri() + "m" + use.length(), "jobs from \"t.csv\" " + use);
      assertThat(buffer.text(definition(buffer))).isEqualTo("\"t.csv\"");
      assertThatThrownBy(() -> rename(buffer, "n")).hasMessageContaining("Rename it there");
    }
  }

  private static Range definition(Buffer buffer) throws Exception {
    DefinitionParams where = new DefinitionParams(buffer.id, buffer.caret);
    return await(buffer.service.definition(where)).getLeft().get(0).getRange();
  }

  private static List<String> references(Buffer buffer, boolean declaration) throws Exception {
    ReferenceContext context = new ReferenceContext(declaration);
    return await(buffer.service.references(new ReferenceParams(buffer.id, buffer.caret, context)))
        .stream()
        .map(location -> place(location.getRange()))
        .toList();
  }

  private static void rename(Buffer buffer, String name) throws Exception {
    RenameParams params = new RenameParams(buffer.id, buffer.caret, name);
    buffer.apply(await(buffer.service.rename(params)).getChanges().get(buffer.id.getUri()));
  }

  private static String place(Range range) {
    return range.getStart().getLine() + ":" + range.getStart().getCharacter();
  }
}
