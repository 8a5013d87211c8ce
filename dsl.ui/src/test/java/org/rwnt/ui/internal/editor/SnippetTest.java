package org.rwnt.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rwnt.ide.internal.services.Span;

class SnippetTest {
  @Test
  void placeholdersBecomeFieldsAndLinesTakeTheDocumentsBreakAndIndent() {
    assertThat(Snippet.parse("job ${1:a} {\n\tduration ${2:10}$0\n}", "\r\n "))
        .isEqualTo(
            new Snippet(
                "job a {\r\n   duration 10\r\n }", List.of(new Span(4, 5), new Span(21, 23)), 23));
  }

  @Test
  void aNameThatLooksLikeAPlaceholderStaysText() {
    assertThat(Snippet.parse("\"\\$1 \\\\ \\}\"", "\n"))
        .isEqualTo(new Snippet("\"$1 \\ }\"", List.of(), 8));
  }
}
