package org.rwnt.ide.internal.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.ide.internal.services.Symbol;
import org.rwnt.ide.internal.solve.Summaries;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;

/** The commands, the solves under way, and the lenses and hints that show them. */
final class Solves {
  static final String SOLVE = "rwnt.solve";
  static final String SWEEP = "rwnt.sweep";
  static final String STOP = "rwnt.stop";
  static final List<String> COMMANDS = List.of(SOLVE, SWEEP, STOP);

  private final Client client;
  private final Documents documents;
  private final List<String> rwntCommand;
  private final Executor threads;
  private final Set<SolveTask> running = ConcurrentHashMap.newKeySet();
  private final Map<String, SolveTask> newest = new ConcurrentHashMap<>();
  private final Map<String, Answer> answers = new ConcurrentHashMap<>();

  Solves(Client client, Documents documents, List<String> rwntCommand, Executor threads) {
    this.client = client;
    this.documents = documents;
    this.rwntCommand = rwntCommand;
    this.threads = threads;
  }

  CompletableFuture<Object> execute(ExecuteCommandParams params) {
    try {
      if (!COMMANDS.contains(params.getCommand())) {
        throw Refusals.invalid("there is no command " + params.getCommand() + "; try " + COMMANDS);
      }
      SolveRequest request = SolveRequest.of(params, client.options());
      Snapshot document = documents.find(request.uri()).orElseGet(() -> fromDisk(request.uri()));
      if (params.getCommand().equals(STOP)) {
        Optional.ofNullable(newest.get(document.uri())).ifPresent(SolveTask::cancel);
        return CompletableFuture.completedFuture(null);
      }
      ProgressBar bar = new ProgressBar(client, params.getWorkDoneToken());
      boolean sweep = params.getCommand().equals(SWEEP);
      return start(new SolveTask(document, request, sweep, request.settings(rwntCommand), bar));
    } catch (ResponseErrorException refusal) {
      return CompletableFuture.failedFuture(refusal);
    }
  }

  private static Snapshot fromDisk(String uri) {
    Path file =
        FileUris.path(uri).orElseThrow(() -> Refusals.invalid(uri + " is not open in the editor"));
    if (!Files.isRegularFile(file)) {
      throw Refusals.invalid(file + " is neither open in the editor nor a file");
    }
    try {
      return new Snapshot(uri, null, SourceText.read(file).text());
    } catch (InputException unreadable) {
      throw Refusals.failed(unreadable);
    }
  }

  void cancel(Either<String, Integer> progressToken) {
    running.stream().filter(task -> task.hasToken(progressToken)).forEach(SolveTask::cancel);
  }

  /** Stops the solve of a document that was closed, and drops its answer. */
  synchronized void forget(String uri) {
    Optional.ofNullable(newest.remove(uri)).ifPresent(SolveTask::cancel);
    answers.remove(uri);
  }

  void killAll() {
    running.forEach(SolveTask::kill);
  }

  List<CodeLens> lenses(Snapshot document) {
    List<Symbol> outline = document.model().outline();
    int first = outline.isEmpty() ? 0 : outline.get(0).span().start();
    Range place = document.range(new Span(first, first));
    List<Object> uri = List.of(document.uri());
    List<Command> commands = new ArrayList<>(List.of(new Command("Solve", SOLVE, uri)));
    if (newest.containsKey(document.uri())) {
      commands.add(new Command("Stop", STOP, uri));
    } else {
      answer(document).ifPresent(a -> commands.add(new Command(Summaries.of(a.result()), "")));
    }
    return commands.stream().map(command -> new CodeLens(place, command, null)).toList();
  }

  List<InlayHint> hints(Snapshot document, Range visible) {
    return answer(document).map(a -> a.hints(document, document.span(visible))).orElse(List.of());
  }

  private Optional<Answer> answer(Snapshot document) {
    return Optional.ofNullable(answers.get(document.uri())).filter(a -> a.isAbout(document));
  }

  /** A document has one solve at a time: a new one cancels the one before. */
  private synchronized CompletableFuture<Object> start(SolveTask task) {
    CompletableFuture<Object> response =
        new CompletableFuture<>() {
          /** A cancelled request is still answered, with the best result so far. */
          @Override
          public boolean cancel(boolean mayInterrupt) {
            task.cancel();
            return false;
          }
        };
    running.add(task);
    Optional.ofNullable(newest.put(task.uri(), task)).ifPresent(SolveTask::cancel);
    threads.execute(() -> run(task, response));
    return response;
  }

  private void run(SolveTask task, CompletableFuture<Object> response) {
    try {
      client.refresh();
      SolveTask.Outcome outcome = task.run(client.wantsReports());
      if (finish(task, outcome.answer())) {
        announce(task, outcome);
      }
      response.complete(json(task, outcome));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      finish(task, Optional.empty());
      response.completeExceptionally(
          failure instanceof ResponseErrorException
              ? failure
              : Refusals.failed("The solve failed: " + failure));
    } finally {
      client.refresh();
    }
  }

  /** Returns whether the task is still the one that the user waits for. */
  private synchronized boolean finish(SolveTask task, Optional<Answer> answer) {
    running.remove(task);
    boolean awaited = newest.remove(task.uri(), task);
    if (awaited) {
      answer.ifPresent(found -> answers.put(task.uri(), found));
    }
    return awaited;
  }

  private void announce(SolveTask task, SolveTask.Outcome outcome) {
    if (outcome.html().isPresent()) {
      JsonObject report = new JsonObject();
      report.addProperty("uri", task.uri());
      report.addProperty("kind", task.isSweep() ? "sweep" : "solve");
      report.addProperty("html", outcome.html().get());
      client.remote().report(report);
    } else if (outcome.answer().isPresent()) {
      String summary = Summaries.of(outcome.answer().get().result());
      client.remote().showMessage(new MessageParams(MessageType.Info, summary));
    }
  }

  private static JsonElement json(SolveTask task, SolveTask.Outcome outcome) {
    JsonArray results = new JsonArray();
    outcome.results().forEach(solved -> results.add(JsonParser.parseString(solved.json())));
    return task.isSweep() ? results : results.get(0);
  }
}
