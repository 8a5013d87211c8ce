package org.rwnt.dsl.internal.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.FileErrors;

/** The kinds of file that hold a model, told apart by the end of their name. */
public enum ModelKind {
  LANGUAGE(".rwnt"),
  TABLE(".csv", ".tsv", ".xlsx", ".xlsm"),
  PUBLISHED(".txt"),
  FORMULATION(".json");

  private static final List<String> OTHER_SPREADSHEETS =
      List.of(".xls", ".xlsb", ".ods", ".numbers");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> endings;

  ModelKind(String... endings) {
    this.endings = List.of(endings);
  }

  public static Optional<ModelKind> find(Path file) {
    for (ModelKind kind : values()) {
      if (endsIn(file, kind.endings)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** The kind of a file, or an {@link InputException} that lists the kinds. */
  public static ModelKind of(Path file) {
    return find(file).orElseThrow(() -> unknown(file));
  }

  private static InputException unknown(Path file) {
    if (Files.notExists(file)) {
      return FileErrors.cannotRead(file, new NoSuchFileException(file.toString()));
    }
    if (Files.isDirectory(file)) {
      return FileErrors.cannotRead(file, new IOException("it is a folder"));
    }
    String hint =
        endsIn(file, OTHER_SPREADSHEETS)
            ? "Save the sheet as .xlsx or .csv."
            : "A model's name ends in .rwnt, .csv, .tsv, .xlsx, .txt or .colgen.json.";
    return new InputException(
        Diagnostic.error(file.toString(), Codes.UNKNOWN_FILE_TYPE, "this kind of file is no model")
            .withHint(hint));
  }

  private static boolean endsIn(Path file, List<String> endings) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    for (String ending : endings) {
      if (name.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }
}
