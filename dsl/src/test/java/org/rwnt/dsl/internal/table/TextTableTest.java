package org.rwnt.dsl.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rwnt.dsl.internal.Damage;
import org.rwnt.dsl.internal.DraftText;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.io.Diagnostic;

class TextTableTest {
  private static final String HEADER = "job,release,due,duration\n";
  private static final String CLEAN =
      """
      job,release,due,duration,weight,failure_cost,repair_time,repair_cost,outsource_cost,must,group
      tür 1,0,20,12,100.5,60,3,2,90,accept,resin
      007,5,28,12,,none,none,,,none,
      """;
  private static final List<String> JOBS =
      List.of("tür 1|0|20|12|100.5|60|3|2|90|ACCEPT|resin", "007|5|28|12||<none>|<none>|||<none>|");

  static Stream<String> savedOtherwise() {
    return Stream.of(
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace('\n', '\r').strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=;\r\n" + CLEAN.replace(',', ';'),
        "\"sep=^\"\n" + CLEAN.replace(',', '^'),
        "Orders; week 1, \"draft\"\n\n" + CLEAN,
        "Orders, week 1, due soon;;;\n;;;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace("\n", "\n\n,,,\n"),
        CLEAN.replaceAll("(?m)^(.+)$", ",,$1,,"),
        CLEAN.replace(",", " , ").replace(' ', '\u00A0'),
        CLEAN.replaceAll("([^,\n]+)", " \"$1\""),
        CLEAN.replace("ü", "u\u0308"),
        CLEAN.replace("failure_cost", "\"Failure\nCost\"").replace("duration", "DURATİON"),
        CLEAN.replace("weight", "Weight (€)").replace("accept", "Must Accept"),
        CLEAN.replace("007", CLEAN.lines().findFirst().orElseThrow() + "\n007"),
        CLEAN + "TOTAL,5,48,24,100.5,60,3,2,90,,\n",
        CLEAN + ",,,24,,,,,,,Sum:\n",
        CLEAN + "Total,,,24,100.5,,,,,,\n");
  }

  @ParameterizedTest
  @MethodSource("savedOtherwise")
  void aFileAsPeopleSaveItGivesTheCleanFilesJobs(String text) {
    assertThat(DraftText.of(Tables.read(text))).isEqualTo(JOBS);
  }

