package org.rwnt.dsl;

import java.nio.file.Path;
import java.util.List;
import org.rwnt.dsl.internal.load.Loader;
import org.rwnt.dsl.internal.load.ModelKind;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;

/**
 * Loads and checks models. The end of a file's name tells its kind: a {@code .rwnt} model, a table
 * ({@code .csv}, {@code .tsv}, {@code .xlsx}), a published instance ({@code .txt}) or a compiled
 * formulation ({@code .colgen.json}). Safe to call from many threads, and prints nothing.
 */
public final class Models {
  private Models() {}

  /**
   * Reads, checks and compiles a model.
   *
   * @throws InputException if it cannot be read or has errors
   */
  public static LoadedModel load(Path file) {
    return load(file, LoadOptions.defaults());
  }

  /**
   * Reads, checks and compiles a model. A published instance needs a budget in the options.
   *
   * @throws InputException if it cannot be read or has errors
   */
  public static LoadedModel load(Path file, LoadOptions options) {
    return Loader.load(file, options);
  }

  /** Returns the errors, warnings and notes of a model. */
  public static List<Diagnostic> check(Path file) {
    return check(file, LoadOptions.defaults());
  }

  /** Returns the errors, warnings and notes of a model. A published instance needs no budget. */
  public static List<Diagnostic> check(Path file, LoadOptions options) {
    try {
      boolean published = ModelKind.of(file) == ModelKind.PUBLISHED;
      return load(file, published ? options.toBuilder().budget(0).build() : options).diagnostics();
    } catch (InputException refused) {
      return refused.diagnostics();
    }
  }
}
