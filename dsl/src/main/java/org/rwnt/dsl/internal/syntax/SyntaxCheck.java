package org.rwnt.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rules.Findings;
import org.rwnt.dsl.internal.rules.JobRules;
import org.rwnt.dsl.internal.syntax.Token.Kind;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.internal.Limits;

/**
 * Finds the syntax errors of a text, and refuses one that is past the limits, before any model is
 * built. After an error it goes on at the first place where the text makes sense again, so that one
 * mistake gets one message. Takes linear time.
 */
public final class SyntaxCheck {
  /** Bounds the memory of the parsed model. */
  public static final int MAX_TOKENS = 2_000_000;

  private static final int MOST_ERRORS = 20;

  /** How many legal tokens in a row show that the text makes sense again. */
  private static final int PROOF = 3;

  private final SourceText source;
  private final Findings findings;
  private final List<Token> tokens = new ArrayList<>();
  private final SyntaxMessages messages;

  /** The state before each token; null for a token that was skipped. */
  private final List<@Nullable State> before = new ArrayList<>();

  private State state = Automaton.start();

  /** Where an entry of the open block, or a statement, starts. */
  private State home = state;

  private int openBrace;
  private int jobs;
  private int errors;

  private SyntaxCheck(SourceText source, Findings findings) {
    this.source = source;
    this.findings = findings;
    messages = new SyntaxMessages(source, tokens, findings);
  }

  /** Reports the errors, and returns whether the text is small enough to parse. */
  public static boolean run(SourceText source, Findings findings) {
    return new SyntaxCheck(source, findings).run();
  }

  private boolean run() {
    Token excess = scan();
    int index = 0;
    while (index < tokens.size() && errors < MOST_ERRORS && jobs <= Limits.MAX_JOBS) {
      index = read(index);
    }
    if (jobs > Limits.MAX_JOBS) {
      return false;
    }
    if (errors == MOST_ERRORS) {
      messages.gaveUp(errors);
    } else if (excess != null) {
      String message = "the model has more than the limit of 2,000,000 words, numbers and comments";
      findings.error(messages.place(excess), Codes.MODEL_TOO_LARGE, message, "");
    } else if (!state.endsModel) {
      if (state.isComplete()) {
        messages.unclosedBlock(openBrace, tokens.size());
      } else {
        messages.unexpected(tokens.size(), state, home);
      }
    }
    return excess == null;
  }

  /** Returns the first token past the limit, if there is one. */
  private @Nullable Token scan() {
    int count = 0;
    for (int offset = 0; offset < source.text().length(); ) {
      Token token = Scanner.at(source.text(), offset);
      if (token.kind() != Kind.SPACE && ++count > MAX_TOKENS) {
        return token;
      }
      if (!token.isHidden()) {
        tokens.add(token);
      }
      offset = token.end();
    }
    return null;
  }

  /** Reads a token, and returns the index of the next one to read. */
  private int read(int index) {
    Token token = tokens.get(index);
    before.subList(Math.min(index, before.size()), before.size()).clear();
    while (before.size() < index) {
      before.add(null);
    }
    before.add(state);
    State next = state.after(token);
    if (next == null) {
      errors++;
      return recover(index);
    }
    if (state.endsModel && token.is("job") && ++jobs > Limits.MAX_JOBS) {
      JobRules.tooMany(messages.place(token), findings);
    }
    enter(next, index);
    return index + 1;
  }

  /** Moves on to a state, at or in place of the token with that index. */
  private void enter(State next, int index) {
    if (next.endsModel) {
      home = Automaton.start();
    } else if (home.endsModel && next.isComplete()) {
      home = next;
      openBrace = index;
    }
    state = next;
  }

  private int recover(int index) {
    for (int at = index; at >= Math.max(0, index - 2); at--) {
      State there = before.get(at);
      if (there == null) {
        break;
      }
      if (!home.endsModel && there.isComplete() && startsStatement(at) && !isClosed(at)) {
        messages.unclosedBlock(openBrace, at);
        enter(Automaton.start(), at);
        return at;
      }
      Optional<String> meant = Keywords.meant(tokens.get(at), there);
      State next = meant.map(there.afterKeyword::get).orElse(null);
      // A word that did fit is blamed only if the keyword makes sense of all that follows.
      if (next != null && (at == index || next.accepts(tokens, at + 1, PROOF))) {
        messages.misspelt(at, meant.get());
        enter(next, at);
        return next.accepts(tokens, at + 1, 1) ? at + 1 : resume(at + 1);
      }
    }
    messages.unexpected(index, state, home);
    return resume(index);
  }

  private boolean startsStatement(int index) {
    return Automaton.start().accepts(tokens, index, 2);
  }

  /** Whether the next brace closes a block. */
  private boolean isClosed(int from) {
    for (Token token : tokens.subList(from, tokens.size())) {
      if (token.is("{") || token.is("}")) {
        return token.is("}");
      }
    }
    return false;
  }

  /** Skips as little as it can: a token may have been too many, missing or wrong. */
  private int resume(int from) {
    List<State> near = new ArrayList<>(List.of(state, home));
    near.addAll(state.successors());
    boolean inside = !home.endsModel && isClosed(from);
    if (inside) {
      near.removeIf(candidate -> candidate.endsModel);
    } else {
      near.add(Automaton.start());
    }
    before.clear();
    for (int index = from; index < tokens.size(); index++) {
      State next = inside && tokens.get(index).is("}") ? home : resumesAt(index, near, inside);
      if (next != null) {
        enter(next, Math.max(0, index - 1));
        return index;
      }
    }
    enter(Automaton.start(), 0);
    return tokens.size();
  }

  private @Nullable State resumesAt(int index, List<State> candidates, boolean inside) {
    for (State candidate : candidates) {
      if (candidate.accepts(tokens, index, PROOF)) {
        return candidate;
      }
    }
    // At the start of a line, a keyword is proof enough.
    Token token = tokens.get(index);
    State entry = inside || Keywords.startsEntry(token, home) ? home : Automaton.start();
    boolean sure = Keywords.startsEntry(token, entry) && index > 0 && startsLine(index);
    return sure ? entry : null;
  }

  private boolean startsLine(int index) {
    return source.line(tokens.get(index).offset()) > source.line(tokens.get(index - 1).offset());
  }
}
