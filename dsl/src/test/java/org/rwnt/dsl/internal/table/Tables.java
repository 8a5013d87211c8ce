package org.rwnt.dsl.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Set;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;

/** Reads tables from memory. */
final class Tables {
  private Tables() {}

  static Drafts read(String text) {
    return read(text, TableOptions.NONE);
  }

  static Drafts read(String text, TableOptions options) {
    return TableReader.read("t.csv", text.getBytes(UTF_8), options, Set.of());
  }

  static List<Diagnostic> errors(Runnable reading) {
    InputException refusal = catchThrowableOfType(InputException.class, reading::run);
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  static Diagnostic error(Runnable reading) {
    List<Diagnostic> errors = errors(reading);
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  static Diagnostic error(String text) {
    return error(() -> read(text));
  }

  static List<String> codes(Drafts drafts) {
    return drafts.diagnostics().stream().map(Diagnostic::code).toList();
  }
}
