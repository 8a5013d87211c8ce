package org.rwnt.ide.internal.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** An editor asks about texts in every state of repair. */
class EditedModelTest {
  private static final String MODEL =
      """
      model "Shop" // title
      budget 1  budget 0.5 for resin
      calendar { Mon .. Fri 08:00 .. 12:00, 13:00 .. 17:00  closed 2027-01-06 }
      defaults { failure costs 20  repair takes 1.5 h costs 2  group resin }
      job "a 😀" { window 2027-01-04 08:00 .. 2027-01-05  duration 3 h 30 min  must accept }
      /* next */ job b {
        window 2027-01-04 .. 2027-01-04  duration 7 h  no group
      }
      jobs from "t.csv" sheet s { due = "Promised"  dates day first }
      scenario bad { b fails 0.5 }
      """;

  @Test
  void everyServiceAnswersWithinEveryPrefixOfAModel() {
    for (int end = 0; end <= MODEL.length(); end++) {
      askAll(MODEL.substring(0, end), end);
    }
  }

  @Test
  void everyServiceAnswersWithinADamagedModel() {
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      StringBuilder text = new StringBuilder(MODEL);
      int at = 0;
      for (int damage = random.nextInt(3); damage >= 0; damage--) {
        at = random.nextInt(text.length());
        int from = random.nextInt(MODEL.length() - 20);
        text.replace(at, at + random.nextInt(20), MODEL.substring(from, from + random.nextInt(20)));
      }
      askAll(text.toString(), at);
    }
  }

  private static void askAll(String text, int caret) {
    EditedModel model = EditedModel.of(text, null);
    List<Span> spans = new ArrayList<>();
    for (Finding finding : model.findings()) {
      spans.add(finding.span());
      model
          .fixes(finding)
          .forEach(fix -> assertThat(Edit.apply(text, fix.edits())).isNotEqualTo(text));
    }
    for (Symbol symbol : model.outline()) {
      spans.add(symbol.span());
      assertThat(symbol.name()).as(text).isNotBlank();
      assertThat(symbol.nameSpan().start()).as(text).isGreaterThanOrEqualTo(symbol.span().start());
      assertThat(symbol.nameSpan().end()).as(text).isLessThanOrEqualTo(symbol.span().end());
    }
    model.complete(caret).forEach(proposal -> spans.add(proposal.span()));
    model.hover(Math.max(0, caret - 1)).ifPresent(hover -> spans.add(hover.span()));
    model.definition(caret).ifPresent(spans::add);
    model.folds().forEach(fold -> spans.add(fold.span()));
    model.highlights().forEach(highlight -> spans.add(highlight.span()));
    model.format().forEach(edit -> spans.add(edit.span()));
    assertThat(spans)
        .as(text)
        .allMatch(s -> 0 <= s.start() && s.start() <= s.end() && s.end() <= text.length());
  }
}
