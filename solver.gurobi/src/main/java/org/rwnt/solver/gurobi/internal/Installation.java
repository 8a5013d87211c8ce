package org.rwnt.solver.gurobi.internal;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.SolverException;

/** Finds the user's Gurobi: on the class path, or else under {@code GUROBI_HOME}. */
final class Installation {
  /** The package since version 11, and before it. */
  private static final List<String> PACKAGES = List.of("com.gurobi.gurobi", "gurobi");

  private static final String REMEDY =
      " Set GUROBI_HOME to the folder of your installation that holds lib/gurobi.jar, such as"
          + " /opt/gurobi1203/linux64, or add gurobi.jar to CLASSPATH.";

  private Installation() {}

  static GurobiApi find(ClassLoader classPath, @Nullable String home) {
    return bind(classPath).orElseGet(() -> underHome(home));
  }

  private static GurobiApi underHome(@Nullable String home) {
    if (home == null || home.isEmpty()) {
      throw new SolverException("Gurobi's jar was not found: GUROBI_HOME is not set." + REMEDY);
    }
    File jar = new File(home, "lib/gurobi.jar").getAbsoluteFile();
    if (!jar.isFile()) {
      throw new SolverException("Gurobi's jar was not found: there is no " + jar + "." + REMEDY);
    }
    String unusable = jar + " is not Gurobi's jar, or cannot be read." + REMEDY;
    try {
      // The loader stays open: a native library cannot be loaded by a second one.
      return bind(new HomeLoader(jar.toURI().toURL(), new File(home).getAbsoluteFile()))
          .orElseThrow(() -> new SolverException(unusable));
    } catch (MalformedURLException e) {
      throw new SolverException(unusable, e);
    }
  }

  private static Optional<GurobiApi> bind(ClassLoader loader) {
    for (String name : PACKAGES) {
      if (loader.getResource(name.replace('.', '/') + "/GRBEnv.class") != null) {
        try {
          return Optional.of(new GurobiApi(loader, name));
        } catch (ReflectiveOperationException | LinkageError e) {
          throw new SolverException(
              "This Gurobi's Java API is not one that rwnt knows (" + e + "). Use Gurobi 12.", e);
        }
      }
    }
    return Optional.empty();
  }

  /** Finds the native library in the installation, so that no library path need be set. */
  private static final class HomeLoader extends URLClassLoader {
    private final File home;

    HomeLoader(URL jar, File home) {
      super(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
      this.home = home;
    }

    @Override
    protected @Nullable String findLibrary(String name) {
      String file = System.mapLibraryName(name);
      return Stream.of("lib/" + file, "bin/" + file, "lib/lib" + name + ".jnilib")
          .map(path -> new File(home, path))
          .filter(File::isFile)
          .map(File::getPath)
          .findFirst()
          .orElse(null);
    }
  }
}
