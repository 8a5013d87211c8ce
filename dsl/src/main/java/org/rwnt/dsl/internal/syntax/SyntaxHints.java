package org.rwnt.dsl.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.rwnt.dsl.internal.syntax.Token.Kind;
import org.rwnt.io.internal.Printable;
import org.rwnt.io.internal.SourceText;

/** Recognises the habits that people bring from other languages and from spreadsheets. */
final class SyntaxHints {
  private static final int LONGEST_RUN = 16;

  private record Habit(Pattern pattern, String hint) {
    Habit(String pattern, String hint) {
      this(Pattern.compile(pattern), hint);
    }
  }

  /** Each is matched against all that is written without a space around the wrong token. */
  private static final List<Habit> HABITS =
      List.of(
          new Habit("[“”„‘’'«].*", "Use straight double quotation marks: \"like this\"."),
          new Habit("#.*", "A comment starts with //."),
          new Habit("\\d+-\\d+-\\d+t\\d.*", "Put a space between the date and the time."),
          new Habit("\\d+:\\d+:\\d+", "Times are to the minute. Leave the seconds out."),
          new Habit(
              "\\d{1,2}[./]\\d{1,2}[./]\\d{2,4}|\\d{4}[./]\\d{1,2}[./]\\d{1,2}",
              "Write a date as year-month-day: 2027-01-04."),
          new Habit(
              "-?\\d+([.,_'’]\\d+)+",
              "Write a number with a decimal point and no thousands separator: 1234.5."),
          new Habit("-?[\\d.]+e[-+]?\\d+", "Write the number out in digits."),
          new Habit("\\.\\d+", "Put a 0 before the decimal point."),
          new Habit("\\p{Sc}.*|.*\\p{Sc}", "Leave the currency sign out."),
          new Habit(".*%", "Write a fraction: 0.5 for 50%."),
          new Habit(
              "(release|due|deadline):?", "Give both ends in one clause: window RELEASE .. DUE."),
          new Habit(
              "[\\d.]*(d|days?|w|weeks?|s|sec|seconds?)",
              "The units of time are h and min, and they count working hours."));

  private final SourceText source;
  private final List<Token> tokens;
  private final int index;
  private final Token found;

  SyntaxHints(SourceText source, List<Token> tokens, int index) {
    this.source = source;
    this.tokens = tokens;
    this.index = index;
    found = tokens.get(index);
  }

  /** The way out of an error at the token; empty if none is known. */
  String hint(State state, State home) {
    String run = run();
    String lower = run.toLowerCase(Locale.ROOT);
    boolean quoted = run.contains("\"") || HABITS.get(0).pattern().matcher(run).matches();
    if (!quoted && isInName(state)) {
      return state.kinds().contains(Kind.STRING) || isGlued(index)
          ? "Put it in quotation marks: " + Printable.quote(run)
          : "A name with spaces needs quotation marks.";
    }
    for (Habit habit : HABITS) {
      if (habit.pattern().matcher(lower).matches()) {
        return habit.hint();
      }
    }
    if (found.kind() == Kind.CLOCK && state.features().contains("Span.amount")) {
      return "Write a duration with its units: 3 h 30 min.";
    }
    if (found.is(";") || found.is(":") || found.is("=") || found.is(",")) {
      return "Remove it: spaces are all that is needed here.";
    }
    return state.isComplete() ? misplaced(home) : "";
  }

  private String misplaced(State home) {
    if (found.is("}")) {
      return "No block is open here. Remove it.";
    }
    if (!home.endsModel && Automaton.start().after(found) != null) {
      return "This starts a statement. Move it out of the braces.";
    }
    State clauses = Expectations.at("defaults {", Integer.MAX_VALUE);
    if (home.endsModel && clauses.after(found) != null) {
      return "This starts a clause. Move it into the braces of a job, or of defaults.";
    }
    return "";
  }

  /** Whether the token looks like a part of a name or a path that lacks its quotation marks. */
  private boolean isInName(State state) {
    if (found.kind() == Kind.PUNCTUATION || found.is(":") || found.is(";") || found.is("#")) {
      return false;
    }
    if (state.kinds().contains(Kind.STRING)) {
      return !isGlued(index);
    }
    if (index < 2 || source.line(found.offset()) != source.line(tokens.get(index - 1).offset())) {
      return false;
    }
    Token before = tokens.get(index - 2);
    boolean named =
        List.of("job", "model", "scenario", "group", "for", "sheet").contains(before.text())
            || state.keywords().contains("fails");
    return named
        && tokens.get(index - 1).kind() == Kind.WORD
        && (isGlued(index) || state.isComplete() || braceFollows());
  }

  private boolean braceFollows() {
    return tokens.subList(index, Math.min(tokens.size(), index + 4)).stream()
        .anyMatch(token -> token.is("{") || token.is("fails"));
  }

  /** The text around the token, as far as the nearest space, brace or "..". */
  private String run() {
    int first = index;
    int last = index;
    while (index - first < LONGEST_RUN && isGlued(first)) {
      first--;
    }
    while (last - index < LONGEST_RUN && isGlued(last + 1)) {
      last++;
    }
    int from = tokens.get(first).offset();
    return source.text().substring(from, Math.min(tokens.get(last).end(), from + 100));
  }

  /** Whether a token is part of the same run as the one before it. */
  private boolean isGlued(int at) {
    return at > 0
        && at < tokens.size()
        && tokens.get(at - 1).end() == tokens.get(at).offset()
        && !separates(tokens.get(at - 1))
        && !separates(tokens.get(at));
  }

  private static boolean separates(Token token) {
    return token.is("{") || token.is("}") || token.is("..");
  }
}
