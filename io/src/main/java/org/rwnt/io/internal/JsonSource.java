package org.rwnt.io.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rwnt.io.Diagnostic;

/** Where JSON came from, as far as an error needs to know. */
interface JsonSource {
  Diagnostic error(long offset, int length, String code, String message);

  /** A file too large to keep: it is read once more to find the line of an error. */
  record Streamed(Path file, Encoding encoding) implements JsonSource {
    Reader open() throws IOException {
      return encoding.reader(() -> Files.newInputStream(file));
    }

    @Override
    public Diagnostic error(long offset, int length, String code, String message) {
      try (Reader in = new BufferedReader(open())) {
        StringBuilder tail = new StringBuilder();
        int line = 1;
        long lineStart = 0;
        int before = 0;
        for (long at = 0; at < offset; at++) {
          int c = in.read();
          if (c == '\n' || c == '\r') {
            line += c == '\n' && before == '\r' ? 0 : 1;
            lineStart = at + 1;
            tail.setLength(0);
          } else if (c >= 0) {
            if (tail.length() > 20 * Excerpt.REACH) {
              tail.delete(0, 10 * Excerpt.REACH);
            }
            tail.append((char) c);
          }
          before = c;
        }
        int start = tail.length();
        for (int c = in.read(); c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
          if (tail.append((char) c).length() > start + 2 * Excerpt.REACH) {
            break;
          }
        }
        return Diagnostic.builder(Diagnostic.Severity.ERROR, code, message)
            .file(file.toString())
            .position(line, (int) Math.min(Integer.MAX_VALUE, offset - lineStart + 1), length)
            .quote(tail, start, length)
            .build();
      } catch (IOException goneSince) {
        return Diagnostic.error(file.toString(), code, message);
      }
    }
  }
}
