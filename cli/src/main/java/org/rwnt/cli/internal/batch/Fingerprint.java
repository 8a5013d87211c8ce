package org.rwnt.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import org.rwnt.io.internal.FileErrors;

/** The first 64 bits of a SHA-256, by which a result line remembers what it was solved from. */
final class Fingerprint {
  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  /** The fingerprint of the files' contents. */
  static String of(Collection<Path> files) {
    Fingerprint all = new Fingerprint();
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), all.digest));
      } catch (IOException e) {
        throw FileErrors.cannotRead(file, e);
      }
    }
    return all.finish();
  }

  void add(String text) {
    digest.update(text.getBytes(UTF_8));
    digest.update((byte) 0);
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest(), 0, Long.BYTES);
  }
}
