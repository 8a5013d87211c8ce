package org.rwnt.cli.internal.process;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Repeats a task in the background. The task never runs after {@link #close} returns. */
public final class Ticker implements AutoCloseable {
  private static final Duration LONG_RUN = Duration.ofSeconds(1);
  private static final Duration REFRESH = Duration.ofMillis(200);

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Runnable task;
  private final Runnable last;

  private Ticker(Runnable task, Runnable last) {
    this.task = task;
    this.last = last;
  }

  /** Runs the task after every period. */
  public static Ticker every(Duration period, Runnable task) {
    return new Ticker(task, () -> {}).start(period, period);
  }

  /** Keeps a status line on the terminal, if there is one, once the work proves to be long. */
  public static Ticker statusLine(Console console, Supplier<String> text) {
    Ticker ticker = new Ticker(() -> console.status(text.get()), () -> console.status(""));
    return console.isWatched() ? ticker.start(LONG_RUN, REFRESH) : ticker;
  }

  private Ticker start(Duration first, Duration period) {
    Session.inBackground("ticker", () -> repeat(first, period));
    return this;
  }

  private void repeat(Duration first, Duration period) {
    try {
      Duration wait = first;
      while (!closed.await(wait.toMillis(), TimeUnit.MILLISECONDS)) {
        tick();
        wait = period;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void tick() {
    if (closed.getCount() > 0) {
      task.run();
    }
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    last.run();
  }
}
