package org.rwnt.cli.internal.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;

/**
 * Reads a file of result lines of any size, one line at a time. A last line that a crash cut short
 * is passed over; any other fault is an {@link InputException} with its place.
 */
final class ResultLines {
  private static final int LONGEST_LINE = 1 << 28;

  private final String name;
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int filled;
  private long consumed;
  private int lineNumber;
  private boolean lineEnded = true;
  private long tornBytes;

  ResultLines(String name, InputStream in) {
    this.name = name;
    this.in = in;
  }

  /** The next result, or null at the end. */
  @Nullable ResultLine next() throws IOException {
    for (byte[] bytes = readLine(); bytes.length > 0; bytes = readLine()) {
      boolean ended = bytes[bytes.length - 1] == '\n' || bytes[bytes.length - 1] == '\r';
      try {
        SourceText text = SourceText.decode(name, bytes);
        ResultLine line = SourceText.trim(text.text()).isEmpty() ? null : parse(text);
        lineEnded = ended;
        if (line != null) {
          return line;
        }
      } catch (InputException e) {
        if (ended || !isTorn(bytes, e)) {
          throw new InputException(e.diagnostics().stream().map(this::onThisLine).toList());
        }
        tornBytes = bytes.length;
      }
    }
    return null;
  }

  /** An error about the line that {@link #next} returned last. */
  InputException refuse(ResultLine line, String code, String message, String hint) {
    return new InputException(
        Diagnostic.builder(Severity.ERROR, code, message)
            .file(name)
            .position(lineNumber, 1, 1)
            .quote(line.text(), 0, 1)
            .hint(hint)
            .build());
  }

  /** At the end: whether the last line was cut short. */
  boolean isTorn() {
    return tornBytes > 0;
  }

  /** At the end: the length of the file without a torn line. */
  long soundLength() {
    return consumed - tornBytes;
  }

  /** At the end: whether the sound part lacks only its last line end. */
  boolean lacksLineEnd() {
    return !lineEnded;
  }

  private static ResultLine parse(SourceText text) {
    return ResultLine.parse(SourceText.of(text.name(), text.text().stripTrailing()));
  }

  /** After a power cut, a file system may show zeros where the end of a line should be. */
  private static boolean isTorn(byte[] bytes, InputException fault) {
    int length = 0;
    while (length < Math.min(bytes.length, ResultLine.OPENING.length()) && bytes[length] != 0) {
      length++;
    }
    for (int i = length; length < ResultLine.OPENING.length() && i < bytes.length; i++) {
      if (bytes[i] != 0) {
        return false;
      }
    }
    String code = fault.diagnostics().get(0).code();
    return ResultLine.OPENING.startsWith(new String(bytes, 0, length, ISO_8859_1))
        && (code.equals("json-syntax") || code.equals("not-text"));
  }

  private Diagnostic onThisLine(Diagnostic found) {
    return found.toBuilder().position(lineNumber, found.column(), found.length()).build();
  }

  /** The next line with its end, which is LF, CRLF or CR. Empty at the end of the file. */
  private byte[] readLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream(1 << 10);
    lineNumber++;
    while (fill()) {
      int from = position;
      while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.write(buffer, from, position - from);
      if (position < filled) {
        byte end = buffer[position++];
        line.write(end);
        if (end == '\r' && fill() && buffer[position] == '\n') {
          line.write(buffer[position++]);
        }
        break;
      }
      if (line.size() > LONGEST_LINE) {
        String message = "this line is longer than the limit of 256 MB";
        throw new InputException(onThisLine(Diagnostic.error(name, "line-too-long", message)));
      }
    }
    consumed += line.size();
    return line.toByteArray();
  }

  private boolean fill() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, in.read(buffer));
    }
    return position < filled;
  }
}
