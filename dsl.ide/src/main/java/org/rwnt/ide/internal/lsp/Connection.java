package org.rwnt.ide.internal.lsp;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;

/**
 * The wire to the editor. It takes in each message whole before parsing it. LSP4J's own reader
 * stops in the middle of a malformed message, and then never finds the start of another.
 */
final class Connection {
  private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length:\\s*(\\d{1,15})\\s");
  private static final int LONGEST_HEADER = 1024;

  /** Holds the largest model even if JSON escapes every character of it. */
  private static final int LONGEST_MESSAGE = 128 << 20;

  private final InputStream in;
  private final MessageJsonHandler json;
  private final RemoteEndpoint endpoint;

  Connection(InputStream in, OutputStream out, RwntServer server) {
    this.in = new BufferedInputStream(in);
    Map<String, JsonRpcMethod> methods =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(Client.Remote.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(RwntServer.class));
    json = new MessageJsonHandler(methods);
    MessageConsumer writer = new StreamMessageConsumer(out, json);
    endpoint = new RemoteEndpoint(writer, ServiceEndpoints.toEndpoint(server));
    json.setMethodProvider(endpoint);
  }

  Client.Remote editor() {
    return ServiceEndpoints.toServiceObject(endpoint, Client.Remote.class);
  }

  /** Returns when the editor hangs up. */
  void listen() {
    try {
      for (long length = header(); length >= 0; length = header()) {
        if (length > LONGEST_MESSAGE) {
          System.err.println("rwnt lsp: skipped a message past the limit of 128 MB");
          in.skipNBytes(length);
        } else {
          deliver(new String(in.readNBytes((int) length), StandardCharsets.UTF_8));
        }
      }
    } catch (IOException e) {
      System.err.println("rwnt lsp: cannot read from the editor: " + e.getMessage());
    }
  }

  /** Passes over anything up to a header, and returns the length it gives; -1 at the end. */
  private long header() throws IOException {
    StringBuilder line = new StringBuilder();
    long length = -1;
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.append((char) next);
      if (next == '\n') {
        Matcher given = LENGTH.matcher(line);
        if (given.find()) {
          length = Long.parseLong(given.group(1));
        } else if (length >= 0 && line.toString().isBlank()) {
          return length;
        }
        line.setLength(0);
      } else if (line.length() > LONGEST_HEADER) {
        line.delete(0, LONGEST_HEADER / 2);
      }
    }
    return -1;
  }

  private void deliver(String body) {
    try {
      try {
        endpoint.consume(json.parseMessage(body));
      } catch (MessageIssueException malformed) {
        endpoint.handle(malformed.getRpcMessage(), malformed.getIssues());
      }
    } catch (RuntimeException unreadable) {
      System.err.println("rwnt lsp: skipped an unreadable message: " + unreadable.getMessage());
    }
  }
}
