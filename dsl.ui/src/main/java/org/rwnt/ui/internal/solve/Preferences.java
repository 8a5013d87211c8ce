package org.rwnt.ui.internal.solve;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.rwnt.ide.internal.solve.SolveSettings;

/** What the user has chosen, and the command line that follows from it. */
final class Preferences {
  static final String BACKEND = "backend";
  static final String TIME_LIMIT = "timeLimit";
  static final String GUROBI_HOME = "gurobiHome";

  static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.rwnt.ui");

  static {
    if (STORE.getDefaultString(BACKEND).isEmpty()) {
      STORE.setDefault(BACKEND, "ortools");
    }
  }

  private Preferences() {}

  static SolveSettings settings() throws IOException {
    String gurobi = STORE.getString(GUROBI_HOME).strip();
    return new SolveSettings(
        command(),
        STORE.getString(BACKEND),
        seconds(STORE.getString(TIME_LIMIT)),
        gurobi.isEmpty() ? Map.of() : Map.of("GUROBI_HOME", gurobi));
  }

  /** What to add to a failure of the solver, whose own message knows only the command line. */
  static String advice() {
    return STORE.getString(BACKEND).equals("gurobi")
        ? "\nIn Eclipse, set Gurobi's folder or choose another backend under Preferences > rwnt."
        : "";
  }

  /** A positive number, with a decimal point; empty for anything else. */
  static OptionalDouble seconds(String text) {
    double seconds = text.strip().matches("\\d{1,9}(\\.\\d{1,9})?") ? Double.parseDouble(text) : 0;
    return seconds > 0 ? OptionalDouble.of(seconds) : OptionalDouble.empty();
  }

  /** Eclipse's own Java, on the jars that the runtime bundle carries. */
  private static List<String> command() throws IOException {
    File runtime =
        FileLocator.getBundleFileLocation(Platform.getBundle("org.rwnt.runtime"))
            .orElseThrow(() -> new IOException("The solver is missing. Reinstall the plug-in."));
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xlog:disable",
        "-XX:-UsePerfData",
        "-XX:MaxRAMPercentage=50",
        "-cp",
        new File(runtime.getAbsoluteFile(), "lib") + File.separator + "*",
        "org.rwnt.cli.internal.Main");
  }
}
