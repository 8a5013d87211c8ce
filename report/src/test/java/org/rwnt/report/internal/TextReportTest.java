package org.rwnt.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rwnt.report.internal.Samples.Sample;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.Status;
import org.rwnt.solver.StopReason;

class TextReportTest {
  private static final Sample SHOP = Samples.paintShop();

  @Test
  void theDecisionAndItsCostComeFirstAndThenEachPlan() {
    assertThat(SHOP.text())
        .isEqualTo(
            """
            Paint shop
            Accept 2 of 3 jobs: worst-case cost 54 (optimal)

            Accept: doors, panels
            Reject: frames

            Worst failures at budget 1: panels 0.6, doors 0.4
            The cost then, with plan 1:
              Rejected jobs  30
              Failures       24
              Total          54

            Once the failures are known, use the cheapest of these 2 plans.

            Plan 1 costs 30 if nothing fails
              Job     Action  Start  End  Cost
              doors   keep        0   12  60 x level
              panels  repair     12   27  0

            Plan 2 costs 30 if nothing fails
              Job     Action  Start  End  Cost
              doors   repair      0   15  0
              panels  keep       15   27  40 x level
            """);
  }

  @Test
  void aDatedModelShowsDatesTheSameInEveryLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(Samples.datedPaintShop().text())
          .contains("panels  repair  Tue 2027-01-05 09:00  Tue 2027-01-05 09:15", "panels 0.6");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void anEarlyStopGivesItsReasonTheGapAndTheBound() {
    Result.Builder cut = SHOP.result().toBuilder().status(Status.FEASIBLE).bound(40.5);
    assertThat(SHOP.with(cut.stopReason(StopReason.TIME_LIMIT)).text())
        .contains(
            "(feasible, gap 25%)", "stopped at the time limit", "None costs less than 40.50.");
  }

  @ParameterizedTest
  @CsvSource({
    "54, The limit of 2 plans costs nothing",
    "50, 'costs 4: with unlimited plans the optimum is 50.'"
  })
  void aPlanLimitIsPriced(double unlimited, String sentence) {
    Result.Builder limited = SHOP.result().toBuilder().planLimit(2).unlimitedObjective(unlimited);
    assertThat(SHOP.with(limited).text()).contains(sentence);
  }

  @Test
  void thePlanForACalmDayIsNamedIfItIsNotTheFirst() {
    Plan away = Plan.builder().outsourced(SHOP.result().accepted()).build();
    Sample second =
        SHOP.with(SHOP.result().toBuilder().plans(List.of(away, SHOP.result().plans().get(0))));
    assertThat(second.text()).contains("If nothing fails, that is plan 2.", "Plan 1 costs 210");
  }

  @Test
  void aResultWithoutAnAnswerSaysWhatIsKnown() {
    assertThat(Samples.unknown().text()).contains("No answer", "at least 12.50");
    assertThat(Samples.infeasible().text())
        .containsSubsequence("Infeasible", "a          0   10", "b          1   12", "must accept");
  }

  @Test
  void anExplanationTellsInfeasibleFromNotComputed() {
    assertThat(Samples.explained().text().replaceAll(" +", " "))
        .containsSubsequence(
            "one fixed plan 70 +16",
            "doors accept 120 +66",
            "frames reject infeasible",
            "panels accept not computed");
  }

  @Test
  void aSweepSeesAChangeAcrossABudgetWithoutAnAnswer() {
    Result other =
        SHOP.result().toBuilder().budget(3).accepted(List.of("frames", "panels")).build();
    Result none = Samples.unknown().result().toBuilder().budget(2).build();
    assertThat(TextReport.sweep(SHOP.problem(), List.of(SHOP.result(), none, other)))
        .containsSubsequence(
            "changes at budget 3.", "unknown", "Now accepted: frames", "Now rejected: doors");
    assertThat(TextReport.sweep(SHOP.problem(), List.of(SHOP.result(), SHOP.result())))
        .contains("the same at every budget.");
  }

  @Test
  void aRecourseSaysWhenTheFailuresExceedTheBudget() {
    Recourse recourse =
        Recourse.builder(SHOP.result().plans().get(1), 70).withinBudget(false).build();
    Map<String, Double> levels = Map.of("doors", 1.0, "panels", 1.0);
    assertThat(TextReport.recourse(SHOP.problem(), SHOP.result(), levels, recourse))
        .containsSubsequence("costs 70", "exceed the budget", "plan 2, at 70", "doors   repair");
  }

  @Test
  void namesCannotControlTheTerminalOrForgeALine() {
    String text = Samples.named(List.of("a\u001b[2J\u009b", "b\nReject: c\r\u202E", "d, e")).text();
    assertThat(text).doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\n]]").contains("\"d, e\"");
    assertThat(text.lines().filter(line -> line.startsWith("Reject:"))).hasSize(1);
  }

  @Test
  void aThousandJobsKeepTheWholeDecisionButShortenThePlans() {
    Sample large = Samples.large(1000, 40);
    String text = large.text();
    String decision = text.substring(text.indexOf("Accept:"), text.indexOf("Reject:"));
    assertThat(decision.split("[,\\s]+")).containsAll(large.result().accepted());
    assertThat(text).contains("950 more jobs", "20 more plans", "--out plan.csv");
    assertThat(text.lines()).hasSizeLessThan(400).allMatch(line -> line.length() <= 100);
  }

  @ParameterizedTest
  @CsvSource({
    "53.99999999997, 54",
    "100.90909, 100.91",
    "2.5, 2.50",
    "0.0054321, 0.00543",
    "1e12, 1000000000000",
    "-1e-13, 0"
  })
  void costsAreRoundedWithoutHidingSmallOnes(double cost, String text) {
    assertThat(Numbers.cost(cost)).isEqualTo(text);
  }
}
