package org.rwnt.cli.internal.batch;

import java.util.OptionalInt;

/** How a batch shares out the cores: workers × threads is never more than there are. */
public record Cores(int workers, int threads) {
  /** Prefers workers to threads, since separate cases run side by side with no loss. */
  public static Cores share(int cores, int cases, OptionalInt workers, OptionalInt threads) {
    int wanted = workers.orElse(cores / threads.orElse(1));
    int running = Math.max(1, Math.min(wanted, Math.min(cores, cases)));
    return new Cores(running, Math.min(threads.orElse(cores), cores / running));
  }
}
