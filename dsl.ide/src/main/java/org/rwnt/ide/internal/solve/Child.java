package org.rwnt.ide.internal.solve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A process that stops when its standard input closes. The operating system closes that pipe when
 * this process dies, so even a killed editor leaves no child.
 */
final class Child {
  private static final int GRACE_SECONDS = 30;
  private static final int MOST_COMPLAINTS = 20;

  /**
   * What it left behind: its exit status, its standard output, and the first lines of its error.
   */
  record Exit(int status, String output, List<String> complaints) {}

  private @Nullable Process process;
  private boolean stopping;
  private boolean killed;

  /** Runs it to the end. A line of standard error is a complaint unless {@code taken} takes it. */
  Exit run(List<String> command, Map<String, String> environment, Predicate<String> taken)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    Process started = builder.start();
    try {
      adopt(started);
      List<String> complaints = new ArrayList<>();
      Thread listener = new Thread(() -> listen(started, taken, complaints), "rwnt-solve-progress");
      listener.setDaemon(true);
      listener.start();
      String output = new String(started.getInputStream().readAllBytes(), UTF_8);
      int status = started.waitFor();
      listener.join();
      return new Exit(status, output, complaints);
    } finally {
      destroy(started);
    }
  }

  /** Asks it to finish, and kills it if it has not after a while. May come before the start. */
  synchronized void stop() {
    stopping = true;
    Process running = process;
    if (running == null) {
      return;
    }
    try {
      running.getOutputStream().close();
    } catch (IOException cannotAsk) {
      destroy(running);
    }
    CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS).execute(this::kill);
  }

  synchronized void kill() {
    killed = true;
    if (process != null) {
      destroy(process);
    }
  }

  synchronized boolean wasKilled() {
    return killed;
  }

  private synchronized void adopt(Process started) {
    process = started;
    if (killed) {
      kill();
    } else if (stopping) {
      stop();
    }
  }

  /** The command may be a script, with the solver below it. */
  private static void destroy(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
    }
  }

  /** A JVM announces options from the environment whether or not anything is wrong. */
  private static boolean isComplaint(String line) {
    return !line.isBlank() && !line.matches("(NOTE: )?Picked up \\w+: .*");
  }

  private static void listen(Process process, Predicate<String> taken, List<String> complaints) {
    try (BufferedReader errors = process.errorReader(UTF_8)) {
      for (String line = errors.readLine(); line != null; line = errors.readLine()) {
        if (!taken.test(line) && isComplaint(line) && complaints.size() < MOST_COMPLAINTS) {
          complaints.add(line);
        }
      }
    } catch (IOException e) {
      complaints.add("The solver's messages were cut short: " + e.getMessage());
    }
  }
}
