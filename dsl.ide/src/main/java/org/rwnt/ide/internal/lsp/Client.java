package org.rwnt.ide.internal.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor at the other end, and what it can do. */
final class Client {
  /** The protocol, with one addition. */
  public interface Remote extends LanguageClient {
    @JsonNotification("rwnt/report")
    void report(JsonObject report);
  }

  private volatile @Nullable Remote remote;
  private volatile ClientCapabilities capabilities = new ClientCapabilities();
  private volatile JsonObject options = new JsonObject();

  void connect(Remote connected) {
    remote = connected;
  }

  void introduce(InitializeParams params) {
    capabilities = Objects.requireNonNullElse(params.getCapabilities(), capabilities);
    if (params.getInitializationOptions() instanceof JsonObject given) {
      options = given;
    }
  }

  Remote remote() {
    return Objects.requireNonNull(remote);
  }

  /** The initialization options. */
  JsonObject options() {
    return options;
  }

  boolean wantsReports() {
    return new JsonPrimitive(true).equals(options.get("reports"));
  }

  boolean takesSnippets() {
    return text()
        .map(text -> text.getCompletion())
        .map(completion -> completion.getCompletionItem())
        .map(item -> item.getSnippetSupport())
        .orElse(false);
  }

  boolean takesMarkdown() {
    return text()
        .map(text -> text.getHover())
        .map(hover -> hover.getContentFormat())
        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
        .orElse(false);
  }

  boolean takesSymbolTrees() {
    return text()
        .map(text -> text.getDocumentSymbol())
        .map(symbols -> symbols.getHierarchicalDocumentSymbolSupport())
        .orElse(false);
  }

  boolean showsProgress() {
    return Optional.ofNullable(capabilities.getWindow())
        .map(window -> window.getWorkDoneProgress())
        .orElse(false);
  }

  /** Asks for lenses and hints to be fetched again, after they changed without an edit. */
  @SuppressWarnings("FutureReturnValueIgnored") // An editor that declines has nothing to tell us.
  void refresh() {
    Optional<WorkspaceClientCapabilities> workspace =
        Optional.ofNullable(capabilities.getWorkspace());
    if (workspace.map(w -> w.getCodeLens()).map(c -> c.getRefreshSupport()).orElse(false)) {
      remote().refreshCodeLenses();
    }
    if (workspace.map(w -> w.getInlayHint()).map(c -> c.getRefreshSupport()).orElse(false)) {
      remote().refreshInlayHints();
    }
  }

  private Optional<TextDocumentClientCapabilities> text() {
    return Optional.ofNullable(capabilities.getTextDocument());
  }
}
