package org.rwnt.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rwnt.report.internal.Samples.Sample;

class CsvReportTest {
  private static String csv(Sample sample) {
    return CsvReport.of(sample.problem(), sample.result());
  }

  private static List<CSVRecord> rows(String csv) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(csv.substring(1), format)) {
      return parser.getRecords();
    }
  }

  private static List<String> cells(String name) throws IOException {
    return rows(csv(Samples.named(List.of(name, "other")))).stream()
        .map(r -> r.get("job"))
        .toList();
  }

  @Test
  void thereIsARowForEachPlanAndJobWithDatesThatASpreadsheetReads() {
    assertThat(csv(Samples.datedPaintShop()))
        .hasLineCount(7)
        .startsWith(
            """
            \uFEFFplan,job,action,start,end,release,due,fixed_cost,failure_cost,level\r
            1,"doors",keep,2027-01-04 08:00,2027-01-04 08:12,2027-01-04 08:00,2027-01-05 09:08,0,60,0.4\r
            1,"panels",repair,2027-01-05 09:00,2027-01-05 09:15,2027-01-04 08:00,2027-01-05 09:16,0,0,0.6\r
            1,"frames",reject,,,2027-01-04 08:00,2027-01-05 09:02,30,0,0\r
            """);
  }

  @Test
  void theRowsOfTheCheapestPlanAddUpToTheSolversObjective() throws IOException {
    Sample sample = Samples.fortnight();
    Map<String, Double> costs = new HashMap<>();
    for (CSVRecord row : rows(csv(sample))) {
      double failure =
          Double.parseDouble(row.get("failure_cost")) * Double.parseDouble(row.get("level"));
      costs.merge(
          row.get("plan"), Double.parseDouble(row.get("fixed_cost")) + failure, Double::sum);
    }
    assertThat(costs.values().stream().min(Double::compare).orElseThrow())
        .isCloseTo(sample.result().objective().orElseThrow(), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+A1",
        "-A1",
        "@SUM(A1)",
        " =1",
        "＝1",
        "007",
        "1E5",
        "1-2",
        "3/4",
        "1.50",
        "12:30",
        "MAR1",
        "5%",
        "TRUE",
        "#N/A",
        "123456789012"
      })
  void aNameThatASpreadsheetWouldRunOrRewriteGetsAnApostrophe(String name) throws IOException {
    assertThat(cells(name)).contains("'" + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"PO-1042 A", "1042", "tür, \"塗装\"", "may", "e1", "a;b", "<img src=x>"})
  void anyOtherNameIsUnchanged(String name) throws IOException {
    assertThat(cells(name)).contains(name);
  }

  @Test
  void noFormulaStartsWhereASpreadsheetSplitsAtSemicolonsOrLineEnds() throws IOException {
    assertThat(cells("a;=1+1\n=2")).contains("a;'=1+1 =2");
  }

  @Test
  void aSweepLeadsEachRowWithItsBudgetAndCost() throws IOException {
    var problem = Samples.paintShop().problem();
    assertThat(rows(CsvReport.sweep(problem, Samples.sweep(problem, 0, 1))))
        .extracting(
            row -> row.get("budget") + " " + Math.round(Double.parseDouble(row.get("objective"))))
        .containsOnly("0 30", "1 54");
  }

  @Test
  void aResultWithoutAnAnswerHasOnlyTheHeader() {
    assertThat(csv(Samples.infeasible())).hasLineCount(1);
  }
}
