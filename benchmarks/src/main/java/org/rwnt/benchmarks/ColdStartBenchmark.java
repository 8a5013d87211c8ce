package org.rwnt.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the command costs around the solver: a start from cold, with and without recorded classes,
 * and a batch's time outside its solves. Run it in the repository's root: {@code cold-start
 * [REPEATS [INSTANCES]]}.
 */
public final class ColdStartBenchmark {
  private static final String MODEL = "examples/paint-shop.rwnt";
  private static final Pattern SECONDS = Pattern.compile("\"seconds\":([^,}]+)");
  private static final int MILLION = 1_000_000;

  private final Path folder;
  private final int repeats;

  private ColdStartBenchmark(Path folder, int repeats) {
    this.folder = folder;
    this.repeats = repeats;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("rwnt-cold-start");
    try {
      int repeats = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 9;
      ColdStartBenchmark benchmark = new ColdStartBenchmark(folder, repeats);
      time("prepare");
      benchmark.starts();
      benchmark.batch(arguments.length > 1 ? arguments[1] : "100");
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private void starts() throws IOException, InterruptedException {
    String compiled = file("paint-shop.colgen.json");
    time("on", "compile", MODEL, "--out", compiled);
    print("| Command | Median s | With `RWNT_FAST_START=off` | Ratio |%n| --- | --- | --- | --- |");
    start("--version", "--version");
    start("check paint-shop.rwnt", "check", MODEL);
    start("solve paint-shop.rwnt", "solve", MODEL);
    start("solve paint-shop.colgen.json", "solve", compiled);
  }

  /** The two kinds of run take turns, so that a busy machine slows both alike. */
  private void start(String label, String... words) throws IOException, InterruptedException {
    double[] fast = new double[repeats];
    double[] plain = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      fast[i] = time("on", words);
      plain[i] = time("off", words);
    }
    print(
        "| `%s` | %.2f | %.2f | %.1f |",
        label, median(fast), median(plain), median(plain) / median(fast));
  }

  private void batch(String instances) throws IOException, InterruptedException {
    time(
        "on",
        "generate",
        "--jobs=5,10,15,20,25",
        "--budgets=1..8",
        "--count=" + instances,
        "--out=" + folder);
    String out = file("all.jsonl");
    double whole =
        time("on", "batch", file("cases.csv"), "--workers=1", "--threads=1", "--out", out);
    List<String> lines = Files.readAllLines(Path.of(out));
    double solving =
        lines.stream()
            .flatMap(line -> SECONDS.matcher(line).results())
            .mapToDouble(match -> Double.parseDouble(match.group(1)))
            .sum();
    print(
        "%nA batch of %d cases on one thread: %.1f s, of which %.1f s solving. The rest, start"
            + " included, is %.2f ms a case. A line has %d bytes on average.",
        lines.size(),
        whole,
        solving,
        1000 * (whole - solving) / lines.size(),
        Files.size(Path.of(out)) / lines.size());

    Path list = folder.resolve("million.csv");
    Files.writeString(list, "model,budget\n" + "instances/n5_r10_d10_s1.txt,1\n".repeat(MILLION));
    double task =
        time("off", "batch", list.toString(), "--shard", "1/" + MILLION, "--out", file("1.jsonl"));
    print("Starting a task on a list of a million cases: %.1f s.", task);
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  private static double time(String fastStart, String... words)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("./rwnt"));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("RWNT_FAST_START", fastStart);
    builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
    long started = System.nanoTime();
    int status = builder.start().waitFor();
    if (status != 0) {
      throw new IllegalStateException(String.join(" ", command) + " exited with " + status);
    }
    return (System.nanoTime() - started) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
