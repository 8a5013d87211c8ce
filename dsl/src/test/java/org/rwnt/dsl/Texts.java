package org.rwnt.dsl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rwnt.dsl.internal.Document;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Problem;

/** Models for the language's tests. */
final class Texts {
  static final Path RESOURCES = Path.of("src/test/resources/org/rwnt/dsl");

  /** Valid, and uses all of the grammar but {@code jobs from}. */
  static final String RICH =
      """
      // Über: a week
      model "Lackiererei Süd"
      budget 1.5
      budget 0.5 for resin
      defaults { failure costs 20  repair takes 1.5 h costs 3  outsource costs 90.25 }
      calendar {
        Mon .. Fri, Sun 08:00 .. 12:00, 13:00 .. 17:00 /* lunch */
        Sat 22:00 .. 06:00
        closed 2027-01-06, 2027-01-14 .. 2027-01-15
      }
      job tür_2 { window 2027-01-04 08:00 .. 2027-01-07  duration 3 h 30 min  group resin }
      job "PO-1042 I" {
        window 2027-01-05 .. 2027-01-11 12:00
        duration 45 min
        weight 12.5
        must accept
        no outsource
      }
      scenario "bad resin" { tür_2 fails 0.5  "PO-1042 I" fails 1 }
      """;

  private Texts() {}

  static Document parse(String text) {
    return Document.parse(SourceText.of("test.rwnt", text), null);
  }

  static Problem problem(String text) {
    return parse(text).load().problem();
  }

  static List<String> codes(String text) {
    return parse(text).diagnostics().stream().map(Diagnostic::code).toList();
  }

  static String resource(String name) throws IOException {
    return Files.readString(RESOURCES.resolve(name));
  }
}
