package org.rwnt.solver.internal.backend;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Interrupts native solves that should stop. One daemon thread polls for all of them and ends when
 * it has been idle for a while, so watching a solve costs only a map entry.
 */
public final class Watchdog {
  private static final long PERIOD_NANOS = 20_000_000;
  private static final int IDLE_PERIODS = 100;
  private static final Set<Watch> WATCHES = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean RUNNING = new AtomicBoolean();

  private Watchdog() {}

  /**
   * Runs {@code interrupt} again and again while {@code stop} is true, because a solver forgets an
   * interrupt that comes before it has started.
   */
  public static Watch watch(BooleanSupplier stop, Runnable interrupt) {
    Watch watch = new Watch(stop, interrupt);
    WATCHES.add(watch);
    if (!RUNNING.get() && RUNNING.compareAndSet(false, true)) {
      Thread thread = new Thread(Watchdog::patrol, "rwnt-watchdog");
      thread.setDaemon(true);
      thread.start();
    }
    return watch;
  }

  private static void patrol() {
    do {
      for (int idle = 0; idle < IDLE_PERIODS; idle = WATCHES.isEmpty() ? idle + 1 : 0) {
        LockSupport.parkNanos(PERIOD_NANOS);
        WATCHES.forEach(Watch::poll);
      }
      RUNNING.set(false);
      // A watch added just now saw this thread as running, so look once more.
    } while (!WATCHES.isEmpty() && RUNNING.compareAndSet(false, true));
  }

  /** One watched solve. */
  public static final class Watch {
    private final BooleanSupplier stop;
    private final Runnable interrupt;
    private boolean ended;

    private Watch(BooleanSupplier stop, Runnable interrupt) {
      this.stop = stop;
      this.interrupt = interrupt;
    }

    private synchronized void poll() {
      try {
        if (!ended && stop.getAsBoolean()) {
          interrupt.run();
        }
      } catch (RuntimeException e) {
        ended = true; // one faulty watch must not leave all other solves unwatched
      }
    }

    /** Once this returns the interrupt never runs again, so the solver may be freed. */
    public synchronized void end() {
      ended = true;
      WATCHES.remove(this);
    }
  }
}
