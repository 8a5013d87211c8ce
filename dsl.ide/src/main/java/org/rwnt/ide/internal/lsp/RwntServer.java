package org.rwnt.ide.internal.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;

/**
 * Xtext's language server, answering from the editing services. Edits are applied in the order they
 * arrive, and each request is answered in the background from the version it was asked about.
 */
final class RwntServer extends LanguageServerImpl {
  private final Client editor;
  private final Documents documents;
  private final Solves solves;
  private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
  private volatile boolean shutDown;

  RwntServer(Client editor, Documents documents, Solves solves) {
    this.editor = editor;
    this.documents = documents;
    this.solves = solves;
  }

  CompletableFuture<Boolean> exited() {
    return exited;
  }

  boolean wasShutDown() {
    return shutDown;
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    editor.introduce(params);
    ServerCapabilities offer = new ServerCapabilities();
    offer.setTextDocumentSync(TextDocumentSyncKind.Incremental);
    offer.setCompletionProvider(new CompletionOptions(false, List.of("\"", "/")));
    offer.setHoverProvider(true);
    offer.setDocumentSymbolProvider(true);
    offer.setFoldingRangeProvider(true);
    offer.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Structure.legend(), true));
    offer.setDocumentFormattingProvider(true);
    offer.setDefinitionProvider(true);
    offer.setReferencesProvider(true);
    offer.setDocumentHighlightProvider(true);
    offer.setRenameProvider(new RenameOptions(true));
    offer.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offer.setCodeLensProvider(new CodeLensOptions(false));
    offer.setInlayHintProvider(true);
    ExecuteCommandOptions commands = new ExecuteCommandOptions(Solves.COMMANDS);
    commands.setWorkDoneProgress(true);
    offer.setExecuteCommandProvider(commands);
    return offer;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    solves.killAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exited.complete(true);
  }

  /** Receives the requests that the protocol does not have. */
  @Override
  public CompletableFuture<?> request(String method, Object parameter) {
    return CompletableFuture.failedFuture(Refusals.unknown(method));
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents.change(params);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
    solves.forget(params.getTextDocument().getUri());
  }

  /** Does nothing: {@link Documents} watches the imported tables itself. */
  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return read(
        params.getTextDocument(),
        d -> Either.forLeft(Assistance.complete(d, params.getPosition(), editor.takesSnippets())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return read(
        params.getTextDocument(),
        d -> Assistance.hover(d, params.getPosition(), editor.takesMarkdown()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return read(params.getTextDocument(), d -> Structure.outline(d, editor.takesSymbolTrees()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return read(params.getTextDocument(), Structure::folds);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return read(params.getTextDocument(), Structure::tokens);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return read(params.getTextDocument(), d -> d.edits(d.model().format()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return read(
        params.getTextDocument(),
        d -> Either.forLeft(Navigation.definition(d, params.getPosition())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return read(params.getTextDocument(), d -> Navigation.references(d, params));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return read(params.getTextDocument(), d -> Navigation.highlights(d, params.getPosition()));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return read(
        params.getTextDocument(),
        d -> Either3.forSecond(Navigation.prepareRename(d, params.getPosition())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return read(params.getTextDocument(), d -> Navigation.rename(d, params));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return read(params.getTextDocument(), d -> Problems.fixes(d, params));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return read(params.getTextDocument(), solves::lenses);
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return read(params.getTextDocument(), d -> solves.hints(d, params.getRange()));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return solves.execute(params);
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    solves.cancel(params.getToken());
  }

  /** The answer about a document that is not open is null. */
  @SuppressWarnings("FutureReturnValueIgnored") // The inner future is the one returned.
  private <T> CompletableFuture<T> read(
      TextDocumentIdentifier id, Function<Snapshot, @Nullable T> answer) {
    Optional<Snapshot> document = documents.find(id.getUri());
    return getRequestManager()
        .<CompletableFuture<T>>runRead(
            cancelled -> {
              try {
                return CompletableFuture.completedFuture(document.map(answer).orElse(null));
              } catch (ResponseErrorException refusal) {
                // Thrown, it would be logged as a fault, with a stack trace.
                return CompletableFuture.failedFuture(refusal);
              }
            })
        .thenCompose(Function.identity());
  }
}
