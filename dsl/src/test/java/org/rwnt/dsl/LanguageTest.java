package org.rwnt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.rwnt.dsl.Texts.codes;
import static org.rwnt.dsl.Texts.problem;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.dsl.internal.syntax.Grammars;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.model.Job;
import org.rwnt.model.Pin;
import org.rwnt.model.Problem;
import org.rwnt.solver.SolveOptions;
import org.rwnt.solver.Solver;

class LanguageTest {
  private static final Path PAINT_SHOP = Path.of("../examples/paint-shop.rwnt");

  private static Job.Builder job(String name, long release, long due, long duration) {
    return Job.builder(name).window(release, due).duration(duration);
  }

  @Test
  void thePaintShopIsTheProblemOfItsStory() {
    List<Job> jobs =
        Stream.of(
                job("frames", 0, 14, 10).weight(30).failureCost(20).repair(5),
                job("doors", 0, 20, 12).weight(100).failureCost(60).repair(3),
                job("panels", 0, 28, 12).weight(50).failureCost(40).repair(3))
            .map(job -> job.outsourceCost(90).build())
            .toList();
    assertThat(Models.load(PAINT_SHOP).problem())
        .isEqualTo(Problem.builder().name("Paint shop").budget(1).jobs(jobs).build());
  }

  @Test
  void thePaintShopCosts54() {
    var result =
        Solver.solve(Models.load(PAINT_SHOP).formulation(), SolveOptions.builder().build());
    assertThat(result.objective()).hasValueCloseTo(54.0, within(1e-6));
  }

  @Test
  void clausesLeftOutHaveTheirStatedMeaning() {
    Problem problem = problem("job a{duration 2 window 0..5}");
    Job job = problem.jobs().get(0);
    assertThat(problem.budget()).isZero();
    assertThat(problem.name()).isEmpty();
    assertThat(job.weight()).isEqualTo(1);
    assertThat(job.failureCost()).isZero();
    assertThat(job.repairTime()).isEmpty();
    assertThat(job.outsourceCost()).isEmpty();
    assertThat(job.pin()).isEqualTo(Pin.FREE);
    assertThat(job.group()).isEmpty();
  }

  @Test
  void defaultsFillWholeClausesAndYieldToOptOuts() {
    Problem problem =
        problem(
            """
            job all {}
            job own { repair takes 1  must reject  weight 0 }
            job none { no failure  no repair  no outsource  no must  no group }
            defaults {
              window 1 .. 9  duration 2  weight 7  failure costs 3  repair takes 4 costs 5
              outsource costs 6  must accept  group g
            }
            budget 0.5 for g  budget 2
            """);
    Job.Builder all = job("all", 1, 9, 2).weight(7).repair(4, 5).pin(Pin.ACCEPT);
    Job.Builder own = job("own", 1, 9, 2).weight(0).repair(1, 0).pin(Pin.REJECT);
    assertThat(problem.jobs())
        .containsExactly(
            all.failureCost(3).outsourceCost(6).group("g").build(),
            own.failureCost(3).outsourceCost(6).group("g").build(),
            job("none", 1, 9, 2).weight(7).build());
    assertThat(problem.groupBudgets()).containsExactly(entry("g", 0.5));
    assertThat(problem.budget()).isEqualTo(2);
  }

