package org.rwnt.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;
import org.rwnt.model.ShopCalendar;
import org.rwnt.model.Timeline;
import org.rwnt.report.internal.Samples.Sample;
import org.rwnt.solver.Plan;
import org.rwnt.solver.Recourse;
import org.rwnt.solver.Result;
import org.rwnt.solver.Run;
import org.rwnt.solver.Status;

class HtmlReportTest {
  private static final Sample SHOP = Samples.paintShop();

  private static double percent(Element bar, String attribute) {
    return Double.parseDouble(bar.attr(attribute).replace("%", ""));
  }

  private static Problem withScenarios() {
    return SHOP.problem().toBuilder()
        .scenario("mild", Map.of("doors", 0.5, "panels", 0.25))
        .scenario("harsh", Map.of("doors", 1.0, "panels", 1.0))
        .build();
  }

  @Test
  void theDecisionComesFirstAndTheExplanationLast() {
    Document page = Jsoup.parse(HtmlReport.of(withScenarios(), Samples.explained().result()));
    assertThat(page.select("section").eachAttr("id"))
        .containsExactly("decision", "plans", "worst-case", "what-if", "scenarios", "explanation");
    assertThat(page.select("#objective").text()).isEqualTo("54");
    assertThat(page.select("#accepted bdi").eachText()).containsExactly("doors", "panels");
    assertThat(page.select("#explanation").text()).contains("doors accept 120 +66", "70 +16");
  }

  @Test
  void barsAreDrawnToScale() {
    Element panels = Jsoup.parse(SHOP.html()).select("#plan-1 tbody tr").get(1);
    Element repair = panels.expectFirst(".fix");
    assertThat(percent(panels.expectFirst(".window"), "width")).isEqualTo(100);
    assertThat(percent(panels.expectFirst(".run"), "x")).isCloseTo(100 * 12 / 28.0, within(0.01));
    assertThat(percent(repair, "x")).isCloseTo(100 * 24 / 28.0, within(0.01));
    assertThat(percent(repair, "width")).isCloseTo(100 * 3 / 28.0, within(0.01));
  }

  @Test
  void closedHoursFillTheGapBetweenAJobThatEndsWithAShiftAndTheNext() {
    Document page = Jsoup.parse(Samples.datedPaintShop().html());
    List<Element> runs = page.select("#plan-1 .run");
    double closes = percent(runs.get(0), "width");
    double opens = percent(runs.get(1), "x");
    assertThat(opens - closes).isStrictlyBetween(5.0, 25.0);
    assertThat(page.expectFirst("#backdrop .closed").attr("d"))
        .isEqualTo("M" + closes + " 0v1H" + opens + "v-1z");
    assertThat(page.select("#plan-1").text()).contains("Mon 4 Jan 08:12", "Tue 5 Jan 09:00");
  }

  @Property(seed = "1", tries = 60)
  void anyHorizonGivesAVisibleBarAndALabelledAxis(
      @ForAll @IntRange(max = 26) int doublings,
      @ForAll @IntRange(max = 3) int kind,
      @ForAll boolean farDue) {
    long duration = 1L << doublings;
    long release = kind == 0 ? 1_800_000_000_000L : kind * 170L;
    long due = release + (farDue ? 100_000_000 : duration);
    Problem.Builder problem =
        Problem.builder().job(Job.builder("a").window(release, due).duration(duration).build());
    ShopCalendar nights = ShopCalendar.builder().shift(DayOfWeek.FRIDAY, 22 * 60, 6 * 60).build();
    if (kind > 0) {
      ShopCalendar calendar = kind == 1 ? ShopCalendar.always() : nights;
      problem.timeline(Timeline.of(calendar, LocalDateTime.parse("2027-01-04T08:07")));
    }
    Plan plan =
        Plan.builder().schedule(List.of(Run.of("a", release, release + duration, false))).build();
    Result result =
        Result.builder(Status.OPTIMAL)
            .objective(0)
            .accepted(List.of("a"))
            .plans(List.of(plan))
            .build();
    Document page = Jsoup.parse(HtmlReport.of(problem.build(), result));
    assertThat(percent(page.expectFirst(".gantt .run"), "width")).isBetween(30.0, 100.0);
    assertThat(page.select(".gantt text"))
        .isNotEmpty()
        .allSatisfy(label -> assertThat(percent(label, "x")).isBetween(0.0, 100.0));
  }

  @Test
  void aScenarioNamesTheCheapestPlanAndSaysIfItExceedsTheBudget() {
    List<Element> scenarios =
        Jsoup.parse(HtmlReport.of(withScenarios(), SHOP.result())).select(".scenario");
    assertThat(scenarios.get(0).text()).contains("mild within the budget", "plan 2, at 40.");
    assertThat(scenarios.get(1).text()).contains("harsh exceeds the budget", "plan 2, at 70.");
  }

  @Test
  void aScenariosOwnPlanIsDrawnOnlyIfItIsCheaper() {
    Plan first = SHOP.result().plans().get(0);
    Plan second = SHOP.result().plans().get(1);
    Result onePlan = SHOP.result().toBuilder().plans(List.of(first)).build();
    Map<String, Recourse> exact = Map.of("mild", Recourse.builder(second, 40).build());
    assertThat(
            Jsoup.parse(HtmlReport.of(withScenarios(), onePlan, exact))
                .select(".scenario .plan")
                .text())
        .contains("made for it costs 40", "doors repair 0 15");
    assertThat(
            Jsoup.parse(HtmlReport.of(withScenarios(), SHOP.result(), exact))
                .select(".scenario .plan"))
        .isEmpty();
  }

  @Test
  void everyPlanHasItsChartAtAHundredJobsAndTwentyPlans() {
    Document page = Jsoup.parse(Samples.large(100, 20).html());
    assertThat(page.select("#plans .gantt tbody"))
        .hasSize(20)
        .allMatch(rows -> rows.childrenSize() == 100);
    assertThat(page.select("details[open]").eachAttr("id")).containsExactly("plan-1");
  }

  @Test
  void resultsWithoutPlansToDrawStillMakeAPage() {
    assertThat(Jsoup.parse(Samples.infeasible().html()).select("#conflict tbody th").eachText())
        .containsExactly("a", "b");
    assertThat(Jsoup.parse(Samples.unknown().html()).text()).contains("at least 12.50");
    assertThat(Jsoup.parse(Samples.solved(Problem.builder().build()).html()).text())
        .contains("Accept 0 of 0 jobs");
  }

  @Test
  void aSweepPlotsAPointForEachBudgetAtItsCost() {
    Problem problem = SHOP.problem();
    Document page = Jsoup.parse(HtmlReport.sweep(problem, Samples.sweep(problem, 0, 1, 2)));
    assertThat(page.select("circle title").eachText())
        .containsExactly("Budget 0: 30", "Budget 1: 54", "Budget 2: 70");
    double[] y = page.select("circle").stream().mapToDouble(c -> percent(c, "cy")).toArray();
    assertThat((y[0] - y[1]) / (y[0] - y[2])).isCloseTo(24 / 40.0, within(0.001));
  }

  @Test
  void aSweepOfOneBudgetOrNoAnswerHasNoBrokenCoordinates() {
    Problem empty = Problem.builder().build();
    Sample infeasible = Samples.infeasible();
    assertThat(HtmlReport.sweep(empty, Samples.sweep(empty, 0)))
        .contains("cx=\"545.0\" cy=\"330.0\"");
    assertThat(HtmlReport.sweep(infeasible.problem(), List.of(infeasible.result())))
        .contains("No budget has an answer")
        .doesNotContain("<circle");
  }
}
