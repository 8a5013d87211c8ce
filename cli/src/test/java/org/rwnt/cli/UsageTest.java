package org.rwnt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rwnt.cli.Rwnt.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slove MODEL | Did you mean "solve"?
          solve | MODEL
          solve MODEL MODEL | one argument too many
          solve MODEL --bugdet 1 | Did you mean "--budget"?
          solve MODEL --budget NaN | --budget: "NaN" is not a number
          solve MODEL --budget Infinity | is not a number
          solve MODEL --budget 1e99 | is not a number
          solve MODEL --budget -1 | is not a number
          solve MODEL --budget 1f | is not a number
          solve MODEL --budget 0,5 | Write decimals with a point
          solve MODEL --budget 1 --gap 5 | from 0 to 1
          solve MODEL --budget 1 --plans 0 | whole number from 1
          solve MODEL --budget 1 --threads 99999999999 | whole number from 1
          solve MODEL --budget 1 --time-limit 5s | is not a number
          solve MODEL --budget 1 --method colgn | Did you mean "colgen"?
          solve MODEL --budget 1 --method milp | plan
          solve MODEL --budget 1 --backend cplex | ortools
          solve MODEL --budget 1 --dates first | day-first
          solve MODEL --budget 1 --column due | COLUMN=HEADER
          solve MODEL --budget 1 --out plan.pdf | .html
          solve MODEL --budget 1 --out MODEL/plan.json | not a folder
          solve @nowhere.txt --budget 1 | @nowhere.txt: error: there is no such file
          sweep MODEL --budgets 5..1 | ends before it starts
          sweep MODEL --budgets 0..1 --step 0 | --step must be more than 0
          sweep MODEL --budgets 0..1e9 | limit of 10,000
          sweep MODEL --budgets 0..1,5 | Write decimals with a point
          compile MODEL --budget 1 --out MODEL | also an input
          convert MODEL --budget 1 --out MODEL | also an input
          export MODEL --budget 1 --out shop.xml | .lp or .mps
          fmt MODEL | only a .rwnt file
          verify MODEL MODEL | shop.txt:
          batch MODEL --out MODEL | also an input
          batch MODEL --out r.jsonl --shard 0/4 | from 1 to 4
          batch MODEL --out r.jsonl --shard 5/4 | from 1 to 4
          generate --jobs 5 --count 2 --out one.txt | a file holds one case
          """)
  void isRefusedWithItsCauseAndChangesNothing(String line, String cause) throws IOException {
    Path model = Files.writeString(folder.resolve("shop.txt"), Rwnt.SHOP);
    Rwnt run =
        run(
            Stream.of(line.split(" "))
                .map(word -> word.replace("MODEL", model.toString()))
                .toArray());
    assertThat(run.exits(2).err()).contains(cause);
    assertThat(run.out()).isEmpty();
    assertThat(model).hasContent(Rwnt.SHOP);
  }

  @Test
  void helpGoesToStandardOutputOnlyWhenAskedFor() {
    assertThat(run("--version").exits(0).out()).matches("rwnt \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(run("help", "solve").exits(0).out()).isEqualTo(run("solve", "--help").out());
    assertThat(run().exits(2).err()).isEqualTo(run("--help").exits(0).out());
  }

  @Test
  void everyCommandAndOptionIsInTheManualAndTheCompletion() throws IOException {
    String manual =
        Files.readString(Path.of("../docs/commands.md"))
            + Files.readString(Path.of("../docs/batch.md"));
    String completion = run("completion").exits(0).out();
    List<String> commands = find("(?m)(?<=^  )[a-z]+(?=  )", run("--help").out());
    assertThat(commands).contains("solve", "lsp", "generate", "summary");
    for (String command : commands) {
      List<String> options = find("--[a-z-]+", run(command, "--help").exits(0).out());
      assertThat(manual).contains("`" + command).contains(options);
      assertThat(completion).contains("_picocli_rwnt_" + command).contains(options);
    }
  }

  private static List<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).toList();
  }
}
