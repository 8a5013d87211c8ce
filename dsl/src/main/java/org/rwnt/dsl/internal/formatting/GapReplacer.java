package org.rwnt.dsl.internal.formatting;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Collectors;
import org.eclipse.xtext.formatting2.IHiddenRegionFormatting;
import org.eclipse.xtext.formatting2.ITextReplacerContext;
import org.eclipse.xtext.formatting2.internal.HiddenRegionReplacer;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.syntax.Scanner;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.io.internal.SourceText;

/**
 * Writes the gap between two tokens. A comment keeps its text, and stays at the end of its line or
 * on a line of its own. Xtext's own replacer rewraps comments, and takes a non-breaking space for
 * one.
 */
final class GapReplacer extends HiddenRegionReplacer {
  private final boolean atStart;
  private final boolean atEnd;
  private final boolean opens;
  private final boolean closes;

  /** Whether the next token starts a line even if there is no comment. */
  private final boolean breaks;

  GapReplacer(IHiddenRegion region, IHiddenRegionFormatting formatting) {
    super(region, formatting);
    atStart = region.getPreviousSemanticRegion() == null;
    atEnd = region.getNextSemanticRegion() == null;
    opens = is(region.getPreviousSemanticRegion(), "{");
    closes = is(region.getNextSemanticRegion(), "}");
    breaks = formatting.getNewLineMin() != null;
  }

  private static boolean is(@Nullable ISemanticRegion token, String brace) {
    return token != null && token.getText().equals(brace);
  }

  @Override
  public ITextReplacerContext createReplacements(ITextReplacerContext context) {
    int inside = context.getIndentation() + (opens ? 1 : 0);
    int after = inside - (closes ? 1 : 0);
    int hanging = breaks ? 0 : 1;
    StringBuilder text = new StringBuilder();
    boolean ownLine = atStart;
    int lineBreaks = 0;
    for (Token token : Scanner.tokens(getRegion().getText())) {
      if (token.kind() == Token.Kind.SPACE) {
        lineBreaks = lineBreaks(token.text());
        continue;
      }
      if (!(atStart && text.isEmpty())) {
        int lines = Math.min(lineBreaks, mostLineBreaks(ownLine));
        text.append(separator(context, lines, inside + hanging, " "));
      }
      ownLine |= lineBreaks > 0;
      text.append(comment(token.text(), context.getNewLinesString(1)));
      lineBreaks = 0;
    }
    if (!(atStart && text.isEmpty())) {
      String space = text.isEmpty() ? requireNonNullElse(getFormatting().getSpace(), "") : " ";
      int lines = lastLineBreaks(lineBreaks, !text.isEmpty(), ownLine);
      text.append(separator(context, lines, after + hanging, space));
    }
    context.addReplacement(getRegion().replaceWith(text.toString()));
    return context.withIndentation(after);
  }

  /** How many line breaks come just before the next token. */
  private int lastLineBreaks(int written, boolean commented, boolean commentOnOwnLine) {
    if (closes ? breaks : atEnd) {
      return 1;
    }
    if (!commented) {
      return breaks ? Math.max(1, Math.min(written, getFormatting().getNewLineMax())) : 0;
    }
    int least = breaks && !commentOnOwnLine ? 1 : 0;
    return Math.max(least, Math.min(written, mostLineBreaks(commentOnOwnLine)));
  }

  /** A block does not start with a blank line. */
  private int mostLineBreaks(boolean pastFirstLine) {
    return opens && !pastFirstLine ? 1 : 2;
  }

  private static String separator(
      ITextReplacerContext context, int lines, int indentation, String space) {
    return lines == 0
        ? space
        : context.getNewLinesString(lines) + context.getIndentationString(indentation);
  }

  private static int lineBreaks(String space) {
    return (int) (space + " ").lines().count() - 1;
  }

  private static String comment(String comment, String lineEnd) {
    return SourceText.trim(comment).lines().collect(Collectors.joining(lineEnd));
  }
}
