package org.rwnt.site;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Notes the methods that the UI thread is seen in. */
final class Sampler {
  static final Set<String> SEEN = ConcurrentHashMap.newKeySet();

  private Sampler() {}

  static void start() {
    Thread ui = Ui.display().getThread();
    Executors.newSingleThreadScheduledExecutor()
        .scheduleWithFixedDelay(() -> SEEN.addAll(methods(ui)), 0, 20, TimeUnit.MILLISECONDS);
  }

  private static List<String> methods(Thread thread) {
    return Arrays.stream(thread.getStackTrace())
        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
        .toList();
  }
}
