package org.rwnt.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.internal.FileErrors;

/**
 * A batch's output, which one process at a time may have open. The lock is the operating system's,
 * so it ends with the process however that ends. Closing any other handle on the file would also
 * end it, so all reading goes through this class. Appending is thread-safe.
 */
final class ResultFile implements AutoCloseable {
  private final Path path;
  private RandomAccessFile file;
  private long length;
  private volatile @Nullable IOException failure;

  private ResultFile(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens or creates the file, unless another run has it. */
  static Optional<ResultFile> tryOpen(Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IOException("a batch needs a regular file, to resume from");
    }
    Path folder = path.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Object before = Files.exists(path) ? identity(path) : null;
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
    boolean ours = false;
    try {
      // Another run may have replaced the file between the opening and the locking.
      ours = lock(file.getChannel()) && (before == null || Objects.equals(before, identity(path)));
      return ours ? Optional.of(new ResultFile(path, file)) : Optional.empty();
    } finally {
      if (!ours) {
        file.close();
      }
    }
  }

  private static @Nullable Object identity(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
  }

  /** Locks a byte past any end, since on Windows a locked byte cannot be read by a summary. */
  private static boolean lock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException e) {
      throw new IOException("its file system has no locks (" + e.getMessage() + ")", e);
    }
  }

  /** Reads from the first line. */
  ResultLines lines() throws IOException {
    file.seek(0);
    return new ResultLines(path.toString(), Channels.newInputStream(file.getChannel()));
  }

  /** Makes the file end with a whole line, after {@code read} has reached the end. */
  synchronized void repair(ResultLines read) throws IOException {
    length = read.soundLength();
    if (read.isTorn()) {
      file.setLength(length);
    }
    file.seek(length);
    if (read.lacksLineEnd()) {
      append("\n");
    }
  }

  /** Replaces the file, in one step and without letting go of it, by one with fewer lines. */
  synchronized void remove(Predicate<ResultLine> unwanted) throws IOException {
    Path target = path.toRealPath();
    Path draftPath = target.resolveSibling("." + target.getFileName() + ".tmp");
    Files.deleteIfExists(draftPath);
    RandomAccessFile draft = new RandomAccessFile(draftPath.toFile(), "rw");
    RandomAccessFile spare = draft;
    try {
      ResultLines lines = lines();
      for (ResultLine line = lines.next(); line != null; line = lines.next()) {
        if (!unwanted.test(line)) {
          draft.write((line.text() + "\n").getBytes(UTF_8));
        }
      }
      draft.getFD().sync();
      if (Files.getFileAttributeView(target, PosixFileAttributeView.class) == null) {
        // Windows renames no open file.
        for (RandomAccessFile open : List.of(draft, file)) {
          open.close();
        }
        Files.move(draftPath, target, ATOMIC_MOVE);
        draft = new RandomAccessFile(target.toFile(), "rw");
        requireLock(draft);
      } else {
        requireLock(draft);
        Files.setPosixFilePermissions(draftPath, Files.getPosixFilePermissions(target));
        Files.move(draftPath, target, ATOMIC_MOVE);
      }
      spare = file;
      file = draft;
      length = file.length();
      file.seek(length);
    } finally {
      spare.close();
      Files.deleteIfExists(draftPath);
    }
  }

  private static void requireLock(RandomAccessFile file) throws IOException {
    if (!lock(file.getChannel())) {
      throw new IOException("another run has taken it");
    }
  }

  /**
   * Hands a line and its end to the operating system in one write. After one failure nothing more
   * is written, so a torn line can only be the last.
   */
  synchronized void append(String line) {
    if (failure == null) {
      byte[] bytes = line.getBytes(UTF_8);
      try {
        file.write(bytes);
        length += bytes.length;
      } catch (IOException e) {
        failure = e;
        dropTornLine(e);
      }
    }
    requireSound();
  }

  private void dropTornLine(IOException cause) {
    try {
      file.setLength(length);
    } catch (IOException leftForTheNextRun) {
      cause.addSuppressed(leftForTheNextRun);
    }
  }

  /** Forces the lines onto the disk, without holding up the workers. */
  void sync() {
    try {
      file.getFD().sync();
    } catch (IOException e) {
      failure = failure == null ? e : failure;
    }
  }

  private void requireSound() {
    IOException cause = failure;
    if (cause != null) {
      throw FileErrors.cannotWrite(path, cause);
    }
  }

  @Override
  public void close() throws IOException {
    sync();
    file.close();
    requireSound();
  }
}
