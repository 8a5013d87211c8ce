package org.rwnt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rwnt.cli.internal.Main;
import org.rwnt.io.internal.JsonValue;
import org.rwnt.io.internal.SourceText;

/** One finished run of the command, and the ways in which the tests start it. */
record Rwnt(int status, String out, String err) {
  /** The paint shop as a published instance: 54 at budget 1, 70 with one plan, 30 at budget 0. */
  static final String SHOP = "3\n30 0 14 10 5 20 90\n100 0 20 12 3 60 90\n50 0 28 12 3 40 90\n";

  /** Runs in this process. No run may show a stack trace or admit a fault of its own. */
  static Rwnt run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, InputStream.nullInputStream(), out, err);
    Rwnt run = new Rwnt(status, out.toString(UTF_8), err.toString(UTF_8));
    assertThat(run.err).doesNotContain("\tat ", "Exception", "a fault in rwnt");
    return run;
  }

  /** Describes a process of its own, started by a shell command that ends in {@code "$@"}. */
  static ProcessBuilder process(String shell, Object... arguments) {
    List<String> words = new ArrayList<>(List.of("sh", "-c", shell, "sh"));
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(words::add);
    return new ProcessBuilder(words);
  }

  static JsonValue parse(String json) {
    return JsonValue.parse(SourceText.of("output", json));
  }

  static List<JsonValue> lines(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(Rwnt::parse).toList();
  }

  static List<Long> caseNumbers(Path file) throws IOException {
    return lines(file).stream().map(line -> line.get("case").asLong()).toList();
  }

  Rwnt exits(int expected) {
    assertThat(status).as("the status after%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  JsonValue json() {
    return parse(out);
  }

  double objective() {
    return exits(0).json().get("objective").asDouble();
  }
}
