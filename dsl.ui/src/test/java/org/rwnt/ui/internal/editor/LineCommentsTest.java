package org.rwnt.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rwnt.ide.internal.services.Edit;
import org.rwnt.ide.internal.services.Span;

class LineCommentsTest {
  @Test
  void mixedLinesAreCommentedAtTheLeastIndentAndComeBackAsTheyWere() {
    String text = "  a\r\n\r\n    // b\r\n  c";
    assertThat(toggle(text)).isEqualTo("  // a\r\n\r\n  //   // b\r\n  // c");
    assertThat(toggle(toggle(text))).isEqualTo(text);
  }

  @Test
  void aCommentNeedsNoSpaceToBeRemoved() {
    assertThat(toggle("//a\n\t// b\n")).isEqualTo("a\n\tb\n");
  }

  @Test
  void linesOutsideTheSelectionStay() {
    String text = "a\nb\nc\n";
    assertThat(Edit.apply(text, LineComments.toggle(text, new Span(2, 4))))
        .isEqualTo("a\n// b\nc\n");
  }

  private static String toggle(String text) {
    return Edit.apply(text, LineComments.toggle(text, new Span(0, text.length())));
  }
}
