package org.rwnt.solver.internal.ortools;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The native libraries in one folder of a jar. */
final class NativeArchive implements AutoCloseable {
  private static final long RETRY_NANOS = 20_000_000;

  private final JarFile jar;
  private final String prefix;
  private final List<JarEntry> libraries;

  NativeArchive(JarFile jar, String folder) {
    this.jar = jar;
    prefix = folder + "/";
    libraries =
        jar.stream()
            .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
            .filter(entry -> entry.getName().indexOf('/', prefix.length()) < 0)
            .toList();
  }

  /** Opens the jar that holds this resource. */
  static NativeArchive around(URL library, String folder) throws IOException {
    if (!(library.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException(library + " is not in a jar");
    }
    connection.setUseCaches(false);
    return new NativeArchive(connection.getJarFile(), folder);
  }

  /** Differs between builds of the libraries, so that they never share a folder. */
  String fingerprint() {
    long hash = 0;
    for (JarEntry library : libraries) {
      hash = 31 * hash + library.getCrc();
    }
    return Long.toHexString(hash);
  }

  /**
   * Writes the libraries that the folder lacks. Processes take turns, each file appears whole or
   * not at all, and a killed run leaves one partial file, which the next run overwrites.
   */
  void unpackInto(Path folder) throws IOException {
    if (libraries.stream().allMatch(library -> isUnpacked(library, folder))) {
      return;
    }
    try (FileChannel turn = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
      lock(turn);
      Path partial = folder.resolve("partial");
      try {
        for (JarEntry library : libraries) {
          if (!isUnpacked(library, folder)) {
            try (InputStream in = jar.getInputStream(library)) {
              Files.copy(in, partial, REPLACE_EXISTING);
            }
            Files.move(partial, target(library, folder), ATOMIC_MOVE);
          }
        }
      } finally {
        Files.deleteIfExists(partial);
      }
    }
  }

  /** Holds the lock until the channel is closed. */
  private static void lock(FileChannel channel) throws IOException {
    while (true) {
      try {
        channel.lock();
        return;
      } catch (OverlappingFileLockException heldInThisProcess) {
        LockSupport.parkNanos(RETRY_NANOS);
      }
    }
  }

  private boolean isUnpacked(JarEntry library, Path folder) {
    return target(library, folder).toFile().length() == library.getSize();
  }

  private Path target(JarEntry library, Path folder) {
    return folder.resolve(library.getName().substring(prefix.length()));
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }
}
