package org.rwnt.dsl.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rwnt.dsl.internal.Damage;
import org.rwnt.dsl.internal.DraftText;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.io.Diagnostic;

/** The fixture was saved by LibreOffice 7.4. Other workbooks are edits of it. */
class WorkbookTest {
  private static final byte[] SAVED = fixture();
  private static final String WEEK_2 = "xl/worksheets/sheet3.xml";

  @Test
  void aWorkbookSavedByLibreOfficeIsReadAsItLooks() {
    assertThat(DraftText.of(read(SAVED, "Week 1")))
        .containsExactly(
            "007|2027-01-04T08:00|2027-01-05|210 min|1200.5|2401|90 min|0.3||ACCEPT|resin",
            "008|2027-01-04|2027-01-08T12:30|1650 min|1234.5|30|70 min||90||resin",
            "tür_2|2027-01-05T06:00|2027-01-07T16:00|135 min|5|<none>||||REJECT|",
            "1042|2027-01-04T00:00|2027-01-09|1 min|1||||||");
  }

  @Test
  void theFirstSheetWithJobsIsReadAndTheOthersAreNamed() {
    Drafts drafts = read(SAVED, null);
    assertThat(drafts.jobs()).hasSize(4);
    assertThat(drafts.diagnostics().get(0).render())
        .contains("only sheet \"Week 1\"", "\"Week 2\" and \"Broken\"", "--sheet \"Week 2\"");
  }

  @Test
  void aSheetIsFoundByName() {
    assertThat(DraftText.of(read(SAVED, "week 2"))).containsExactly("late|0|10|4|||||||");
    assertThat(refusal(SAVED, "Wek 2").render()).contains("Did you mean \"Week 2\"?");
  }

  @Test
  void anErrorValueIsReportedWithItsSheetAndCell() {
    assertThat(refusal(SAVED, "Broken").headline())
        .isEqualTo(
            "t.xlsx:2:5: error: this cell shows an error: \"#DIV/0!\" in row 2, column \"Weight\""
                + " (cell E2 of sheet \"Broken\") [bad-formula]");
  }

  @Test
  void datesMayCountFrom1904() {
    byte[] mac =
        edit(SAVED, "xl/workbook.xml", xml -> xml.replace("date1904=\"false\"", "date1904=\"1\""));
    assertThat(DraftText.of(read(mac, "Week 1").jobs().get(0).due())).isEqualTo("2031-01-06");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c r="D2"><f>2+2</f></c>              | bad-formula
          <c r="D2"><f>2+2</f><v></v></c>       | bad-formula
          <c r="D2" t="e"><v>#N/A</v></c>       | bad-formula
          <c r="D2"><v>1e999999999</v></c>      | bad-formula
          <c r="D2" t="b"><v>1</v></c>          | bad-duration
          <c r="D2" t="d"><v>2027-01-04</v></c> | strict-workbook
          <c r="D2" t="s"><v>2000000000</v></c> | bad-workbook
          <c r="ZZZZZZ2"><v>1</v></c>           | bad-workbook
          <c r="D2"><v>1</c>                    | bad-workbook
          """)
  void aCellWithoutAUsableValueIsRefused(String cell, String code) {
    assertThat(refusal(withDuration(cell), "Week 2").code()).isEqualTo(code);
  }

  @Test
  void aZeroThatStandsInForAFormulasValueIsRefused() {
    byte[] zero = withDuration("<c r=\"D2\"><f>2+2</f><v>0</v></c>");
    assertThat(DraftText.of(read(zero, "Week 2"))).containsExactly("late|0|10|0|||||||");
    byte[] uncomputed =
        edit(
            zero, "xl/workbook.xml", xml -> xml.replace("<calcPr", "<calcPr fullCalcOnLoad=\"1\""));
    assertThat(refusal(uncomputed, "Week 2").message()).contains("has no saved value");
  }

  @Test
  void inlineTextIsRead() {
    byte[] inline = withDuration("<c t=\"inlineStr\"><is><t>5_x000D_</t></is></c>");
    assertThat(DraftText.of(read(inline, "Week 2"))).containsExactly("late|0|10|5|||||||");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mm-dd-yy                      | 46391              | 2027-01-04
          mm-dd-yy                      | 46391.5            | 2027-01-04 12:00
          [$-F800]dddd\\,\\ mmmm\\ dd   | 46391              | 2027-01-04
          m/d/yy h:mm                   | 46391.333333333299 | 2027-01-04 08:00
          h:mm AM/PM                    | 0.14583333333333   | 3:30
          [h]:mm:ss;@                   | 1.5                | 36:00
          [mm]                          | 0.0625             | 1:30
          [Red]#,##0.00\\ "USD"         | 12.5               | 12.5
          _-* #,##0\\ [$kr.-406]_-;\\-0 | 1200               | 1200
          0.00E+00                      | 1200               | 1200
          "PO-"0000                     | 42                 | PO-0042
          General" min"                 | 45                 | 45 min
          General                       | 3.0000000000000004 | 3
          """)
  void theFormatTellsWhatANumberIs(String format, BigDecimal stored, String text) {
    assertThat(new CellFormat(format).cell(0, stored, false).text()).isEqualTo(text);
  }

