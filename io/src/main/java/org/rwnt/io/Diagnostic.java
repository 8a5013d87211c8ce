package org.rwnt.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.internal.Excerpt;
import org.rwnt.io.internal.Printable;

/** An error, warning or note about an input: the place, the cause and the way out. Immutable. */
public final class Diagnostic {
  /** How much a diagnostic matters. */
  public enum Severity {
    /** The input cannot be used. */
    ERROR,
    /** The input can be used, but probably does not say what was meant. */
    WARNING,
    /** Something the reader should know about how the input was understood. */
    NOTE
  }

  private final Severity severity;
  private final String code;
  private final String message;
  private final String file;
  private final int line;
  private final int column;
  private final int length;
  private final Optional<String> hint;
  private final Optional<Excerpt> excerpt;

  private Diagnostic(Builder builder) {
    severity = builder.severity;
    code = builder.code;
    message = builder.message;
    file = builder.file;
    line = builder.line;
    column = builder.column;
    length = builder.length;
    hint = Optional.ofNullable(builder.hint);
    excerpt = Optional.ofNullable(builder.excerpt);
  }

  /** Starts a diagnostic that has no place yet. */
  public static Builder builder(Severity severity, String code, String message) {
    return new Builder(severity, code, message);
  }

  /** Returns an error about a file as a whole. */
  public static Diagnostic error(String file, String code, String message) {
    return builder(Severity.ERROR, code, message).file(file).build();
  }

  /** Starts a changed copy. */
  public Builder toBuilder() {
    Builder copy = builder(severity, code, message).file(file).position(line, column, length);
    copy.hint = hint.orElse(null);
    copy.excerpt = excerpt.orElse(null);
    return copy;
  }

  /** Returns a copy that says what to do about it. */
  public Diagnostic withHint(String hint) {
    return toBuilder().hint(hint).build();
  }

  /** How much it matters. */
  public Severity severity() {
    return severity;
  }

  /** Whether it makes the input unusable. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** A name for the kind of problem that stays the same between versions. */
  public String code() {
    return code;
  }

  /** The cause, in one line. */
  public String message() {
    return message;
  }

  /** The file as the user named it; empty if there is none. */
  public String file() {
    return file;
  }

  /** The line, or the row of a sheet, from 1; 0 if it concerns the whole file. */
  public int line() {
    return line;
  }

  /** The column, from 1, in UTF-16 units or in a sheet's columns; 0 if there is none. */
  public int column() {
    return column;
  }

  /** How many UTF-16 units are concerned. */
  public int length() {
    return length;
  }

  /** The way out. */
  public Optional<String> hint() {
    return hint;
  }

  /** The line concerned; of a very long line, the part around the place. */
  public Optional<String> quotedLine() {
    return excerpt.map(Excerpt::text);
  }

  /** Returns {@code file:line:column: error: message [code]}, safe to print on a terminal. */
  public String headline() {
    StringBuilder place = new StringBuilder(file);
    if (line > 0) {
      place.append(':').append(line);
      if (column > 0) {
        place.append(':').append(column);
      }
    }
    String prefix = place.isEmpty() ? "" : place + ": ";
    String label = severity.name().toLowerCase(Locale.ROOT);
    return Printable.line(prefix + label + ": " + message + " [" + code + "]");
  }

  /**
   * Returns the headline, the quoted line with carets and the hint, safe to print on a terminal.
   * Lines are separated by {@code \n}, with none at the end.
   */
  public String render() {
    StringBuilder text = new StringBuilder(headline());
    excerpt.ifPresent(quoted -> text.append('\n').append(quoted.render(line)));
    hint.ifPresent(
        all -> all.lines().forEach(one -> text.append('\n').append(Printable.line(one))));
    return text.toString();
  }

  private List<Object> fields() {
    return List.of(severity, code, message, file, line, column, length, hint, excerpt);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic diagnostic && fields().equals(diagnostic.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return headline();
  }

  /** Builds a {@link Diagnostic}. */
  public static final class Builder {
    private Severity severity;
    private final String code;
    private String message;
    private String file = "";
    private int line;
    private int column;
    private int length;
    private @Nullable String hint;
    private @Nullable Excerpt excerpt;

    private Builder(Severity severity, String code, String message) {
      this.severity = severity;
      this.code = code;
      this.message = message;
    }

    /** Replaces the severity. */
    public Builder severity(Severity severity) {
      this.severity = severity;
      return this;
    }

    /** Replaces the message. */
    public Builder message(String message) {
      this.message = message;
      return this;
    }

    /** Names the file. */
    public Builder file(String file) {
      this.file = file;
      return this;
    }

    /** Sets the line and column, both from 1, and the length of the text concerned. */
    public Builder position(int line, int column, int length) {
      this.line = line;
      this.column = column;
      this.length = length;
      return this;
    }

    /** Quotes a line, with carets under {@code length} units from index {@code start}. */
    public Builder quote(CharSequence line, int start, int length) {
      excerpt = Excerpt.of(line, start, length);
      return this;
    }

    /** Says what to do about it. */
    public Builder hint(String hint) {
      this.hint = hint.isEmpty() ? null : hint;
      return this;
    }

    /** Returns the diagnostic. */
    public Diagnostic build() {
      return new Diagnostic(this);
    }
  }
}
