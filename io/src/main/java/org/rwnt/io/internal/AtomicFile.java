package org.rwnt.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;

/**
 * Writes a file so that readers see the old content or all of the new, never a part. Missing
 * folders are made, a symbolic link is followed, and permissions are kept. Every failure is an
 * {@link InputException}.
 */
public final class AtomicFile {
  /** Produces the text of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private interface Binary {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes UTF-8. If {@code content} throws, the file stays as it was. */
  public static void write(Path file, Content content) {
    replace(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
          content.writeTo(writer);
          writer.close();
        });
  }

  public static void writeBytes(Path file, byte[] bytes) {
    replace(file, out -> out.write(bytes));
  }

  /** Refuses, before any long work, an output that is one of the inputs or cannot be written. */
  public static void check(Path file, Collection<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new InputException(
              Diagnostic.error(file.toString(), "output-is-input", "this file is also an input")
                  .withHint("Choose another name for the output."));
        }
      }
      requireWritable(file);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  private static void requireWritable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    Path existing = file.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.exists(file) && !Files.isDirectory(existing)) {
      throw new IOException(existing + " is not a folder");
    }
    if (!Files.isWritable(existing)) {
      throw new AccessDeniedException(existing.toString());
    }
  }

  private static void replace(Path file, Binary content) {
    try {
      requireWritable(file);
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must stay what it is.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        swapIn(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotWrite(file, new IOException(e.getMessage(), e));
    }
  }

  private static void swapIn(Path target, Binary content) throws IOException {
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".rwnt-" + unique + ".tmp");
    try {
      Files.createFile(draft);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      // Unlike a channel, this stream survives an interrupt, after which answers are still written.
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        content.writeTo(new KeptOpen(out));
        out.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Lets the content close its writer before the file is forced to disk. */
  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }
}
