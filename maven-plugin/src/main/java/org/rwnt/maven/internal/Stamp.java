package org.rwnt.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.rwnt.io.internal.AtomicFile;
import org.rwnt.io.internal.FileErrors;

/**
 * Remembers what some outputs were made from. It compares contents and not file times, so a fresh
 * checkout is no change, and an edited, replaced or half-written output is one.
 */
final class Stamp {
  private final Path file;
  private final String sources;
  private final List<Path> outputs;

  /** Reads the inputs now, so that an edit made during a long solve counts as a change. */
  Stamp(Path folder, String recipe, List<Path> inputs, List<Path> outputs) {
    this.outputs = outputs;
    file = folder.resolve(hash(outputs.toString()));
    sources = hash(recipe) + hash(inputs);
  }

  boolean isCurrent() {
    if (!outputs.stream().allMatch(Files::isRegularFile)) {
      return false;
    }
    try {
      return Arrays.equals(Files.readAllBytes(file), content());
    } catch (IOException neverStamped) {
      return false;
    }
  }

  /** Records that the outputs, as they are now, were made from the inputs. */
  void save() {
    AtomicFile.writeBytes(file, content());
  }

  private byte[] content() {
    return (sources + hash(outputs)).getBytes(UTF_8);
  }

  private static String hash(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
  }

  private static String hash(List<Path> files) {
    StringBuilder hashes = new StringBuilder();
    for (Path path : files) {
      MessageDigest digest = sha256();
      try (InputStream in = new DigestInputStream(Files.newInputStream(path), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw FileErrors.cannotRead(path, e);
      }
      hashes.append('\n').append(HexFormat.of().formatHex(digest.digest()));
    }
    return hashes.toString();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }
}
