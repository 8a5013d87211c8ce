package org.rwnt.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.rwnt.report.internal.ResultJson;

/** A real {@code rwnt lsp}, behind a client that tolerates no byte outside the protocol. */
final class LanguageServerProcess implements AutoCloseable {
  static final int PATIENCE_SECONDS = 180;

  private final Process process;
  private final BlockingQueue<Object> incoming = new LinkedBlockingQueue<>();
  private final List<JsonObject> unclaimed = new ArrayList<>();
  private int lastId;

  LanguageServerProcess(Path temporaryFolder) throws Exception {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + temporaryFolder,
                "-cp",
                System.getProperty("java.class.path"),
                "org.rwnt.cli.internal.Main",
                "lsp")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Thread reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
    Map<String, ?> capabilities = Map.of("window", Map.of("workDoneProgress", true));
    Map<String, ?> options = Map.of("reports", true);
    call("initialize", Map.of("capabilities", capabilities, "initializationOptions", options));
    tell("initialized", Map.of());
  }

  Process process() {
    return process;
  }

  void tell(String method, Map<String, ?> params) throws IOException {
    write(ResultJson.line(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  int ask(String method, Map<String, ?> params) throws IOException {
    lastId++;
    write(
        ResultJson.line(
            Map.of("jsonrpc", "2.0", "id", lastId, "method", method, "params", params)));
    return lastId;
  }

  JsonElement call(String method, Map<String, ?> params) throws Exception {
    return result(ask(method, params));
  }

  JsonElement result(int id) throws InterruptedException {
    JsonObject response = response(id);
    assertThat(response.get("error")).isNull();
    return response.get("result");
  }

  JsonObject response(int id) throws InterruptedException {
    return await(m -> !m.has("method") && m.has("id") && m.get("id").toString().equals("" + id));
  }

  /** The parameters of the first message of this method that holds the text. */
  JsonObject message(String method, String text) throws InterruptedException {
    return await(m -> method.equals(methodOf(m)) && m.toString().contains(text))
        .getAsJsonObject("params");
  }

  synchronized void write(String body) throws IOException {
    byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
    String header = "Content-Length: " + bytes.length + "\r\n\r\n";
    process.getOutputStream().write(header.getBytes(StandardCharsets.US_ASCII));
    process.getOutputStream().write(bytes);
    process.getOutputStream().flush();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
    long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    for (int i = 0; ; i++) {
      if (i == unclaimed.size()) {
        Object next = incoming.poll((deadline - System.nanoTime()) / 1_000_000_000, SECONDS);
        assertThat(next).as("the message after %s", unclaimed).isInstanceOf(JsonObject.class);
        unclaimed.add((JsonObject) next);
      }
      if (wanted.test(unclaimed.get(i))) {
        return unclaimed.remove(i);
      }
    }
  }

  private static String methodOf(JsonObject message) {
    return message.has("method") ? message.get("method").getAsString() : "";
  }

  private void read() {
    try (DataInputStream in = new DataInputStream(process.getInputStream())) {
      while (true) {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
          header.append((char) in.readUnsignedByte());
        }
        assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
        byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        JsonObject message =
            JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
        if (message.has("method") && message.has("id")) {
          write("{\"jsonrpc\":\"2.0\",\"id\":" + message.get("id") + ",\"result\":null}");
        }
        incoming.add(message);
      }
    } catch (IOException | RuntimeException | AssertionError end) {
      incoming.add(end);
    }
  }
}
