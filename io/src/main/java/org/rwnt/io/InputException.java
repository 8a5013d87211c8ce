package org.rwnt.io;

import java.util.List;
import java.util.stream.Collectors;

/** An input cannot be used, or an output cannot be written. The diagnostics say why. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  /** Reports one error. */
  public InputException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** Reports one error and keeps the exception behind it. */
  public InputException(Diagnostic diagnostic, Throwable cause) {
    super(diagnostic.headline(), cause);
    diagnostics = List.of(diagnostic);
  }

  /** Reports at least one error, and any warnings and notes found with it. */
  public InputException(List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::headline)
            .collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** All that was found. {@link #getMessage()} has only the headlines of the errors. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
