package org.rwnt.ide.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** The entry point of {@code rwnt lsp}. */
public final class ServerMain {
  private ServerMain() {}

  /** Serves one client until it leaves, and returns the exit status. */
  public static int run(InputStream in, OutputStream out, List<String> rwntCommand) {
    throw new UnsupportedOperationException();
  }
}