  @Test
  void theEncodingChangesNothing() {
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + CLEAN).getBytes(UTF_8),
            CLEAN.getBytes(UTF_16),
            CLEAN.getBytes(UTF_16LE),
            CLEAN.getBytes(Charset.forName("windows-1252")))) {
      assertThat(DraftText.of(TableReader.read("t", bytes, TableOptions.NONE, Set.of())))
          .isEqualTo(JOBS);
    }
  }

  @Test
  void everyRowAndColumnThatIsNotReadIsNamed() {
    Drafts drafts =
        Tables.read(
            "Orders\njob,release,due,duration,Remark,\na,0,9,1,x,y\n,,,,call back,\nSum,,,1,,\n");
    assertThat(drafts.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(
            "ignored columns \"Remark\" and F (no header)",
            "row 1 (\"Orders\") is above the header and is skipped",
            "row 4 (\"call back\") has nothing about a job and is skipped",
            "row 5 (\"Sum\") is a total and is skipped");
  }

  @Test
  void aJobMayBeCalledTotal() {
    assertThat(Tables.read(HEADER + "Total,0,9,1").jobs()).hasSize(1);
  }

  @Test
  void aGuessedCodePageIsSaidAtTheFirstNameItAffects() {
    byte[] cyrillic = (HEADER + "a,0,9,1\nДверь,0,9,1").getBytes(Charset.forName("windows-1251"));
    assertThat(TableReader.read("t", cyrillic, TableOptions.NONE, Set.of()).diagnostics())
        .extracting(Diagnostic::code, Diagnostic::line)
        .containsExactly(tuple("code-page", 3));
  }

  @Test
  void groupsThatDifferOnlyInCaseAreAWarning() {
    Drafts drafts = Tables.read("job,release,due,duration,group\na,0,9,1,resin\nb,0,9,1,Resin");
    assertThat(Tables.codes(drafts)).containsExactly("similar-groups");
  }

  @Test
  void aRowWithoutANameIsAnError() {
    assertThat(Tables.error(HEADER + "a,0,9,1\n\n,0,9,1").headline())
        .startsWith("t.csv:4:1: error: this job has no name")
        .contains("cell A4");
  }

  @Test
  void cellsThatMovedAreNoticed() {
    String header = "job,release,due,duration,weight,group\na,0,9,1,1,\n";
    assertThat(Tables.error(header + "b,0,9,1,1,5,resin").code()).isEqualTo("too-many-cells");
    assertThat(Tables.codes(Tables.read(header + "b,0,9,1,1,5,"))).containsExactly("uneven-row");
    assertThat(Tables.codes(Tables.read(header + "b,0,9,1,1"))).containsExactly("uneven-row");
  }

  @Test
  void aStrayQuotationMarkLosesNoRowSilently() {
    assertThat(Tables.error(HEADER + "a,0,9,1\nb,\"0,9,1\nc,0,9,1\n").headline())
        .startsWith("t.csv:3:3: error: this quotation mark is not closed");
    String notes = "job,release,due,duration,note\na,0,9,1,\"rush\nb,0,9,1,5\"\n";
    assertThat(Tables.codes(Tables.read(notes))).contains("swallowed-rows");
  }

  @Test
  void aBadCellIsQuotedAtItsOwnLineAndColumn() {
    assertThat(Tables.error("sep=;\njob;release;due;duration\n\"a;\nb\";0;9; soon\n").render())
        .startsWith(
            """
            t.csv:4:9: error: this is not a duration: "soon" in row 2, column "duration" (cell D2) \
            [bad-duration]
                4 | b";0;9; soon
                  |         ^^^^
            """);
  }

  @Test
  void theUsersHeadersReplaceTheStandardOnes() {
    var own = Map.of(Column.JOB, "Order no", Column.DUE, "promised");
    Drafts drafts =
        Tables.read(
            "ORDER NO,release,due,Promised,duration\na,0,5,9,1",
            new TableOptions(null, own, null, null, null));
    assertThat(DraftText.of(drafts)).containsExactly("a|0|9|1|||||||");
    assertThat(Tables.codes(drafts)).containsExactly("ignored-columns");
  }

  @Test
  void aMissingColumnIsOneErrorThatSuggestsAHeader() {
    assertThat(Tables.error("job,release,Due date,duration\na,0,9,1\nb,0,9,1").render())
        .contains("no column \"due\"", "{ due = \"Due date\" }", "--column due=\"Due date\"");
  }

  @Test
  void aColumnWithADefaultMayBeMissing() {
    byte[] table = "job;duration\na;1".getBytes(UTF_8);
    Drafts drafts =
        TableReader.read("t", table, TableOptions.NONE, Set.of(Column.RELEASE, Column.DUE));
    assertThat(DraftText.of(drafts)).containsExactly("a|||1|||||||");
  }

  @Test
  void aHeaderThatIsAlmostKnownIsAWarning() {
    Drafts drafts = Tables.read("job,release,due,duration,Weight (kg),failure costs\na,0,9,1,2,3");
    assertThat(DraftText.of(drafts)).containsExactly("a|0|9|1|||||||");
    assertThat(Tables.codes(drafts)).filteredOn("misspelt-column"::equals).hasSize(2);
  }

  @Test
  void headersThatContradictEachOtherAreRefused() {
    assertThat(Tables.error("job,release,due,duration,Due\na,0,9,1,8").code())
        .isEqualTo("repeated-column");
    assertThat(Tables.error("job,release,due,duration (h),repair time (min)\na,0,9,1,8").code())
        .isEqualTo("mixed-units");
  }

  @Test
  void manyBadCellsAreCounted() {
    List<Diagnostic> errors = Tables.errors(() -> Tables.read(HEADER + "a,0,9,x\n".repeat(2000)));
    assertThat(errors).hasSize(20);
    assertThat(errors.get(19).message()).endsWith("and 1980 more like it");
  }

  @Test
  void whatIsPastALimitIsRefusedByName(@TempDir Path folder) throws IOException {
    assertThat(Tables.read(HEADER + "a,0,9,1\n".repeat(10_000)).jobs()).hasSize(10_000);
    assertThat(Tables.error(HEADER + "a,0,9,1\n".repeat(10_001)).message()).contains("10000 jobs");
    assertThat(Tables.error(HEADER + ",".repeat(20_000)).message()).contains("16384 columns");
    Path huge = folder.resolve("huge.csv");
    try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((16 << 20) + 1);
    }
    assertThat(Tables.error(() -> TableReader.read(huge, TableOptions.NONE)).message())
        .contains("limit of 16 MB");
  }

  @Test
  void noDamageCrashesTheReader() {
    String dated =
        """
        sep=;
        Job;Release;Due;Duration (h);Weight;Repair time
        "a;b";04.01.2027 08:00;13/01/2027 1:30 PM;3:30;1.234,50 €;1 h 30 min
        c;2027-01-04;4 Jan 2028;1,5;(1'000);none
        """;
    for (String valid : List.of(CLEAN, dated)) {
      Damage.survives(
          3000,
          random -> Damage.mutate(valid.getBytes(UTF_8), random),
          bytes -> TableReader.read("t", bytes, TableOptions.NONE, Set.of()));
    }
  }
}
