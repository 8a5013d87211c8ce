package org.rwnt.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the whole statements and clauses in a broken text, so that an editor keeps its outline and
 * names while the user types. With the dropped tokens hidden and the open blocks closed, the text
 * is valid. Takes linear time.
 */
final class Salvage {
  private static final int STATEMENT_START = 3;

  private final BitSet dropped = new BitSet();
  private final BitSet closers = new BitSet();
  private final List<Token> tokens = new ArrayList<>();

  private State state = Automaton.start();

  /** Where an entry of the open block, or a statement, starts. */
  private State home = state;

  /** The first token of what is not yet complete. */
  private int pending;

  private Salvage() {}

  /** Reads the text as far as an offset. */
  static Salvage of(String text, int limit) {
    Salvage salvage = new Salvage();
    for (int offset = 0; offset < limit; ) {
      Token token = Scanner.at(text, offset);
      if (!token.isHidden() && token.end() <= limit) {
        salvage.tokens.add(token);
      }
      offset = token.end();
    }
    for (int index = 0; index < salvage.tokens.size(); ) {
      index = salvage.read(index);
    }
    salvage.drop(salvage.tokens.size());
    salvage.closers.set(limit, !salvage.home.endsModel);
    return salvage;
  }

  /** The state after the last token. */
  State state() {
    return state;
  }

  boolean drops(int offset) {
    return dropped.get(offset);
  }

  boolean closesBlockAt(int offset) {
    return closers.get(offset);
  }

  private int read(int index) {
    Token token = tokens.get(index);
    State next = state.after(token);
    if (next != null) {
      state = next;
      if (token.is("{") || token.is("}")) {
        home = next;
      }
      pending = next.isComplete() ? index + 1 : pending;
      return index + 1;
    }
    if (!home.endsModel && Automaton.start().accepts(tokens, pending, STATEMENT_START)) {
      closers.set(tokens.get(pending).offset());
      home = Automaton.start();
    } else {
      drop(Math.max(index, pending + 1));
    }
    state = home;
    return pending;
  }

  private void drop(int upTo) {
    for (; pending < upTo; pending++) {
      dropped.set(tokens.get(pending).offset());
    }
  }
}
