package org.rwnt.dsl.internal.syntax;

import static org.rwnt.io.internal.Printable.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rules.Findings;
import org.rwnt.dsl.internal.syntax.Token.Kind;
import org.rwnt.io.internal.SourceText;

/**
 * Puts syntax errors in the user's words. A token is given by its index; one too high is the end.
 */
final class SyntaxMessages {
  private final SourceText source;
  private final List<Token> tokens;
  private final Findings findings;

  SyntaxMessages(SourceText source, List<Token> tokens, Findings findings) {
    this.source = source;
    this.tokens = tokens;
    this.findings = findings;
  }

  Place place(Token token) {
    return Place.of(source, token.offset(), token.length());
  }

  void misspelt(int index, String keyword) {
    Token word = tokens.get(index);
    String message = "unexpected word " + quote(word.text());
    String hint = "Did you mean " + quote(keyword) + "?";
    findings.correctable(place(word).error(Codes.UNKNOWN_WORD, message).withHint(hint), keyword);
  }

  void unclosedBlock(int brace, int next) {
    String where =
        next == tokens.size()
            ? "at the end"
            : "before "
                + quote(tokens.get(next).text())
                + " in line "
                + source.line(tokens.get(next).offset());
    findings.error(
        place(tokens.get(brace)),
        Codes.UNCLOSED_BLOCK,
        "this block is never closed",
        "Add \"}\" " + where + ".");
  }

  void gaveUp(int errors) {
    findings.stopped(source.name(), "stopped after " + errors + " syntax errors");
  }

  void unexpected(int index, State state, State home) {
    Token found = index < tokens.size() ? tokens.get(index) : null;
    if (found != null && found.kind() == Kind.OPEN_STRING) {
      String hint =
          found.text().contains("\\\"")
              ? "In a string, \\\" is a quotation mark. Write \\\\ for a backslash at its end."
              : "Add \" before the end of the line.";
      findings.error(place(found), Codes.UNCLOSED_STRING, "this string is never closed", hint);
      return;
    }
    if (found != null && found.kind() == Kind.OPEN_COMMENT) {
      Place start = Place.of(source, found.offset(), 2);
      findings.error(start, Codes.UNCLOSED_COMMENT, "this comment is never closed", "Add */.");
      return;
    }
    String hint = found == null ? "" : new SyntaxHints(source, tokens, index).hint(state, home);
    String but = ", but found " + (found == null ? "the end of the file" : describe(found));
    if (found != null && state.isComplete()) {
      String message = "expected " + entry(home) + (home.endsModel ? "" : " or \"}\"") + but;
      findings.error(place(found), Codes.SYNTAX_ERROR, message, hint.isEmpty() ? menu(home) : hint);
      return;
    }
    Token last = tokens.get(index - 1);
    // What is missing at the end of a line is not the fault of the next line.
    boolean onOneLine = found != null && source.line(found.offset()) == source.line(last.offset());
    String message = "expected " + either(choices(state)) + " after " + describe(last) + but;
    findings.error(place(onOneLine ? tokens.get(index) : last), Codes.SYNTAX_ERROR, message, hint);
  }

  private static String entry(State home) {
    if (home.endsModel) {
      return "a statement";
    }
    if (home.keywords().contains("window")) {
      return "a clause";
    }
    if (home.keywords().contains("closed")) {
      return "a weekday, \"closed\"";
    }
    return home.keywords().contains("dates") ? "a column, a setting" : "a job's name";
  }

  private static String menu(State home) {
    if (home.takesName()) {
      return home.keywords().contains("dates")
          ? "For example: due = \"Promised\", or dates day first."
          : "For example: doors fails 0.5";
    }
    return "Start with " + either(Keywords.words(home)) + ".";
  }

  private static List<String> choices(State state) {
    List<String> choices = new ArrayList<>();
    for (Kind kind : state.kinds()) {
      switch (kind) {
        case WORD -> choices.add("a name");
        case NUMBER -> choices.add("a number");
        case DATE -> choices.add("a date such as 2027-01-04");
        case CLOCK -> choices.add("a time such as 08:00");
        default -> {
          if (!state.takesName()) {
            choices.add("a file name in quotation marks");
          }
        }
      }
    }
    state.keywords().forEach(keyword -> choices.add(quote(keyword)));
    return choices;
  }

  private static String either(List<String> choices) {
    int last = choices.size() - 1;
    String others = String.join(", ", choices.subList(0, last));
    return (last == 0 ? "" : others + " or ") + choices.get(last);
  }

  private static String describe(Token token) {
    String text = token.text();
    if (token.kind() == Kind.STRING) {
      return "the string " + quote(Names.unquote(text));
    }
    int c = text.codePointAt(0);
    if (token.kind() == Kind.OTHER && (c < ' ' || c > '~')) {
      String number = String.format(Locale.ROOT, "U+%04X", c);
      boolean invisible = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
      return invisible ? "the invisible character " + number : quote(text) + " (" + number + ")";
    }
    return quote(text);
  }
}
