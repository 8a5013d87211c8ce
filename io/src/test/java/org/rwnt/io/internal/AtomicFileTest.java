package org.rwnt.io.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.io.InputException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    AtomicFile.Content failing =
        writer -> {
          writer.write("x".repeat(200_000));
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, failing))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void foldersAreMadeAndAnInterruptDoesNotStopTheWrite() {
    Path file = folder.resolve("a/b/out");
    Thread.currentThread().interrupt();
    try {
      AtomicFile.write(file, writer -> writer.write("new"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(file).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndPermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, writer -> writer.write("new"));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void anInputOrAFolderIsRefusedAsOutput() throws IOException {
    Path input = Files.writeString(folder.resolve("in"), "");
    assertThatThrownBy(() -> AtomicFile.check(folder.resolve("./in"), List.of(input)))
        .hasMessageContaining("also an input");
    assertThatThrownBy(() -> AtomicFile.check(folder, List.of())).hasMessageContaining("a folder");
    assertThatThrownBy(() -> AtomicFile.check(input.resolve("out"), List.of()))
        .hasMessageContaining("is not a folder");
  }
}
