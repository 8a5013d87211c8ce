package org.rwnt.solver.gurobi.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.gurobi.internal.GurobiApi.Symbol;

/**
 * Lends Gurobi environments. One is not thread-safe, so each open model has its own. Starting one
 * checks the licence, so they are reused; and one can hold a licence token, so they are disposed of
 * soon after the last use, or when the JVM ends.
 */
final class Environments {
  private static final long IDLE_MILLIS = 1000;

  private final GurobiApi api;
  private final Deque<Object> idle = new ArrayDeque<>();
  private boolean usedLately;

  /** Present while a sweep is due. */
  private @Nullable Thread exitHook;

  Environments(GurobiApi api) {
    this.api = api;
  }

  GurobiApi api() {
    return api;
  }

  Object borrow() {
    synchronized (this) {
      if (!idle.isEmpty()) {
        return idle.pop();
      }
    }
    // Only an empty environment can be silenced before it prints the licence.
    Object env = api.create(api.newEnv, true);
    try {
      api.call(api.envSetInt, env, Symbol.OUTPUT_FLAG, 0);
      api.call(
          api.envSetInt, env, Symbol.UPDATE_MODE, 1); // new rows and columns are usable at once
      api.call(api.envStart, env);
      return env;
    } catch (RuntimeException e) {
      api.call(api.envDispose, env);
      throw e;
    }
  }

  /** Takes back an environment whose model has been disposed of. */
  synchronized void giveBack(Object env) {
    idle.push(env);
    usedLately = true;
    if (exitHook == null) {
      Thread hook = new Thread(this::disposeOfIdle, "rwnt-gurobi-exit");
      try {
        Runtime.getRuntime().addShutdownHook(hook);
        exitHook = hook;
        sweepLater();
      } catch (IllegalStateException alreadyEnding) {
        disposeOfIdle();
      }
    }
  }

  private void sweepLater() {
    CompletableFuture.delayedExecutor(IDLE_MILLIS, TimeUnit.MILLISECONDS).execute(this::sweep);
  }

  private synchronized void sweep() {
    if (usedLately) {
      usedLately = false;
      sweepLater();
    } else {
      disposeOfIdle();
    }
  }

  private synchronized void disposeOfIdle() {
    Thread hook = exitHook;
    exitHook = null;
    while (!idle.isEmpty()) {
      api.call(api.envDispose, idle.pop());
    }
    if (hook != null && !hook.isAlive()) {
      forget(hook);
    }
  }

  /** A hook that stayed would keep a finished Maven plugin's classes alive. */
  private static boolean forget(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      return false;
    }
  }
}
