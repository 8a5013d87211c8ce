package org.rwnt.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.rwnt.ide.internal.services.Highlight;
import org.rwnt.ide.internal.services.Highlight.Kind;
import org.rwnt.ide.internal.services.Span;

/** Compares with a string that holds each character's colour. */
class TokensTest {
  private static final int LENGTH = 30;

  @Property(seed = "1", tries = 500)
  void charactersThatSurviveAnEditKeepTheirColour(@ForAll long seed) {
    Random random = new Random(seed);
    Tokens tokens = new Tokens();
    tokens.replace(draw(random));
    String before = colours(tokens, LENGTH);
    int offset = random.nextInt(LENGTH + 1);
    int removed = random.nextInt(LENGTH - offset + 1);
    int inserted = random.nextInt(4);

    tokens.edit(offset, removed, inserted);

    assertThat(colours(tokens, LENGTH - removed + inserted))
        .startsWith(before.substring(0, offset))
        .endsWith(before.substring(offset + removed));
  }

  @Property(seed = "1", tries = 500)
  void everyCharacterWhoseColourChangesIsRepainted(@ForAll long seed) {
    Random random = new Random(seed);
    Tokens tokens = new Tokens();
    List<Highlight> all = draw(random);
    tokens.replace(all.stream().filter(token -> random.nextInt(6) > 0).toList());
    String before = colours(tokens, LENGTH);

    Span repainted =
        tokens
            .replace(all.stream().filter(token -> random.nextInt(6) > 0).toList())
            .orElse(new Span(0, 0));

    assertThat(colours(tokens, LENGTH))
        .startsWith(before.substring(0, repainted.start()))
        .endsWith(before.substring(repainted.end()));
  }

  private static List<Highlight> draw(Random random) {
    List<Highlight> tokens = new ArrayList<>();
    for (int start = random.nextInt(3); start < LENGTH; start += random.nextInt(3)) {
      int end = Math.min(LENGTH, start + 1 + random.nextInt(5));
      tokens.add(new Highlight(new Span(start, end), Kind.values()[random.nextInt(6)]));
      start = end;
    }
    return tokens;
  }

  private static String colours(Tokens tokens, int length) {
    StringBuilder colours = new StringBuilder();
    for (Highlight token : tokens.within(0, Integer.MAX_VALUE)) {
      colours.append(" ".repeat(token.span().start() - colours.length()));
      colours.append(String.valueOf(token.kind().name().charAt(0)).repeat(token.span().length()));
    }
    return colours + " ".repeat(length - colours.length());
  }
}
