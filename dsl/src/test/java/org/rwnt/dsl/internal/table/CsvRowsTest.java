package org.rwnt.dsl.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rwnt.dsl.internal.Damage;

class CsvRowsTest {
  private static final String CASES = "sep=;\nMy cases\nBudget;Model\n1,5;a.txt\n\n;\"b;c.txt\"\n";

  @TempDir Path folder;

  private List<String> read(byte[] bytes) {
    List<String> rows = new ArrayList<>();
    try {
      CsvRows.read(
          Files.write(folder.resolve("cases.csv"), bytes),
          1 << 20,
          List.of("model", "budget"),
          row -> {
            int line = row.place("model").error("", "").line();
            rows.add(line + " " + row.text("model") + " " + row.number("budget").orElse(null));
          });
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return rows;
  }

  @Test
  void rowsComeWithTheirLines() {
    assertThat(read(CASES.getBytes(UTF_16))).containsExactly("4 a.txt 1.5", "6 b;c.txt null");
  }

  @Test
  void rowsBeyondTheSniffedHeadAreRead() {
    byte[] many = ("model\n" + "\"ü.txt\"\n".repeat(20_000)).getBytes(UTF_8);
    assertThat(read(many)).hasSize(20_000).endsWith("20001 ü.txt null");
  }

  @Test
  void anUnquotedDecimalCommaIsNotMisread() {
    assertThat(Tables.error(() -> read("model,budget\na.txt,1,5".getBytes(UTF_8))).code())
        .isEqualTo("too-many-cells");
  }

  @Test
  void noDamageCrashesTheReader() {
    Damage.survives(1000, random -> Damage.mutate(CASES.getBytes(UTF_8), random), this::read);
  }
}
