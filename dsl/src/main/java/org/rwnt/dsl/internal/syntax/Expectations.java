package org.rwnt.dsl.internal.syntax;

/** Tells an editor what is legal at the caret. */
public final class Expectations {
  private Expectations() {}

  /** The state after the tokens that end at or before an offset, whatever errors they hold. */
  public static State at(String text, int offset) {
    return Salvage.of(text, Math.max(0, Math.min(offset, text.length()))).state();
  }
}
