package org.rwnt.io.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.InputException;

/**
 * The decoded text of an input, which turns offsets into diagnostics. Line ends (LF, CRLF or CR)
 * and non-breaking spaces are kept as they are; a byte-order mark is not. Thread-safe.
 */
public final class SourceText {
  /** The largest input file. */
  public static final int MAX_BYTES = 16 << 20;

  private static final char DOS_END_OF_FILE = 0x1A;

  private final String name;
  private final String text;
  private final Encoding encoding;
  private volatile int[] lineStarts = {};

  private SourceText(String name, String text, Encoding encoding) {
    this.name = name;
    this.text = text;
    this.encoding = encoding;
  }

  /** Wraps text that is already decoded, such as an editor's. Offsets are those of {@code text}. */
  public static SourceText of(String name, String text) {
    return new SourceText(name, text, Encoding.PLAIN);
  }

  /** Reads a text file, or throws {@link InputException}: missing, too large, or not text. */
  public static SourceText read(Path file) {
    return read(file, MAX_BYTES);
  }

  /** As {@link #read(Path)}, with another limit. */
  public static SourceText read(Path file, int maxBytes) {
    return decode(file.toString(), bytes(file, maxBytes));
  }

  /** The bytes of a file or pipe; never reads much past the limit. */
  public static byte[] bytes(Path file, int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= maxBytes) {
        byte[] bytes = in.readNBytes(maxBytes + 1);
        if (bytes.length <= maxBytes) {
          return bytes;
        }
      }
      throw FileErrors.tooLarge(file, maxBytes);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }

  /** Decodes the bytes of a text file, or throws {@link InputException} if they are not text. */
  public static SourceText decode(String name, byte[] bytes) {
    Encoding encoding;
    try {
      encoding = Encoding.detect(() -> new ByteArrayInputStream(bytes));
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    int mark = encoding.markLength();
    String text = new String(bytes, mark, bytes.length - mark, encoding.charset());
    int from = 0;
    while (from < text.length() && text.charAt(from) == '\uFEFF') {
      from++;
    }
    int to = text.length();
    if (to > from && text.charAt(to - 1) == DOS_END_OF_FILE) {
      to--;
    }
    SourceText source = new SourceText(name, text.substring(from, to), encoding);
    source.requireText(bytes);
    return source;
  }

  /** A stray control character is left to the reader; a zero, or many of them, mean binary. */
  private void requireText(byte[] bytes) {
    int first = -1;
    int odd = 0;
    boolean zero = false;
    for (int i = 0; i < text.length() && !zero; i++) {
      char c = text.charAt(i);
      if ((c < ' ' && !Character.isWhitespace(c)) || c == '\uFFFD') {
        first = first < 0 ? i : first;
        zero = c == 0;
        odd++;
      }
    }
    if (zero || (odd > 2 && odd > text.length() / 32)) {
      String hint =
          Encoding.startsWith(bytes, 'P', 'K', 3, 4)
              ? "It is a zip archive. If it is a workbook, give it a name that ends in .xlsx."
              : "Check that this is the right file, and save it as UTF-8 text.";
      throw new InputException(
          error(first, 1, "not-text", "this is not a text file").withHint(hint));
    }
  }

  /** Whether {@code c} is white space of any kind, non-breaking and zero-width ones included. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  /** The text without {@linkplain #isSpace white space} at either end. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** The file's name in messages. */
  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** How the file was saved, so that it can be written back in the same way. */
  public Encoding encoding() {
    return encoding;
  }

  /** The line of an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), Math.max(0, offset));
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column of an offset, from 1. */
  public int column(int offset) {
    return offset - lineStarts()[line(offset) - 1] + 1;
  }

  /** The offset of a line and column, both from 1, kept inside the text. */
  public int offset(int line, int column) {
    int[] starts = lineStarts();
    int start = starts[Math.max(0, Math.min(line, starts.length) - 1)];
    return start + Math.max(0, Math.min(column - 1, text.length() - start));
  }

  public Diagnostic error(int offset, int length, String code, String message) {
    return diagnostic(Severity.ERROR, offset, length, code, message);
  }

  public Diagnostic warning(int offset, int length, String code, String message) {
    return diagnostic(Severity.WARNING, offset, length, code, message);
  }

  /** A diagnostic about a span of the text, with its line quoted. */
  public Diagnostic diagnostic(
      Severity severity, int offset, int length, String code, String message) {
    int at = Math.max(0, Math.min(offset, text.length()));
    int[] starts = lineStarts();
    int line = line(at);
    int from = starts[line - 1];
    int to = line < starts.length ? starts[line] : text.length();
    while (to > from && (text.charAt(to - 1) == '\n' || text.charAt(to - 1) == '\r')) {
      to--;
    }
    return Diagnostic.builder(severity, code, message)
        .file(name)
        .position(line, at - from + 1, length)
        .quote(CharBuffer.wrap(text, from, to), at - from, length)
        .build();
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts.length == 0) {
      starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
      lineStarts = starts;
    }
    return starts;
  }

  private boolean startsLine(int offset) {
    if (offset == 0) {
      return true;
    }
    char before = text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }
}
