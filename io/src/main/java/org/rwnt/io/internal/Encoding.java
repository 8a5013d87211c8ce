package org.rwnt.io.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * How a text file was saved.
 *
 * @param markLength the bytes of its byte-order mark, or 0
 */
public record Encoding(Charset charset, int markLength) {
  /** UTF-8 without a mark. */
  public static final Encoding PLAIN = new Encoding(UTF_8, 0);

  private static final int SAMPLE = 512;

  /** Opens the same bytes anew each time. */
  public interface Bytes {
    InputStream open() throws IOException;
  }

  /** Goes by the mark, then by UTF-16's zero bytes; what is not valid UTF-8 is Windows-1252. */
  public static Encoding detect(Bytes bytes) throws IOException {
    byte[] head;
    try (InputStream in = bytes.open()) {
      head = in.readNBytes(SAMPLE);
    }
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      return new Encoding(UTF_8, 3);
    }
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4);
    }
    if (startsWith(head, 0xFF, 0xFE)) {
      return new Encoding(UTF_16LE, 2);
    }
    if (startsWith(head, 0xFE, 0xFF)) {
      return new Encoding(UTF_16BE, 2);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > head.length / 8 && Math.min(zeros[0], zeros[1]) * 8 < most) {
      return new Encoding(zeros[1] == most ? UTF_16LE : UTF_16BE, 0);
    }
    try (Reader strict = new InputStreamReader(bytes.open(), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return PLAIN;
    } catch (CharacterCodingException notUtf8) {
      return new Encoding(Charset.forName("windows-1252"), 0);
    }
  }

  /** Decodes what follows the mark. */
  public Reader reader(Bytes bytes) throws IOException {
    InputStream in = bytes.open();
    in.skipNBytes(markLength);
    return new InputStreamReader(in, charset);
  }

  /** Whether nothing in the file speaks for this encoding, except that it is not UTF-8. */
  public boolean isGuess() {
    return !charset.name().startsWith("UTF");
  }

  /** The bytes of a text saved in this way. */
  public byte[] encode(String text) {
    return ((markLength > 0 ? "\uFEFF" : "") + text).getBytes(charset);
  }

  /** Whether {@code bytes} begin with these unsigned values. */
  public static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
