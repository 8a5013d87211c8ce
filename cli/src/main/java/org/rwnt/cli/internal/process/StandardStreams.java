package org.rwnt.cli.internal.process;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The streams of this process. */
public final class StandardStreams {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private StandardStreams() {}

  /** Takes the streams over. What a library prints from now on goes to standard error. */
  public static Console open() {
    System.setOut(System.err);
    return new Console(stream(FileDescriptor.out, "stdout"), stream(FileDescriptor.err, "stderr"));
  }

  /** Whether a write to standard output failed only because its reader has had enough. */
  public static boolean isClosedPipe(IOException failure) {
    if (String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    // The message is in the user's language, so the kind of file decides.
    try {
      int type = (int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException notUnix) {
      return false;
    }
  }

  /**
   * The JVM sets {@code sun.NAME.encoding} only for a terminal; from Java 19 the launcher tells.
   */
  private static Console.Stream stream(FileDescriptor descriptor, String name) {
    String encoding = System.getProperty("sun." + name + ".encoding");
    boolean terminal = encoding != null || Boolean.getBoolean("rwnt." + name + ".terminal");
    Charset charset =
        encoding != null && Charset.isSupported(encoding) ? Charset.forName(encoding) : UTF_8;
    return new Console.Stream(
        new FileOutputStream(descriptor), charset.equals(US_ASCII) ? UTF_8 : charset, terminal);
  }
}