  @Test
  void aWorkbookThatUnpacksToTooMuchIsRefusedWhateverSizeItDeclares() {
    byte[] large = rezip(SAVED, "docProps/thumbnail.jpeg", old -> new byte[65 << 20]);
    assertThat(refusal(large, null).message()).contains("unpacks to more than the limit of 64 MB");
    ByteBuffer zip = ByteBuffer.wrap(large).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + 4 <= large.length; at++) {
      if (zip.getInt(at) == 65 << 20) {
        zip.putInt(at, 100);
      }
    }
    assertThat(refusal(large, null).message()).contains("unpacks to more than the limit of 64 MB");
  }

  @Test
  void aHugeCellIsRefused() {
    String cell = "<c t=\"inlineStr\"><is><t>" + "x".repeat(2 << 20) + "</t></is></c>";
    assertThat(refusal(withDuration(cell), null).message()).contains("cell of more than the limit");
  }

  @Test
  void whatIsNotAWorkbookSaysWhatToDo() {
    byte[] old = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0};
    assertThat(refusal(old, null).code()).isEqualTo("old-workbook");
    assertThat(refusal(Arrays.copyOf(SAVED, 3000), null).code()).isEqualTo("bad-workbook");
  }

  @Test
  void noDamageCrashesTheReader() {
    List<String> parts =
        List.of(
            "xl/worksheets/sheet2.xml",
            "xl/sharedStrings.xml",
            "xl/styles.xml",
            "xl/workbook.xml",
            "xl/_rels/workbook.xml.rels");
    Damage.survives(
        600,
        random ->
            random.nextInt(4) == 0
                ? Damage.mutate(SAVED, random)
                : rezip(
                    SAVED,
                    parts.get(random.nextInt(parts.size())),
                    xml -> Damage.mutate(xml, random)),
        bytes -> read(bytes, null));
  }

  private static Drafts read(byte[] bytes, String sheet) {
    var options = new TableOptions(sheet, Map.of(), null, null, null);
    return TableReader.read("t.xlsx", bytes, options, Set.of());
  }

  private static Diagnostic refusal(byte[] bytes, String sheet) {
    return Tables.error(() -> read(bytes, sheet));
  }

  private static byte[] withDuration(String cell) {
    return edit(SAVED, WEEK_2, xml -> xml.replaceFirst("<c r=\"D2\".*?</c>", cell));
  }

  private static byte[] edit(byte[] book, String part, UnaryOperator<String> change) {
    return rezip(book, part, xml -> change.apply(new String(xml, UTF_8)).getBytes(UTF_8));
  }

  /** A workbook with one part changed or added. */
  private static byte[] rezip(byte[] book, String part, UnaryOperator<byte[]> change) {
    var bytes = new ByteArrayOutputStream();
    try (var in = new ZipInputStream(new ByteArrayInputStream(book));
        var out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      byte[] old = {};
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (entry.getName().equals(part)) {
          old = in.readAllBytes();
        } else {
          out.putNextEntry(new ZipEntry(entry.getName()));
          in.transferTo(out);
        }
      }
      out.putNextEntry(new ZipEntry(part));
      out.write(change.apply(old));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] fixture() {
    try (var in = WorkbookTest.class.getResourceAsStream("libreoffice.xlsx")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
