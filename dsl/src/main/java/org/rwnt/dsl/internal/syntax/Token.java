package org.rwnt.dsl.internal.syntax;

/** A piece of a model's text. Immutable. */
public final class Token {
  /** What a token looks like. Whether a word is a keyword or a name depends on where it stands. */
  public enum Kind {
    WORD,
    STRING,
    NUMBER,
    DATE,
    CLOCK,
    PUNCTUATION,
    SPACE,
    /** Without its line break. */
    LINE_COMMENT,
    BLOCK_COMMENT,
    /** A string that reaches the end of its line. */
    OPEN_STRING,
    /** A comment that reaches the end of the text. */
    OPEN_COMMENT,
    /** A character that the language has no use for. */
    OTHER
  }

  private final Kind kind;
  private final String source;
  private final int offset;
  private final int end;

  Token(Kind kind, String source, int offset, int end) {
    this.kind = kind;
    this.source = source;
    this.offset = offset;
    this.end = end;
  }

  public Kind kind() {
    return kind;
  }

  public int offset() {
    return offset;
  }

  /** The offset just after the token. */
  public int end() {
    return end;
  }

  public int length() {
    return end - offset;
  }

  public String text() {
    return source.substring(offset, end);
  }

  public boolean is(String text) {
    return text.length() == length() && source.startsWith(text, offset);
  }

  /** Whether the parser passes over it. */
  public boolean isHidden() {
    return kind == Kind.SPACE || kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }

  @Override
  public String toString() {
    return kind + " " + text();
  }
}
