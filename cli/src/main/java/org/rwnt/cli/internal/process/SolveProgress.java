package org.rwnt.cli.internal.process;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rwnt.report.internal.Numbers;
import org.rwnt.report.internal.ResultJson;
import org.rwnt.solver.Progress;

/** Shows a running solve: as a status line on a terminal, or as JSON lines for an editor. */
public final class SolveProgress implements Consumer<Progress>, AutoCloseable {
  private static final Duration JSON_PERIOD = Duration.ofMillis(200);

  private final Session session;
  private final boolean json;
  private final Ticker ticker;
  private volatile String stage = "";
  private volatile @Nullable Progress latest;
  private @Nullable Progress sent;

  public SolveProgress(Session session, boolean json) {
    this.session = session;
    this.json = json;
    ticker =
        json
            ? Ticker.every(JSON_PERIOD, this::sendJson)
            : Ticker.statusLine(session.console(), this::line);
  }

  /** Says that another solve begins. */
  public void begin(String stage) {
    this.stage = stage + "  ";
    latest = null;
  }

  /** Only notes the state, so that a slow reader never holds up the solver. */
  @Override
  public void accept(Progress progress) {
    latest = progress;
  }

  private String line() {
    Progress now = latest;
    String start = Words.time(session.elapsed()) + "  " + stage;
    if (now == null) {
      return start + "solving";
    }
    String bound = "  bound " + Numbers.cost(now.bound());
    if (now.objective().isEmpty()) {
      return start + "no answer yet" + bound;
    }
    String gap = "  gap " + Numbers.percent(now.gap().orElseThrow());
    return start + "best " + Numbers.cost(now.objective().orElseThrow()) + bound + gap;
  }

  private void sendJson() {
    Progress now = latest;
    if (now != null && !now.equals(sent)) {
      sent = now;
      Map<String, Double> fields = new LinkedHashMap<>();
      now.objective().ifPresent(cost -> fields.put("objective", cost));
      fields.put("bound", now.bound());
      fields.put("seconds", now.seconds());
      session.console().tell(ResultJson.line(fields));
    }
  }

  @Override
  public void close() {
    ticker.close();
    if (json) {
      sendJson();
    }
  }
}
