package org.rwnt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How long a user waits for the language server's diagnostics, measured from outside it. */
@Command(
    name = "editor",
    mixinStandardHelpOptions = true,
    description = "Times the language server's first diagnostics, and those after each edit.")
public final class EditorBenchmark implements Callable<Integer> {
  private static final double START_TARGET_MILLIS = 3000;
  private static final double EDIT_TARGET_MILLIS = 300;
  private static final String URI = "\"uri\":\"untitled:benchmark\"";
  private static final String PUBLISHED = "textDocument/publishDiagnostics";

  @Option(names = "--jobs", description = "Jobs in the model (500).")
  private int jobs = 500;

  @Option(names = "--starts", description = "Server starts (5).")
  private int starts = 5;

  @Option(names = "--edits", description = "Edits after each start (20).")
  private int edits = 20;

  @Parameters(description = "The server's command, after -- (./rwnt lsp).")
  private List<String> command = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new EditorBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (command.isEmpty()) {
      command = List.of("./rwnt", "lsp");
      // The launcher builds on first use, which is no part of a start.
      new ProcessBuilder("./rwnt", "--version").inheritIO().start().waitFor();
    }
    double[] first = new double[starts];
    double[] later = new double[starts * edits];
    for (int start = 0; start < starts; start++) {
      double[] waits = session();
      first[start] = waits[0];
      System.arraycopy(waits, 1, later, start * edits, edits);
    }
    System.out.println("| " + jobs + " jobs | Samples | Median | Slowest | Target |");
    System.out.println("| --- | --- | --- | --- | --- |");
    boolean starting = row("Start to first diagnostics", first, START_TARGET_MILLIS);
    boolean editing = row("Edit to its diagnostics", later, EDIT_TARGET_MILLIS);
    return starting && editing ? 0 : 1;
  }

  /** The wait after the start, then after each edit. Edits make a mistake and mend it in turn. */
  private double[] session() throws IOException, InterruptedException {
    double[] waits = new double[edits + 1];
    String text = model();
    long since = System.nanoTime();
    Process server =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (DataInputStream in = new DataInputStream(server.getInputStream())) {
      send(server, "\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}");
      await(in, "\"capabilities\"");
      send(server, "\"method\":\"initialized\",\"params\":{}");
      String item = URI + ",\"languageId\":\"rwnt\",\"version\":0,\"text\":\"" + text + "\"";
      send(
          server,
          "\"method\":\"textDocument/didOpen\",\"params\":{\"textDocument\":{" + item + "}}");
      for (int version = 0; version <= edits; version++) {
        boolean mistaken = version % 2 == 1;
        if (version > 0) {
          since = System.nanoTime();
          send(server, change(version, mistaken ? "0" : "9"));
        }
        String diagnostics = await(in, PUBLISHED);
        waits[version] = (System.nanoTime() - since) / 1e6;
        if (diagnostics.contains("\"severity\":1") != mistaken) {
          throw new IllegalStateException("wrong diagnostics for edit " + version);
        }
      }
    } finally {
      server.destroy();
      server.waitFor();
    }
    return waits;
  }

  /** Each job has a clause on each line. The text is escaped for JSON. */
  private String model() {
    StringBuilder text = new StringBuilder("budget 5\n");
    for (int job = 0; job < jobs; job++) {
      text.append("job j" + job + " {\n  duration 9\n")
          .append("  window " + 7 * job + " .. " + (7 * job + 100) + "\n  weight 30\n")
          .append("  failure costs 20\n  repair takes 5\n  outsource costs 90\n}\n");
    }
    return text.toString().replace("\n", "\\n");
  }

  /** Replaces the duration of the middle job. */
  private String change(int version, String duration) {
    String line = "{\"line\":" + (2 + 8 * (jobs / 2)) + ",\"character\":";
    return "\"method\":\"textDocument/didChange\",\"params\":{"
        + ("\"textDocument\":{" + URI + ",\"version\":" + version + "},")
        + ("\"contentChanges\":[{\"range\":{\"start\":" + line + "11},\"end\":" + line + "12}},")
        + ("\"text\":\"" + duration + "\"}]}");
  }

  private static void send(Process server, String fields) throws IOException {
    byte[] body = ("{\"jsonrpc\":\"2.0\"," + fields + "}").getBytes(UTF_8);
    server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  private static String await(DataInputStream in, String wanted) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        header.append((char) in.readUnsignedByte());
      }
      int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
      String message = new String(in.readNBytes(length), UTF_8);
      if (message.contains(wanted)) {
        return message;
      }
    }
  }

  /** Prints a row, and returns whether even the slowest wait met the target. */
  private static boolean row(String name, double[] waits, double target) {
    Arrays.sort(waits);
    double slowest = waits[waits.length - 1];
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.0f ms | %.0f ms | %.0f ms |%n",
        name,
        waits.length,
        waits[waits.length / 2],
        slowest,
        target);
    return slowest <= target;
  }
}
