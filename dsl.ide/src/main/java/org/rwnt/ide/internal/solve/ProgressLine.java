package org.rwnt.ide.internal.solve;

import java.util.Optional;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.JsonValue;
import org.rwnt.io.internal.SourceText;
import org.rwnt.solver.Progress;

/** Reads what {@code --progress-json} prints. */
final class ProgressLine {
  private ProgressLine() {}

  /** Empty for any other line of standard error. */
  static Optional<Progress> read(String line) {
    try {
      JsonValue fields = JsonValue.parse(SourceText.of("progress", line));
      Progress.Builder progress = Progress.builder().seconds(fields.get("seconds").asDouble());
      fields.find("objective").map(JsonValue::asDouble).ifPresent(progress::objective);
      fields.find("bound").map(JsonValue::asDouble).ifPresent(progress::bound);
      return Optional.of(progress.build());
    } catch (InputException notProgress) {
      return Optional.empty();
    }
  }
}
