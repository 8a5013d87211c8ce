package org.rwnt.solver.internal.backend;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.SolverException;
import org.rwnt.solver.backend.Backend;

/** The backends on the class path. */
public final class Backends {
  private static final String GUROBI = "gurobi";
  private static @Nullable Map<String, Backend> found;

  /**
   * Whether a backend can be used.
   *
   * @param detail the version if it is available, otherwise what is missing and how to supply it
   */
  public record Availability(String name, boolean available, String detail) {}

  private Backends() {}

  /**
   * Returns the backend of that name, ready to solve, and never another in its place.
   *
   * @throws IllegalArgumentException if there is no such backend
   * @throws SolverException if it is unavailable
   */
  public static Backend get(String name) {
    Backend backend = all().get(name);
    if (backend == null && name.equals(GUROBI)) {
      throw new SolverException(
          "The gurobi backend is not on the class path."
              + " Add the dependency org.rwnt:rwnt-solver-gurobi.");
    }
    if (backend == null) {
      throw new IllegalArgumentException(
          "There is no backend \"" + name + "\". Choose from: " + String.join(", ", names()) + ".");
    }
    backend.version();
    return backend;
  }

  /** The names, in order, without loading any library. */
  public static List<String> names() {
    return List.copyOf(all().keySet());
  }

  /** Tries each backend in turn. */
  public static List<Availability> list() {
    return all().values().stream().map(Backends::probe).toList();
  }

  private static Availability probe(Backend backend) {
    try {
      return new Availability(backend.name(), true, backend.version());
    } catch (SolverException e) {
      return new Availability(backend.name(), false, String.valueOf(e.getMessage()));
    }
  }

  private static synchronized Map<String, Backend> all() {
    if (found == null) {
      Map<String, Backend> byName = new TreeMap<>();
      try {
        for (Backend backend : ServiceLoader.load(Backend.class, Backend.class.getClassLoader())) {
          byName.putIfAbsent(backend.name(), backend);
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        throw new SolverException(
            "A backend on the class path is broken: " + e.getMessage() + ". Remove its jar.", e);
      }
      found = byName;
    }
    return found;
  }
}
