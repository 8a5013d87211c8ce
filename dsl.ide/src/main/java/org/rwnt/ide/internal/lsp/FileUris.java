package org.rwnt.ide.internal.lsp;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads file URIs as editors write them, which is not always as the standard says. */
final class FileUris {
  private static final Pattern LOCAL = Pattern.compile("(?i)^file:(//(localhost)?)?/(?!/)");
  private static final Pattern UNESCAPED =
      Pattern.compile("[^A-Za-z0-9/:._~%-]+|%(?!\\p{XDigit}{2})");
  private static final HexFormat ESCAPES = HexFormat.of().withPrefix("%");

  private FileUris() {}

  /** The file that a URI names; empty for an untitled document and for other schemes. */
  static Optional<Path> path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return Optional.empty();
    }
    String escaped =
        UNESCAPED
            .matcher(LOCAL.matcher(uri).replaceFirst("file:///"))
            .replaceAll(run -> ESCAPES.formatHex(run.group().getBytes(StandardCharsets.UTF_8)));
    try {
      return Optional.of(Path.of(URI.create(escaped)));
    } catch (IllegalArgumentException notOnThisMachine) {
      return Optional.empty();
    }
  }
}
