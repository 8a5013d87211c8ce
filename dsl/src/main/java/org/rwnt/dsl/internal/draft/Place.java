package org.rwnt.dsl.internal.draft;

import org.rwnt.io.Diagnostic;
import org.rwnt.io.Diagnostic.Severity;
import org.rwnt.io.internal.SourceText;

/** Where something was written: a span of text, or a cell. */
@FunctionalInterface
public interface Place {
  /** A diagnostic that points here. */
  Diagnostic diagnostic(Severity severity, String code, String message);

  default Diagnostic error(String code, String message) {
    return diagnostic(Severity.ERROR, code, message);
  }

  default Diagnostic warning(String code, String message) {
    return diagnostic(Severity.WARNING, code, message);
  }

  /** A span of a text. */
  static Place of(SourceText text, int offset, int length) {
    return (severity, code, message) -> text.diagnostic(severity, offset, length, code, message);
  }

  /** A file as a whole. */
  static Place ofFile(String file) {
    return (severity, code, message) ->
        Diagnostic.builder(severity, code, message).file(file).build();
  }
}
