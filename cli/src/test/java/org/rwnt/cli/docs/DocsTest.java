package org.rwnt.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the models and commands of README.md and docs/, each page in a folder of its own.
 *
 * <ul>
 *   <li>An {@code rwnt} block must pass {@code check}. Marked {@code invalid}, it must be refused;
 *       marked {@code fragment}, it must only parse.
 *   <li>A block marked {@code file=NAME} is saved for later commands.
 *   <li>In {@code sh} and {@code console} blocks each {@code rwnt} command must exit with 0, or as
 *       a comment {@code # exit N} says. In {@code console} it must print what follows it.
 *   <li>A block after {@code <!-- not run: the reason -->} is left out.
 * </ul>
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Path EXAMPLES = ROOT.resolve("examples");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicNode> everyModelAndCommandWorks() throws IOException {
    List<DynamicNode> pages = new ArrayList<>();
    try (Stream<Path> files = Stream.concat(Files.list(ROOT), Files.list(ROOT.resolve("docs")))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        String name = ROOT.relativize(page).toString();
        Follower reader = new Follower(Files.createTempDirectory(scratch, "page"), EXAMPLES);
        pages.add(
            dynamicContainer(
                name,
                Block.toRun(Files.readAllLines(page)).stream()
                    .filter(Follower::hasWork)
                    .map(block -> test(name + ":" + block.line(), reader, block))));
      }
    }
    assertThat(pages).isNotEmpty();
    return pages;
  }

  /** Maven's report does not show a dynamic test's name, so the failure says where it is. */
  private static DynamicNode test(String place, Follower reader, Block block) {
    return dynamicTest(
        place,
        () -> {
          try {
            reader.follow(block);
          } catch (AssertionError wrong) {
            throw new AssertionError(place + ": " + wrong.getMessage(), wrong);
          }
        });
  }

  @Test
  void everyExampleModelSolvesAndIsFormatted() throws IOException {
    List<String> commands = new ArrayList<>();
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      for (Path model : files.filter(file -> file.toString().endsWith(".rwnt")).toList()) {
        commands.add("rwnt solve examples/" + model.getFileName());
        commands.add("rwnt fmt --check examples/" + model.getFileName());
      }
    }
    assertThat(commands).hasSizeGreaterThanOrEqualTo(6);
    new Follower(scratch, EXAMPLES).follow(new Block(1, List.of("sh"), commands));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```rwnt\njob a { duration 1 }\n```",
        "```rwnt fragment\nwieght 3\n```",
        "```rwnt invalid\nbudget 1\n```",
        "```sh\n./rwnt check missing.rwnt\n```",
        "```sh\nrwnt check examples/paint-shop.rwnt # exit 2\n```",
        "```console\n$ rwnt check examples/paint-shop.rwnt\nnot what it prints\n```"
      })
  void aWrongPageIsNoticed(String page) throws IOException {
    Follower reader = new Follower(scratch, EXAMPLES);
    Block block = Block.toRun(page.lines().toList()).get(0);
    assertThatThrownBy(() -> reader.follow(block)).isInstanceOf(AssertionError.class);
  }
}
