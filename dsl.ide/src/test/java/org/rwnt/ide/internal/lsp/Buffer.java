package org.rwnt.ide.internal.lsp;

import static org.rwnt.ide.internal.lsp.TestEditor.await;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.xtext.ide.server.Document;

/** A document in the {@link TestEditor}. Its positions are Xtext's, not those under test. */
final class Buffer {
  final TextDocumentService service;
  final TextDocumentIdentifier id;
  final Position caret;
  private final BlockingQueue<PublishDiagnosticsParams> published;
  private Document document;

  Buffer(
      TextDocumentService service,
      String uri,
      String marked,
      BlockingQueue<PublishDiagnosticsParams> published) {
    this.service = service;
    this.published = published;
    id = new TextDocumentIdentifier(uri);
    document = new Document(1, marked.replace("|", ""));
    caret = document.getPosition(Math.max(0, marked.indexOf('|')));
    service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "rwnt", 1, text())));
  }

  String text() {
    return document.getContents();
  }

  String text(Range range) {
    return document.getSubstring(range);
  }

  Range all() {
    return new Range(new Position(0, 0), document.getPosition(text().length()));
  }

  void replace(String old, String replacement) {
    int at = text().indexOf(old);
    Range range = new Range(document.getPosition(at), document.getPosition(at + old.length()));
    apply(List.of(new TextEdit(range, replacement)));
  }

  /** Applies edits from the last to the first, and sends them as one change. */
  void apply(List<? extends TextEdit> edits) {
    List<TextDocumentContentChangeEvent> changes =
        edits.stream()
            .sorted((a, b) -> offset(b.getRange().getStart()) - offset(a.getRange().getStart()))
            .map(edit -> new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))
            .toList();
    document = document.applyTextDocumentChanges(changes);
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), document.getVersion()), changes));
  }

  /** The next diagnostics that are published for the current version. */
  List<Diagnostic> diagnostics() throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = TestEditor.next(published);
      if (next.getVersion() == null || next.getVersion() >= document.getVersion()) {
        return next.getDiagnostics();
      }
    }
  }

  List<String> codes() throws InterruptedException {
    return diagnostics().stream().map(diagnostic -> diagnostic.getCode().getLeft()).toList();
  }

  List<CodeAction> fixes(Diagnostic diagnostic) throws Exception {
    CodeActionContext context = new CodeActionContext(List.of(diagnostic));
    return await(service.codeAction(new CodeActionParams(id, diagnostic.getRange(), context)))
        .stream()
        .map(Either::getRight)
        .toList();
  }

  List<CompletionItem> completions() throws Exception {
    return await(service.completion(new CompletionParams(id, caret))).getLeft();
  }

  List<String> labels() throws Exception {
    return completions().stream().map(CompletionItem::getLabel).toList();
  }

  String hover() throws Exception {
    return await(service.hover(new HoverParams(id, caret))).getContents().getRight().getValue();
  }

  private int offset(Position position) {
    return document.getOffSet(position);
  }
}
