package org.rwnt.cli.internal.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.rwnt.solver.Cancellation;

/** One run of the command: its streams, its clock, and the request to stop it. */
public final class Session {
  /** How long an interrupted run may take over its output, which a stalled reader can block. */
  private static final Duration GRACE = Duration.ofSeconds(20);

  private final long started = System.nanoTime();
  private final InputStream input;
  private final Console console;
  private final Cancellation cancellation = new Cancellation();
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean worthFinishing;

  public Session(InputStream input, Console console) {
    this.input = input;
    this.console = console;
  }

  public InputStream input() {
    return input;
  }

  public Console console() {
    return console;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  public boolean isInterrupted() {
    return cancellation.isCancelled();
  }

  /** The time since the command began. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** From now on an interrupt waits for the command to hand over what it has. */
  public void finishWhenInterrupted() {
    worthFinishing = true;
  }

  /** Interrupts the run when standard input ends, which it does when the parent process dies. */
  public void interruptAtEndOfInput() {
    inBackground(
        "input",
        () -> {
          try {
            input.transferTo(OutputStream.nullOutputStream());
            cancellation.cancel();
          } catch (IOException closed) {
            cancellation.cancel();
          }
        });
  }

  /** Asks the run to stop, and returns when the process may end. */
  public void interrupt() {
    if (finished.getCount() == 0) {
      return;
    }
    cancellation.cancel();
    try {
      if (worthFinishing && !finished.await(GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
        System.err.println("rwnt: error: stopped before all of the output was written");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Says that all output is written. */
  public void finish() {
    finished.countDown();
  }

  /** Starts a thread that does not keep the process alive. */
  public static Thread inBackground(String name, Runnable task) {
    Thread thread = new Thread(task, "rwnt-" + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits for a thread to end, and keeps any interrupt for later. */
  public static void await(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
