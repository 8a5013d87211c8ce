package org.rwnt.ide.internal.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentItem;

/**
 * The open documents, whose diagnostics it keeps current. Each is checked on a thread of its own,
 * and versions that were replaced meanwhile are skipped.
 */
final class Documents {
  /** Polling works with any editor, outside any workspace, and on network drives. */
  private static final int TABLE_POLL_MILLIS = 500;

  private final Client client;
  private final Executor threads;
  private final Map<String, Snapshot> open = new HashMap<>();
  private final Set<String> beingChecked = new HashSet<>();
  private volatile boolean closed;

  Documents(Client client, Executor threads) {
    this.client = client;
    this.threads = threads;
    pollLater();
  }

  synchronized void open(TextDocumentItem item) {
    put(new Snapshot(item.getUri(), item.getVersion(), item.getText()));
  }

  synchronized void change(DidChangeTextDocumentParams params) {
    Snapshot old = open.get(params.getTextDocument().getUri());
    if (old != null) {
      put(old.changed(params.getTextDocument().getVersion(), params.getContentChanges()));
    }
  }

  synchronized void close(String uri) {
    if (open.remove(uri) != null) {
      client.remote().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }
  }

  synchronized void close() {
    closed = true;
    open.clear();
  }

  /** The current version. Two spellings of one file's URI find the same document. */
  synchronized Optional<Snapshot> find(String uri) {
    Snapshot exact = open.get(uri);
    if (exact != null) {
      return Optional.of(exact);
    }
    Optional<Path> file = FileUris.path(uri);
    return open.values().stream().filter(d -> file.isPresent() && file.equals(d.file())).findAny();
  }

  private synchronized List<Snapshot> all() {
    return List.copyOf(open.values());
  }

  private void put(Snapshot snapshot) {
    open.put(snapshot.uri(), snapshot);
    if (beingChecked.add(snapshot.uri())) {
      threads.execute(() -> check(snapshot));
    }
  }

  private void check(Snapshot first) {
    Optional<Snapshot> next = Optional.of(first);
    while (next.isPresent()) {
      next = publish(next.get(), Problems.diagnostics(next.get()));
    }
  }

  /** Publishes what is still current, or else returns the version to check next. */
  private synchronized Optional<Snapshot> publish(Snapshot checked, List<Diagnostic> found) {
    Snapshot current = open.get(checked.uri());
    if (current != null && !current.equals(checked)) {
      return Optional.of(current);
    }
    beingChecked.remove(checked.uri());
    if (current != null) {
      client
          .remote()
          .publishDiagnostics(
              new PublishDiagnosticsParams(checked.uri(), found, checked.version()));
    }
    return Optional.empty();
  }

  private void pollLater() {
    CompletableFuture.delayedExecutor(TABLE_POLL_MILLIS, TimeUnit.MILLISECONDS, threads)
        .execute(this::poll);
  }

  private void poll() {
    try {
      all().stream().filter(snapshot -> snapshot.model().tablesChanged()).forEach(this::reread);
    } finally {
      if (!closed) {
        pollLater();
      }
    }
  }

  private synchronized void reread(Snapshot stale) {
    if (stale.equals(open.get(stale.uri()))) {
      put(stale.reread());
      client.refresh();
    }
  }
}
