package org.rwnt.solver.internal.ortools;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rwnt.solver.SolverException;

/**
 * Loads OR-Tools from a per-user cache that is unpacked once. OR-Tools' own loader unpacks 71 MB on
 * every start, leaves them behind when killed, and hides its failures.
 */
final class NativeLibraries {
  private static final String BINDING = "jniortools";
  private static final String SYSTEM = System.getProperty("os.name").toLowerCase(Locale.ROOT);
  private static final boolean WINDOWS = SYSTEM.startsWith("windows");

  /** Windows does not look beside a library for those it needs, so they are loaded in order. */
  private static final List<String> WINDOWS_DEPENDENCIES =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  private static volatile boolean loaded;

  private NativeLibraries() {}

  static void load() {
    if (!loaded) {
      loadOnce();
    }
  }

  private static synchronized void loadOnce() {
    if (loaded) {
      return;
    }
    String platform = "ortools-" + platform();
    URL binding =
        NativeLibraries.class.getResource("/" + platform + "/" + System.mapLibraryName(BINDING));
    if (binding == null) {
      throw new SolverException(
          "OR-Tools' native libraries for this machine are not on the class path. They exist for"
              + " Linux and macOS (x86-64, aarch64) and Windows (x86-64); this machine needs"
              + " com.google.ortools:"
              + platform
              + ".");
    }
    // A pending interrupt means "cancel the solve", but it would close the files being written.
    boolean interrupted = Thread.interrupted();
    try (NativeArchive archive = NativeArchive.around(binding, platform)) {
      loadFromCache(archive, platform + "-" + archive.fingerprint());
      loaded = true;
    } catch (IOException e) {
      throw new SolverException(
          "OR-Tools' native libraries cannot be read: " + e.getMessage() + ". Reinstall rwnt.", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void loadFromCache(NativeArchive archive, String name) {
    StringBuilder failures = new StringBuilder();
    for (String cache : caches()) {
      try {
        Path folder = PrivateFolder.open(Path.of(cache, name).toAbsolutePath());
        archive.unpackInto(folder);
        if (WINDOWS) {
          for (String dependency : WINDOWS_DEPENDENCIES) {
            link(folder, dependency);
          }
        }
        link(folder, BINDING);
        return;
      } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
        boolean bare = e instanceof FileSystemException failure && failure.getReason() == null;
        failures.append("\n  ").append(cache).append(": ");
        failures.append(bare ? "cannot write " + e.getMessage() : e.getMessage());
      }
    }
    throw new SolverException(
        "OR-Tools' native libraries could not be unpacked and loaded:"
            + failures
            + "\nSet RWNT_CACHE to a folder that only you can write to, with 75 MB free, on a disk"
            + " that may hold programs.");
  }

  /** A JVM binds a file to one class loader, so a second one (Maven has many) gets a copy. */
  private static void link(Path folder, String library) throws IOException {
    Path original = folder.resolve(System.mapLibraryName(library));
    Path file = original;
    for (int copy = 1; ; copy++) {
      try {
        System.load(file.toString());
        return;
      } catch (UnsatisfiedLinkError e) {
        if (!String.valueOf(e.getMessage()).contains("in another classloader")) {
          throw e;
        }
        if (!library.equals(BINDING)) {
          return;
        }
      }
      file = folder.resolve(System.mapLibraryName(library + "-" + copy));
      if (file.toFile().length() != Files.size(original)) {
        Path partial = Files.createTempFile(folder, "partial", null);
        Files.move(Files.copy(original, partial, REPLACE_EXISTING), file, ATOMIC_MOVE);
      }
    }
  }

  /** The folders to try, best first. */
  private static List<String> caches() {
    List<String> caches = new ArrayList<>();
    String chosen = variable("RWNT_CACHE");
    if (chosen != null) {
      caches.add(chosen);
    }
    String user = userCache();
    if (user != null) {
      caches.add(user + "/rwnt");
    }
    String name = "/rwnt-" + userName();
    caches.add(System.getProperty("java.io.tmpdir") + name);
    String temporary = variable("TMPDIR");
    if (temporary != null) {
      caches.add(temporary + name);
    }
    if (!WINDOWS) {
      caches.add("/tmp" + name);
      caches.add("/var/tmp" + name);
    }
    return caches.stream().distinct().toList();
  }

  private static @Nullable String userCache() {
    String cache = variable(WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    if (cache != null) {
      return cache;
    }
    String home = variable("HOME");
    home = home != null ? home : System.getProperty("user.home");
    // The JVM says "?" for a user without a home.
    return home.equals("?") ? null : home + "/.cache";
  }

  private static String userName() {
    String name;
    try {
      name = PrivateFolder.user().getName();
    } catch (IOException e) {
      name = System.getProperty("user.name");
    }
    return name.replaceAll("[^A-Za-z0-9._-]", "_");
  }

  private static @Nullable String variable(String name) {
    String value = System.getenv(name);
    return value == null || value.isEmpty() ? null : value;
  }

  private static String platform() {
    String processor = System.getProperty("os.arch");
    return (WINDOWS ? "win32" : SYSTEM.startsWith("mac") ? "darwin" : SYSTEM)
        + "-"
        + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
  }
}
