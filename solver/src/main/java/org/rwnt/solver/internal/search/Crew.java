package org.rwnt.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Threads that help their caller. None outlives {@link #close}, and no failure is lost. */
public final class Crew implements AutoCloseable {
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Runs the work on a new thread. */
  public void start(Runnable work) {
    Thread thread = new Thread(work, "rwnt-search-" + (threads.size() + 1));
    thread.setUncaughtExceptionHandler((ended, e) -> failure.compareAndSet(null, e));
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  /**
   * Waits for all threads and throws the first failure among them. An interrupt stays set all the
   * while, since that is how the threads learn of it.
   */
  @Override
  public void close() {
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          if (Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
          } else {
            thread.join();
          }
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    } else if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
