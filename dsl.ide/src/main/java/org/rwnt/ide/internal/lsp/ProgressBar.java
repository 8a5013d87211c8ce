package org.rwnt.ide.internal.lsp;

import java.util.UUID;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** A cancellable progress indicator. It never waits for the editor, which may show none. */
final class ProgressBar {
  private final Client client;
  private final Either<String, Integer> token;
  private final boolean offered;
  private boolean shown;
  private @Nullable String latest;
  private boolean ended;

  /** Uses the token that came with the request, if any. */
  ProgressBar(Client client, @Nullable Either<String, Integer> offered) {
    this.client = client;
    this.offered = offered != null;
    token = offered != null ? offered : Either.forLeft("rwnt-" + UUID.randomUUID());
  }

  Either<String, Integer> token() {
    return token;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // If the editor declines, nothing is shown.
  void begin(String title) {
    if (offered) {
      show(title);
    } else if (client.showsProgress()) {
      client
          .remote()
          .createProgress(new WorkDoneProgressCreateParams(token))
          .thenRun(() -> show(title));
    }
  }

  synchronized void report(String message) {
    if (shown && !ended && !message.equals(latest)) {
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(message);
      report.setCancellable(true);
      send(report);
    }
    latest = message;
  }

  synchronized void end() {
    ended = true;
    if (shown) {
      send(new WorkDoneProgressEnd());
    }
  }

  private synchronized void show(String title) {
    shown = true;
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setMessage(latest);
    begin.setCancellable(true);
    send(begin);
    if (ended) {
      end();
    }
  }

  private void send(WorkDoneProgressNotification notification) {
    client.remote().notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
  }
}
