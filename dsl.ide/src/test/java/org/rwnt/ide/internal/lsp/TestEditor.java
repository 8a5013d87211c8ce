package org.rwnt.ide.internal.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** An editor with no workspace root, which talks to the server through pipes. */
public final class TestEditor implements AutoCloseable {
  static final int PATIENCE_SECONDS = 60;
  static final String MODERN =
      """
      { "window": { "workDoneProgress": true },
        "workspace": { "inlayHint": { "refreshSupport": true } },
        "textDocument": {
          "completion": { "completionItem": { "snippetSupport": true } },
          "hover": { "contentFormat": ["markdown"] },
          "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } } }
      """;

  final LanguageServer server;
  private final CompletableFuture<Integer> exitStatus;
  final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();
  final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  final BlockingQueue<JsonObject> reports = new LinkedBlockingQueue<>();
  final BlockingQueue<String> refreshes = new LinkedBlockingQueue<>();
  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final OutputStream toServer;
  private final Object wire = new Object();
  private boolean closed;
  private int untitled;

  TestEditor(String capabilities, String options, List<String> rwntCommand) throws Exception {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    toServer = Channels.newOutputStream(up.sink());
    exitStatus =
        CompletableFuture.supplyAsync(
            () -> {
              try (OutputStream out = Channels.newOutputStream(down.sink())) {
                return ServerMain.run(Channels.newInputStream(up.source()), out, rwntCommand);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            threads);
    Launcher<LanguageServer> launcher =
        new Launcher.Builder<LanguageServer>()
            .setLocalService(this)
            .setRemoteInterface(LanguageServer.class)
            .setInput(Channels.newInputStream(down.source()))
            .setOutput(toServer)
            .setExecutorService(threads)
            .wrapMessages(next -> next instanceof RemoteEndpoint ? next : whole(next))
            .create();
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(capabilities, ClientCapabilities.class));
    params.setInitializationOptions(JsonParser.parseString(options));
    await(CompletableFuture.anyOf(server.initialize(params), exitStatus));
    server.initialized(new InitializedParams());
  }

  static TestEditor modern() throws Exception {
    return new TestEditor(MODERN, "{}", List.of());
  }

  static <T> T await(Future<T> answer) throws Exception {
    return answer.get(PATIENCE_SECONDS, SECONDS);
  }

  static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
    T item = queue.poll(PATIENCE_SECONDS, SECONDS);
    assertThat(item).as("the server's next message").isNotNull();
    return item;
  }

  /** Opens an untitled document. A {@code |} in the text marks the caret. */
  Buffer open(String text) {
    return open("untitled:Untitled-" + ++untitled, text);
  }

  Buffer open(String uri, String text) {
    return new Buffer(server.getTextDocumentService(), uri, text, diagnostics(uri));
  }

  /** Writes between two messages of the client's own. */
  void sendRaw(String body) throws IOException {
    synchronized (wire) {
      toServer.write(
          ("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body).getBytes(UTF_8));
    }
  }

  private MessageConsumer whole(MessageConsumer writer) {
    return message -> {
      synchronized (wire) {
        if (!closed) {
          writer.consume(message);
        }
      }
    };
  }

  private BlockingQueue<PublishDiagnosticsParams> diagnostics(String uri) {
    return published.computeIfAbsent(uri, unseen -> new LinkedBlockingQueue<>());
  }

  @JsonNotification("textDocument/publishDiagnostics")
  public void publish(PublishDiagnosticsParams params) {
    diagnostics(params.getUri()).add(params);
  }

  @JsonNotification("$/progress")
  public void progress(ProgressParams params) {
    progress.add(params);
  }

  @JsonNotification("window/showMessage")
  public void show(MessageParams params) {
    messages.add(params.getMessage());
  }

  @JsonNotification("rwnt/report")
  public void report(JsonObject report) {
    reports.add(report);
  }

  @JsonRequest("window/workDoneProgress/create")
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @JsonRequest("workspace/inlayHint/refresh")
  public CompletableFuture<Void> refreshHints() {
    refreshes.add("hints");
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void close() throws Exception {
    synchronized (wire) {
      closed = true;
      toServer.close();
    }
    await(exitStatus);
    threads.shutdown();
  }
}
