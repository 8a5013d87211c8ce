package org.rwnt.dsl.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rwnt.dsl.internal.DraftText;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.io.Diagnostic;

class CellsTest {
  private static String table(String delimiter, String... cells) {
    String header = String.join(delimiter, "job", "release", "due", "duration", "weight");
    return header + "\na" + delimiter + "\"" + String.join("\"" + delimiter + "\"", cells) + "\"\n";
  }

  private static JobDraft first(String table) {
    return Tables.read(table).jobs().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ; | 12,5             | 12.5
          , | 12,5             | 12.5
          ; | 12.5             | 12.5
          ; | 1.234,50 €       | 1234.5
          , | $1,234.50        | 1234.5
          , | 1,234,567        | 1234567
          ; | 1.234.567        | 1234567
          ; | 1 234,5          | 1234.5
          ; | 1\u202F234\u00A0€ | 1234
          ; | CHF 1’234.50     | 1234.5
          , | ₹1,23,456.5      | 123456.5
          ; | 12,- EUR         | 12
          ; | 250 kr.          | 250
          , | R$ 40            | 40
          , | 1.5E+03          | 1500
          , | .5               | 0.5
          ; | 0.125            | 0.125
          , | 1.234            | 1.234
          ; | 1,234            | 1.234
          , | １２             | 12
          , | '12              | 12
          , | −5               | -5
          , | ($5.00)          | -5
          , | -$5              | -5
          , | NONE             | <none>
          """)
  void aNumberIsReadAsItWasMeant(String delimiter, String cell, String value) {
    Drafts drafts = Tables.read(table(delimiter, "0", "9", "1", cell));
    assertThat(DraftText.of(drafts.jobs().get(0).weight())).isEqualTo(value);
    assertThat(drafts.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "abc", "12 kg", "5k", "5 k€", "50%", "1,2,3", "1.2.3", "12 34", "-", "5-", "NaN", "=1+1",
        "#DIV/0!", "1e", "3-4"
      })
  void whatIsNotANumberIsRefusedWithItsRowColumnAndValue(String cell) {
    assertThat(Tables.error(table(",", "0", "9", "1", cell)).headline())
        .isEqualTo(
            "t.csv:2:15: error: this is not a number: \""
                + cell
                + "\" in row 2, column \"weight\" (cell E2) [bad-number]");
  }

  @Test
  void anotherCellSettlesTheDecimalMark() {
    String table = table(";", "0", "9", "1", "1.200");
    assertThat(DraftText.of(first(table + "b;0;9;1;2,5").weight())).isEqualTo("1200");
    assertThat(DraftText.of(first(table + "b;0;9;1;2.5").weight())).isEqualTo("1.2");
    assertThat(Tables.error(table + "b;0;9;1;2.5\nc;0;9;1;2,5").code())
        .isEqualTo("ambiguous-number");
  }

  @Test
  void likelyThousandsAreReadWithAWarning() {
    for (String table :
        new String[] {table(",", "0", "9", "1", "1,200"), table(";", "0", "9", "1", "1.200 €")}) {
      assertThat(DraftText.of(first(table).weight())).isEqualTo("1200");
      assertThat(Tables.codes(Tables.read(table))).containsExactly("assumed-thousands");
    }
    assertThat(DraftText.of(first(table(";", "0", "1.200", "1", "1")).due())).isEqualTo("1200");
  }

  @Test
  void anAmbiguousNumberSaysHowToSettleIt() {
    String table = table(";", "0", "9", "1", "1.200");
    assertThat(Tables.error(table).render())
        .contains("1200 or 1.2", "cell E2", "{ decimal comma }", "--decimal comma");
    var comma = new TableOptions(null, Map.of(), null, null, ',');
    assertThat(DraftText.of(Tables.read(table, comma))).containsExactly("a|0|9|1|1200||||||");
    assertThat(Tables.error(() -> Tables.read(table + "b;0;9;1;2.5", comma)).message())
        .contains("not a number with a decimal comma");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-01-04                     | 2027-01-04
          2027-01-04 08:00               | 2027-01-04T08:00
          2027-01-04T08:00:00.000        | 2027-01-04T08:00
          2027/1/4 8:05                  | 2027-01-04T08:05
          2027年1月4日                   | 2027-01-04
          04.01.2027 08:00               | 2027-01-04T08:00
          Mo, 4.1.27, 8:00 Uhr           | 2027-01-04T08:00
          13/01/2027                     | 2027-01-13
          13-01-2027 08h30               | 2027-01-13T08:30
          1/13/27 1:30 PM                | 2027-01-13T13:30
          1/13/2027 12:15:00\u202FAM     | 2027-01-13T00:15
          01/01/2027 12 pm               | 2027-01-01T12:00
          04-Jan-27                      | 2027-01-04
          4. März 2027                   | 2027-03-04
          Monday, January 4th, 2027 8:00 | 2027-01-04T08:00
          Mar 4, 2027                    | 2027-03-04
          2027-01-04 24:00               | 2027-01-05T00:00
          2027-01-04 08:00:30            | 2027-01-04T08:01
          """)
  void aDateIsReadAsItWasMeant(String cell, String value) {
    assertThat(DraftText.of(first(table(",", cell, "2028-01-01", "1 h", "1")).release()))
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-02-30", "31/31/2027", "2027-01-04 25:00", "2027-01-04T08:00Z", "2027-01-04 08:00+01:00",
    "08:00", "4 Jan", "soon", "none", "1/13/2027 13:00 PM"
  })
  void whatIsNotADateIsRefused(String cell) {
    assertThat(Tables.error(table(",", cell, "2028-01-01", "1 h", "1")).code())
        .isEqualTo("bad-date");
  }

  @Test
  void aWordInAWindowDoesNotMakeTheTableDated() {
    assertThat(Tables.error(table(",", "0", "soon", "3", "1")).code()).isEqualTo("bad-date");
  }

  @Test
  void secondsNeverWidenAWindow() {
    Drafts drafts = Tables.read(table(",", "2027-01-04", "2027-01-04 23:59:59", "1 h", "1"));
    assertThat(DraftText.of(drafts.jobs().get(0).due())).isEqualTo("2027-01-04T23:59");
    assertThat(Tables.codes(drafts)).containsExactly("seconds-in-date");
  }

  @Test
  void anotherCellSettlesTheOrderOfDayAndMonth() {
    assertThat(DraftText.of(first(table(",", "01/02/2027", "13/02/2027", "1 h", "1")).release()))
        .isEqualTo("2027-02-01");
    assertThat(DraftText.of(first(table(",", "01/02/2027", "02/13/2027", "1 h", "1")).release()))
        .isEqualTo("2027-01-02");
    assertThat(Tables.error(table(",", "13/01/2027", "02/13/2027", "1 h", "1")).message())
        .contains("others with the month");
  }

  @Test
  void ambiguousDatesAreOneErrorThatSaysHowToSettleThem() {
    String table = table(",", "01/02/2027", "03/04/2027", "1 h", "1");
    assertThat(Tables.error(table).render())
        .contains("2027-02-01 or 2027-01-02", "cell B2", "1 more like it")
        .contains("{ dates day first }", "--dates day-first");
    assertThat(
            DraftText.of(Tables.read(table, new TableOptions(null, Map.of(), false, null, null))))
        .containsExactly("a|2027-01-02|2027-03-04|60 min|1||||||");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3:30         | 210 min
          03:30:00     | 210 min
          27:05        | 1625 min
          3 h 30 min   | 210 min
          3h30         | 210 min
          PT3H30M      | 210 min
          1,5 Std.     | 90 min
          1.5 hours    | 90 min
          1.33333333 h | 80 min
          0.01 h       | 0.6 min
          90 mins      | 90 min
          0            | 0 min
          """)
  void aDurationIsReadAsItWasMeant(String cell, String value) {
    assertThat(DraftText.of(first(table(";", "2027-01-04", "2027-01-05", cell, "1")).duration()))
        .isEqualTo(value);
  }

  @Test
  void aBareDurationInADatedTableNeedsAUnit() {
    String table = table(",", "2027-01-04", "2027-01-05", "3", "1");
    Diagnostic error = Tables.error(table);
    assertThat(error.render()).contains("\"3\" in row 2", "{ durations in h }", "--durations h");
    var minutes = new TableOptions(null, Map.of(), null, 1, null);
    assertThat(DraftText.of(Tables.read(table, minutes).jobs().get(0).duration()))
        .isEqualTo("3 min");
    assertThat(DraftText.of(first(table.replace("duration", "Duration (h)")).duration()))
        .isEqualTo("180 min");
    assertThat(Tables.error(table.replace("\"3\"", "2 days")).code()).isEqualTo("bad-duration");
  }

  @Test
  void namesStayText() {
    String rows = "007,0,9,1\n\"=\"\"008\"\"\",0,9,1\n'=1+1,0,9,1\n't Hooft,0,9,1\nnone,0,9,1\n";
    assertThat(Tables.read("job,release,due,duration\n" + rows).jobs())
        .extracting(JobDraft::name)
        .containsExactly("007", "008", "=1+1", "'t Hooft", "none");
  }

  @Test
  void aYesIsNotADecision() {
    assertThat(Tables.error("job,release,due,duration,must\na,0,9,1,yes").code())
        .isEqualTo("bad-must");
  }
}
