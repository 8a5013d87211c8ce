package org.rwnt.cli.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rwnt.cli.internal.Main;

/** Someone who follows a page from top to bottom, in a folder that has the examples. */
final class Follower {
  private final Path folder;

  /** What a command printed: on standard output, and on both streams as a terminal shows them. */
  private record Printed(int status, String out, String all) {}

  Follower(Path folder, Path examples) throws IOException {
    this.folder = folder;
    try (Stream<Path> files = Files.walk(examples)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve("examples").resolve(examples.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  static boolean hasWork(Block block) {
    return block.language().equals("rwnt")
        || block.file().isPresent()
        || !Command.in(block).isEmpty();
  }

  void follow(Block block) throws IOException {
    if (block.file().isPresent()) {
      save(block.file().get(), block.text());
    }
    if (block.language().equals("rwnt")) {
      model(block);
    }
    for (Command command : Command.in(block)) {
      Printed printed = run(command.arguments());
      String story = command.text() + "\n" + printed.all();
      assertThat(printed.status()).as("%s", story).isEqualTo(command.status());
      assertThat(command.firstLineMissingFrom(printed.all())).as("%s", story).isEmpty();
      if (command.redirect().isPresent()) {
        save(command.redirect().get(), printed.out());
      }
    }
  }

  private void model(Block block) throws IOException {
    String name = block.file().orElse("model.rwnt");
    if (block.words().contains("fragment")) {
      // The formatter needs only the syntax to be right.
      save("statements.rwnt", block.text());
      save("clauses.rwnt", "job a {\n" + block.text() + "}");
      Printed statements = run(List.of("fmt", "statements.rwnt"));
      boolean parses =
          statements.status() == 0 || run(List.of("fmt", "clauses.rwnt")).status() == 0;
      assertThat(parses).as("%s", statements.all()).isTrue();
    } else {
      save(name, block.text());
      Printed check = run(List.of("check", name));
      int expected = block.words().contains("invalid") ? 2 : 0;
      assertThat(check.status()).as("%s", check.all()).isEqualTo(expected);
    }
  }

  private void save(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Printed run(List<String> arguments) {
    var out = new ByteArrayOutputStream();
    var all = new ByteArrayOutputStream();
    OutputStream both =
        new OutputStream() {
          @Override
          public void write(int b) {
            out.write(b);
            all.write(b);
          }
        };
    String[] placed = new String[arguments.size()];
    for (int i = 0; i < placed.length; i++) {
      String word = arguments.get(i);
      boolean path =
          word.matches("[^-=][^=]*(\\.[a-z]+|/)")
              || (i > 0
                  && (arguments.get(i - 1).equals("--out") || Files.exists(folder.resolve(word))));
      placed[i] = path ? folder.resolve(word).toString() : word;
    }
    int status = Main.run(placed, InputStream.nullInputStream(), both, all);
    String shown = all.toString(UTF_8).replace(folder + File.separator, "");
    return new Printed(status, out.toString(UTF_8), shown);
  }
}
