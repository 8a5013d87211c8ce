package org.rwnt.dsl.internal.syntax;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.syntax.Token.Kind;

/** A place in the grammar, and what may come next there. Fixed once {@link Automaton} made it. */
public final class State {
  final Map<String, State> afterKeyword = new LinkedHashMap<>();
  final Map<Kind, State> afterKind = new EnumMap<>(Kind.class);
  final Set<String> features = new LinkedHashSet<>();
  boolean endsModel;

  State() {}

  /** The keywords and punctuation marks that are legal here, in the grammar's order. */
  public Set<String> keywords() {
    return Collections.unmodifiableSet(afterKeyword.keySet());
  }

  /** The kinds of value that are legal here. A name is a {@code WORD} or a {@code STRING}. */
  public Set<Kind> kinds() {
    return Collections.unmodifiableSet(afterKind.keySet());
  }

  /** What such a value would be, as rule and feature: {@code Failure.job}. */
  public Set<String> features() {
    return Collections.unmodifiableSet(features);
  }

  /** Whether the statement, or the entry of a block, may end here. */
  public boolean isComplete() {
    return endsModel || afterKeyword.containsKey("}");
  }

  /** The state after a token; null if the token is not legal here. */
  public @Nullable State after(Token token) {
    if (token.kind() == Kind.WORD || token.kind() == Kind.PUNCTUATION) {
      State next = afterKeyword.get(token.text());
      if (next != null) {
        return next;
      }
    }
    return afterKind.get(token.kind());
  }

  boolean takesName() {
    return afterKind.containsKey(Kind.WORD);
  }

  /** Whether {@code count} tokens are legal from here, or the fewer that complete the text. */
  boolean accepts(List<Token> tokens, int from, int count) {
    State state = this;
    for (int i = from; i < from + count; i++) {
      if (i >= tokens.size()) {
        return state.endsModel;
      }
      state = state.after(tokens.get(i));
      if (state == null) {
        return false;
      }
    }
    return true;
  }

  List<State> successors() {
    return Stream.concat(afterKeyword.values().stream(), afterKind.values().stream())
        .distinct()
        .toList();
  }
}
