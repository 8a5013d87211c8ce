package org.rwnt.ide.internal.services;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.syntax.Expectations;
import org.rwnt.dsl.internal.syntax.State;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.SourceText;

/** Mends a text that does not parse. */
final class SyntaxFixes {
  private static final Pattern CURLY_STRING = Pattern.compile("[“„‘'«]([^\"\\r\\n]*?)[”“’'»]");
  private static final Pattern COMMA_IN_A_NUMBER = Pattern.compile("(?<=\\d),(\\d+)");

  private final Analysis analysis;
  private final String text;
  private final Span span;

  SyntaxFixes(Analysis analysis, Span span) {
    this.analysis = analysis;
    this.span = span;
    text = analysis.text();
  }

  List<Fix> closeBlock() {
    return analysis.statementFrom(span.start()).map(analysis::span).stream()
        .map(
            block -> {
              boolean oneLine = Lines.lineEnd(text, span.start()) >= block.end();
              Edit brace =
                  oneLine
                      ? Edit.insert(block.end(), " }")
                      : Edit.insert(
                          Lines.pastComment(text, block.end()), Lines.lineBreak(text) + "}");
              return Fix.of("Close the block", brace);
            })
        .toList();
  }

  List<Fix> closeString() {
    String open = analysis.text(span);
    String content = (open.contains("{") ? open.substring(0, open.indexOf('{')) : open).strip();
    return helpful(
        List.of(Fix.of("Close the string", Edit.insert(span.start() + content.length(), "\""))));
  }

  List<Fix> closeComment() {
    Edit end = Edit.insert(Lines.lineEnd(text, span.start()), " */");
    return List.of(Fix.of("Close the comment at the end of its line", end));
  }

  /** Tries the slips that people make, and keeps those that explain this error. */
  List<Fix> unexpected() {
    List<Fix> guesses = new ArrayList<>();
    String found = analysis.text(span);
    State state = Expectations.at(text, span.start());
    if (state.kinds().isEmpty() && state.keywords().size() == 1) {
      String keyword = state.keywords().iterator().next();
      guesses.add(Fix.of("Insert " + keyword, Edit.insert(span.start(), keyword + " ")));
    }
    Matcher curly = here(CURLY_STRING);
    Matcher comma = here(COMMA_IN_A_NUMBER);
    if (curly.lookingAt()) {
      Edit straight = new Edit(new Span(span.start(), curly.end()), '"' + curly.group(1) + '"');
      guesses.add(Fix.of("Use straight quotation marks", straight));
    } else if (comma.lookingAt()) {
      if (comma.group(1).length() == 3) {
        guesses.add(Fix.of("Remove the thousands separator", new Edit(span, "")));
      }
      guesses.add(Fix.of("Use a decimal point", new Edit(span, ".")));
    } else if (found.equals("#")) {
      guesses.add(Fix.change(span, "//"));
    } else if (found.matches("[;:=,}\\p{Sc}\\p{Cf}\\p{Cc}]")) {
      Edit removal = isBetweenWords() ? new Edit(span, " ") : Lines.remove(text, span);
      boolean glued = span.start() > 0 && !SourceText.isSpace(text.charAt(span.start() - 1));
      boolean leads = span.end() < text.length() && !SourceText.isSpace(text.charAt(span.end()));
      guesses.add(
          Fix.of(
              "Remove " + Printable.quote(found), glued == leads ? removal : new Edit(span, "")));
    }
    return helpful(guesses);
  }

  private boolean isBetweenWords() {
    return analysis.token(span.start() - 1).isPresent() && analysis.token(span.end()).isPresent();
  }

  private Matcher here(Pattern pattern) {
    return pattern.matcher(text).region(span.start(), text.length()).useTransparentBounds(true);
  }

  /** Those after which the first error from here on, if any, lies beyond the edit. */
  private List<Fix> helpful(List<Fix> guesses) {
    return guesses.stream().filter(fix -> helps(fix.edits().get(0))).toList();
  }

  private boolean helps(Edit edit) {
    SourceText changed = SourceText.of("", Edit.apply(text, List.of(edit)));
    int from = Math.min(span.start(), edit.span().start());
    Span mended = new Span(from, edit.span().start() + edit.text().length());
    return Document.parse(changed, null).syntaxErrors().stream()
        .filter(error -> error.isError())
        .noneMatch(error -> mended.touches(changed.offset(error.line(), error.column())));
  }
}
