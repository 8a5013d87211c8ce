package org.rwnt.ide.internal.services;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Notices when a file is written, replaced, created or removed. Thread-safe. */
final class TableStamps {
  private final Map<Path, List<?>> stamps = new ConcurrentHashMap<>();

  void watch(Path table) {
    stamps.computeIfAbsent(table, TableStamps::stamp);
  }

  boolean changed() {
    return stamps.entrySet().stream().anyMatch(old -> !old.getValue().equals(stamp(old.getKey())));
  }

  private static List<?> stamp(Path table) {
    try {
      BasicFileAttributes now = Files.readAttributes(table, BasicFileAttributes.class);
      return List.of(
          now.lastModifiedTime(),
          now.size(),
          String.valueOf(now.fileKey()),
          Files.isReadable(table));
    } catch (IOException missing) {
      return List.of();
    }
  }
}
