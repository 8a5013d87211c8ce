package org.rwnt.site;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/**
 * Runs the tests inside Eclipse, writes their summary and closes Eclipse. It has no access to the
 * plug-in's classes: it sees widgets and files, and uses the X server's keyboard and mouse.
 */
public final class Driver implements IStartup {
  static final Path RESULTS = Path.of(System.getProperty("driver.results"));
  private static final String SUITE = System.getProperty("driver.suite");

  @Override
  public void earlyStartup() {
    Thread thread = new Thread(Driver::runAndClose, "driver");
    thread.setContextClassLoader(Driver.class.getClassLoader());
    thread.start();
  }

  private static void runAndClose() {
    try {
      Ide.prepare();
      Sampler.start();
      Files.writeString(RESULTS.resolve(SUITE + ".txt"), run());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Ui.later(
          () -> {
            Ide.page().closeAllEditors(false);
            PlatformUI.getWorkbench().close();
          });
    }
  }

  private static String run() {
    List<Class<?>> classes =
        SUITE.equals("installed")
            ? List.of(EditorTest.class, SolveTest.class, ThemeTest.class, HostTest.class)
            : List.of(UninstalledTest.class);
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(classes.stream().map(DiscoverySelectors::selectClass).toList())
                .build(),
            listener);
    TestExecutionSummary summary = listener.getSummary();
    long passed = summary.getTestsSucceededCount();
    long failed = Math.max(summary.getTestsFoundCount() - passed, summary.getTotalFailureCount());
    StringWriter text = new StringWriter().append(passed + " passed, " + failed + " failed\n");
    summary.printFailuresTo(new PrintWriter(text), 12);
    return text.toString();
  }
}
