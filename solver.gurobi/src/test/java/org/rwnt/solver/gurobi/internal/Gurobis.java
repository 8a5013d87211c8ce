package org.rwnt.solver.gurobi.internal;

import java.nio.file.Path;
import org.rwnt.solver.gurobi.simulated.GRB;

/** The Gurobis that tests can have. */
final class Gurobis {
  /** A class path without Gurobi. */
  static final ClassLoader NOTHING = ClassLoader.getPlatformClassLoader();

  /** Where the build puts the real jar, as {@code lib/gurobi.jar}. */
  static final Path HOME = Path.of(System.getProperty("gurobi.testHome", "target/test-gurobi"));

  private Gurobis() {}

  /** The backend on a stand-in for Gurobi's API. */
  static GurobiBackend simulated() {
    return new GurobiBackend(
        () -> {
          try {
            return new GurobiApi(GRB.class.getClassLoader(), GRB.class.getPackageName());
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("The stand-in lacks part of the API", e);
          }
        });
  }
}
