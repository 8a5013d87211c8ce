package org.rwnt.io.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;

/** Says in a user's words why a file cannot be read or written. */
public final class FileErrors {
  private static final int MOST_NEIGHBOURS = 2_000;

  private FileErrors() {}

  /** The error for a failed read. A missing file is told of its nearest neighbour. */
  public static InputException cannotRead(Path file, IOException cause) {
    String name = file.toString();
    if (cause instanceof NoSuchFileException) {
      Diagnostic missing = Diagnostic.error(name, "file-not-found", "there is no such file");
      return new InputException(
          neighbour(file).map(n -> missing.withHint("Did you mean " + n + "?")).orElse(missing),
          cause);
    }
    String why = Files.isDirectory(file) ? "it is a folder" : reason(cause);
    return new InputException(
        Diagnostic.error(name, "file-unreadable", "cannot read this file: " + why), cause);
  }

  /** The error for a failed write. */
  public static InputException cannotWrite(Path file, IOException cause) {
    String message = "cannot write this file: " + reason(cause);
    return new InputException(Diagnostic.error(file.toString(), "file-unwritable", message), cause);
  }

  /** The error for a file of more than {@code limit} bytes. */
  public static InputException tooLarge(Path file, long limit) {
    String message = "the file is larger than the limit of " + (limit >> 20) + " MB";
    return new InputException(Diagnostic.error(file.toString(), "file-too-large", message));
  }

  private static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "the file system refused" : reason;
  }

  private static Optional<String> neighbour(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      String wanted = String.valueOf(file.getFileName());
      List<String> names =
          files
              .limit(MOST_NEIGHBOURS)
              .map(other -> String.valueOf(other.getFileName()))
              .filter(name -> !name.equals(wanted))
              .sorted()
              .toList();
      return names.stream()
          .filter(name -> name.startsWith(wanted + "."))
          .findFirst()
          .or(() -> Suggestions.nearest(wanted, names));
    } catch (IOException | java.io.UncheckedIOException unlistable) {
      return Optional.empty();
    }
  }
}
