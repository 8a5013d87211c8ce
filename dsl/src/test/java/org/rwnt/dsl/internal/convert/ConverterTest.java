package org.rwnt.dsl.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.Models;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.RandomProblems;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;

class ConverterTest {
  private static final LocalDateTime MONDAY = LocalDateTime.of(2027, 1, 4, 8, 0);

  @TempDir Path folder;

  private static Job.Builder job(String name) {
    return Job.builder(name).window(0, 600).duration(5).failureCost(2.5).repair(3).outsourceCost(9);
  }

  private static Problem.Builder with(Job.Builder job) {
    return Problem.builder().job(job.build());
  }

  private Problem through(String name, Problem problem) {
    Converter.write(problem, folder.resolve(name));
    LoadOptions options = LoadOptions.builder().budget(problem.budget()).build();
    return Models.load(folder.resolve(name), options).problem();
  }

  @Test
  void aModelKeepsEverything() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Problem problem = RandomProblems.full(random);
      Converter.write(problem, folder.resolve("out.rwnt"));
      assertThat(Models.load(folder.resolve("out.rwnt")).problem()).isEqualTo(problem);
    }
  }

  @Test
  void aModelIsWrittenAsTheFormatterWouldLeaveIt() {
    Random random = new Random(3);
    for (int i = 0; i < 20; i++) {
      String text =
          ModelWriter.text(
              RandomProblems.full(random).toBuilder().scenario("empty", Map.of()).build());
      assertThat(Document.parse(SourceText.of("out.rwnt", text), null).formatted()).isEqualTo(text);
    }
  }

  @Test
  void aModelKeepsNightShiftsAndShiftsOfAWholeDay() {
    ShopCalendar calendar =
        ShopCalendar.builder()
            .shift(DayOfWeek.MONDAY, 22 * 60, 6 * 60)
            .shift(DayOfWeek.WEDNESDAY, 0, 24 * 60)
            .shift(DayOfWeek.FRIDAY, 6 * 60, 6 * 60)
            .build();
    Problem problem = with(job("a")).timeline(Timeline.of(calendar, MONDAY)).build();
    assertThat(through("out.rwnt", problem)).isEqualTo(problem);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "OUT.TSV"})
  void aTableKeepsTheJobs(String name) {
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      Problem problem = RandomProblems.jobsOnly(random);
      assertThat(through(name, problem)).isEqualTo(problem);
    }
  }

  @Test
  void noCellOfATableIsAFormula() throws IOException {
    Problem.Builder problem = Problem.builder();
    List.of("=1+1", "+1", "-1", "@A1").forEach(name -> problem.job(job(name).group(name).build()));
    assertThat(through("out.csv", problem.build())).isEqualTo(problem.build());
    try (var cells = CSVFormat.RFC4180.parse(Files.newBufferedReader(folder.resolve("out.csv")))) {
      assertThat(cells.stream().flatMap(row -> row.stream())).noneMatch(c -> c.matches("[-=+@].*"));
    }
  }

  @Test
  void aPublishedInstanceKeepsTheNumbersAndSaysWhatItLeavesOut() {
    Problem named = with(job("doors")).name("Shop").budget(1).build();
    assertThat(through("out.txt", named)).isEqualTo(with(job("j1")).budget(1).build());
    assertThat(folder.resolve("out.txt")).hasContent("1\n1 0 600 5 3 2.5 9\n");
    assertThat(Converter.write(named, folder.resolve("out.txt")))
        .extracting(Diagnostic::code)
        .containsExactly("budget-left-out", "title-left-out", "names-left-out");
  }

  @Test
  void whatWouldLoseMeaningIsRefusedAndNothingIsWritten() {
    ShopCalendar mondays = ShopCalendar.builder().shift(DayOfWeek.MONDAY, 0, 600).build();
    refused("out.csv", with(job("a")).timeline(Timeline.of(mondays, MONDAY)), "the calendar");
    refused("out.csv", with(job("a").group("g")).groupBudget("g", 1), "budgets of the groups");
    refused("out.csv", with(job("a")).scenario("s", Map.of("a", 1.0)), "the scenarios");
    refused("out.csv", with(job("a ")), "the name \"a \"");
    refused("out.rwnt", with(job("a\nb")), "the name \"a b\"");
    refused("out.txt", with(job("a")).timeline(Timeline.of(mondays, MONDAY)), "the dates");
    refused("out.txt", with(job("a").repair(1, 1)), "has a repair cost");
    refused("out.txt", with(job("a").pin(Pin.ACCEPT)), "must be accepted");
    refused("out.txt", with(job("a").pin(Pin.REJECT)), "must be rejected");
    refused("out.txt", with(job("a").group("g")), "is in a group");
    Job.Builder bare = Job.builder("a").window(0, 1).duration(1);
    refused("out.txt", with(bare), "cannot be repaired; that job \"a\" cannot be outsourced");
    refused("out.xlsx", with(bare), "must end in .rwnt, .csv, .tsv or .txt");
    assertThat(folder).isEmptyDirectory();
  }

  private void refused(String name, Problem.Builder problem, String loss) {
    assertThatThrownBy(() -> Converter.write(problem.build(), folder.resolve(name)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(loss);
  }

  @Test
  void theExampleWorkbookAndItsCsvExportAreTheSameOrders() throws IOException {
    Path examples = Path.of("../examples");
    Files.copy(examples.resolve("orders.csv"), folder.resolve("orders.csv"));
    String model = Files.readString(examples.resolve("week.rwnt"));
    Path copy = folder.resolve("week.rwnt");
    Files.writeString(copy, model.replace("\"orders.xlsx\" sheet \"Orders\"", "\"orders.csv\""));
    Problem week = Models.load(examples.resolve("week.rwnt")).problem();
    assertThat(week.jobs()).hasSize(30);
    assertThat(Models.load(copy).problem()).isEqualTo(week);
    assertThat(through("out.rwnt", week)).isEqualTo(week);
  }
}