  @Test
  void everyKeywordIsALegalNameEverywhere() {
    Set<String> keywords = GrammarUtil.getAllKeywords(Grammars.access().getGrammar());
    List<String> words = keywords.stream().filter(word -> word.matches("\\p{L}+")).toList();
    assertThat(words).hasSizeGreaterThan(40);
    for (String word : words) {
      Problem problem =
          problem(
              "model @ budget 1 for @ job @ { group @ window 0..9 duration 1 } scenario @ { @ fails 1 }"
                  .replace("@", word));
      assertThat(problem.name()).contains(word);
      assertThat(problem.groupBudgets()).containsOnlyKeys(word);
      assertThat(problem.scenarios()).isEqualTo(Map.of(word, Map.of(word, 1.0)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tür_2", "Двери", "扉2", "दरवाज़ा", "درب\u200Cها", "𠮷野", "_1", "h30"})
  void anIdentifierMayBeInAnyScript(String name) {
    String text = "job " + name + " { window 0..1 duration 1 }";
    assertThat(problem(text).jobs().get(0).name()).isEqualTo(name);
    assertThat(Names.write(name)).isEqualTo(name);
  }

  @Test
  void onlyQuoteAndBackslashAreEscapes() {
    assertThat(problem("model \"data\\new\\t \\\"x\\\" \\\\ // /* \\u0041\"").name())
        .contains("data\\new\\t \"x\" \\ // /* \\u0041");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "1st", "a\\", "\\\"", "\"", "a.b", "=1+1", "</script>", " a"})
  void aWrittenNameIsReadBack(String name) {
    assertThat(problem("model " + Names.write(name)).name()).contains(name);
  }

  @Test
  void namesThatLookAlikeAreOne() {
    String text =
        "job \"tu\u0308r\u00A0A\" { window 0..1 duration 1 } scenario s { \"tür A\" fails 1 }";
    assertThat(problem(text).scenarios().get("s")).containsOnlyKeys("tür A");
  }

  @Test
  void theLargestValuesAreExact() {
    String text =
        "job a { window 999999999999999..1000000000000000 duration 1.0 weight 1000000000000 }";
    assertThat(problem(text).jobs())
        .containsExactly(job("a", 999_999_999_999_999L, (long) 1e15, 1).weight(1e12).build());
  }

  @ParameterizedTest
  @CsvSource({"3 h 30 min, 210", "1.5 h, 90", "45 min, 45", "3h30min, 210", "0.1 h, 6"})
  void unitsCountMinutes(String written, long minutes) {
    String text = "job a { window 2027-01-04 .. 2027-01-04 duration " + written + " }";
    assertThat(problem(text).jobs()).containsExactly(job("a", 0, 1440, minutes).build());
  }

  /** 2027-01-04 is a Monday. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mon .. Fri 08:00 .. 12:00, 13:00 .. 17:00 | 2027-01-05 14:00 | 780
          Mon .. Fri 08:00 .. 16:00  closed 2027-01-05 .. 2027-01-06 | 2027-01-10 | 1440
          Sat .. Mon 08:00 .. 09:00 | 2027-01-10 | 180
          Mon, Wed 16:00 .. 24:00 | 2027-01-10 | 960
          Mon .. Tue 22:00 .. 06:00  closed 2027-01-05 | 2027-01-10 | 480
          Sun 22:00 .. 06:00 | 2027-01-04 24:00 | 360
          Mon 06:00 .. 06:00 | 2027-01-10 | 1440
          closed 2027-01-05 | 2027-01-06 | 2880
          """)
  void onlyWorkingHoursCount(String calendar, String due, long minutes) {
    String text =
        "job a { window 2027-01-04 .. " + due + " duration 1 h } calendar { " + calendar + " }";
    assertThat(problem(text).jobs()).containsExactly(job("a", 0, minutes, 60).build());
    assertThat(codes(text)).isEmpty();
  }

  @Test
  void timeIsCountedFromTheEarliestRelease() {
    Problem problem =
        problem(
            """
            job late { window 2027-03-29 .. 2027-03-29 10:00  duration 1 h  repair takes 0 }
            job early { window 2027-03-27 23:00 .. 2027-03-28  duration 1 h }
            """);
    assertThat(problem.timeline().orElseThrow().origin())
        .isEqualTo(LocalDateTime.of(2027, 3, 27, 23, 0));
    assertThat(problem.jobs())
        .containsExactly(
            job("late", 1500, 2100, 60).repair(0).build(), job("early", 0, 1500, 60).build());
  }

  @Test
  void aMissingBudgetMattersOnlyIfAJobCanFail() {
    assertThat(codes("job a { window 0..1 duration 1 }")).isEmpty();
    assertThat(codes("budget 0 job a { window 0..1 duration 1 failure costs 1 }")).isEmpty();
    assertThat(codes("budget 1 for g job a { window 0..1 duration 1 failure costs 1 group g }"))
        .containsExactly("no-budget");
  }
}
