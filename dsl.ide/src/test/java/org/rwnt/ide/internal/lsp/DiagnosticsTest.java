package org.rwnt.ide.internal.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.rwnt.ide.internal.lsp.TestEditor.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.dsl.Models;
import org.rwnt.io.InputException;

class DiagnosticsTest extends ServerTest {
  private static final String HEADER = "job,release,due,duration\n";

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void areThoseOfTheCheckCommand(String lineBreak, @TempDir Path folder) throws Exception {
    String text =
        """
        job "😀" { window 9..1 duration 0 }
        job b { window 0..5 duration 5 repair takes 1 failure costs 1 }
        scenario s { c fails 2 }
        """
            .replace("\n", lineBreak);
    Path file = Files.writeString(folder.resolve("m.rwnt"), text);
    List<String> expected =
        catchThrowableOfType(InputException.class, () -> Models.load(file)).diagnostics().stream()
            .map(d -> d.line() + ":" + d.column() + " " + d.isError() + d.code() + d.message())
            .toList();

    assertThat(editor.open(file.toUri().toString(), text).diagnostics())
        .map(
            d ->
                (d.getRange().getStart().getLine() + 1 + ":")
                    + (d.getRange().getStart().getCharacter() + 1 + " ")
                    + (d.getSeverity() == DiagnosticSeverity.Error)
                    + d.getCode().getLeft()
                    + d.getMessage().getLeft().lines().findFirst().orElseThrow())
        .hasSizeGreaterThan(3)
        .isEqualTo(expected);
  }

  @Test
  void followABurstOfEditsAndEndWithTheDocument() throws Exception {
    Buffer buffer = editor.open(JOB);
    assertThat(buffer.diagnostics()).isEmpty();
    for (int duration = 5; duration < 30; duration++) {
      buffer.replace("duration " + duration, "duration " + (duration + 1));
    }
    assertThat(buffer.codes()).containsExactly("job-never-fits");
    buffer.service.didClose(new DidCloseTextDocumentParams(buffer.id));
    assertThat(buffer.diagnostics()).isEmpty();
  }

  @Test
  void followATableThatAppearsBreaksAndGoes(@TempDir Path root) throws Exception {
    Path folder = Files.createDirectory(Path.of(root.toUri().resolve("%D0%A6%D0%B5%D1%85%201")));
    Buffer buffer = editor.open(folder.toUri() + "m.rwnt", "jobs from \"my jobs.csv\"");
    assertThat(buffer.diagnostics()).hasSize(1);

    Path table = folder.resolve("my jobs.csv");
    Files.move(Files.writeString(root.resolve("draft"), HEADER + "a,0,9,1\n"), table);
    assertThat(buffer.diagnostics()).isEmpty();

    Files.writeString(table, "b,9,0,1\n", StandardOpenOption.APPEND);
    Diagnostic fault = buffer.diagnostics().get(0);
    assertThat(buffer.text(fault.getRange())).isEqualTo("\"my jobs.csv\"");
    assertThat(fault.getMessage().getLeft()).startsWith("my jobs.csv:3:");

    Files.delete(table);
    assertThat(buffer.diagnostics().get(0).getMessage().getLeft()).startsWith("cannot import");
  }

  @Test
  void anUnescapedUriNamesTheSameFile() {
    assertThat(FileUris.path("file://localhost/tmp/Цех 1/100%.rwnt"))
        .isPresent()
        .isEqualTo(FileUris.path("file:/tmp/%D0%A6%D0%B5%D1%85%201/100%25.rwnt"));
  }

  @Test
  void jobsInTwoFilesNeitherClashNorSeeEachOther(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("closed.rwnt"), JOB);
    Buffer one = editor.open(folder.toUri() + "one.rwnt", JOB + JOB.replace("job a", "job other"));
    Buffer two = editor.open(folder.toUri() + "two.rwnt", JOB + "scenario s { other fails 1 }");
    assertThat(one.diagnostics()).isEmpty();
    assertThat(two.codes()).containsExactly("unknown-job");
  }

  @Test
  void anUntitledModelIsToldToSaveBeforeItImports() throws Exception {
    assertThat(editor.open("jobs from \"a.csv\"").diagnostics().get(0).getMessage().getLeft())
        .contains("Save the model");
  }

  @Test
  void noTextSilencesTheServer() throws Exception {
    for (String text : List.of("{".repeat(100_000), "\0\uD800", "/*", "job a{".repeat(30_000))) {
      assertThat(editor.open(text).codes()).isNotEmpty().doesNotContain("internal-error");
    }
    assertThat(editor.open(" ".repeat((16 << 20) + 1)).diagnostics().get(0).getMessage().getLeft())
        .contains("16");
  }

  @Test
  void noMessageSilencesTheServer() throws Exception {
    for (String body :
        List.of(
            "not json",
            "",
            "null",
            "x".repeat(50_000),
            "{\"jsonrpc\":\"2.0\",\"method\":\"x\",\"params\":" + "[".repeat(50_000),
            "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":{}}",
            "{\"jsonrpc\":\"2.0\",\"id\":\"x\",\"method\":\"no/such\"}")) {
      editor.sendRaw(body);
    }
    Buffer buffer = editor.open(JOB);
    assertThat(buffer.diagnostics()).isEmpty();
    Position far = new Position(99, 99);
    TextDocumentIdentifier unknown = new TextDocumentIdentifier("::");
    assertThat(await(buffer.service.hover(new HoverParams(unknown, far)))).isNull();
    assertThat(await(buffer.service.hover(new HoverParams(buffer.id, far)))).isNull();

    buffer.service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(buffer.id.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(new Range(far, far), JOB))));
    assertThat(buffer.codes()).containsExactly("duplicate-name");
  }
}
