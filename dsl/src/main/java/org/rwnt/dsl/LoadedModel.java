package org.rwnt.dsl;

import java.nio.file.Path;
import java.util.List;
import org.rwnt.io.Diagnostic;
import org.rwnt.model.Formulation;
import org.rwnt.model.Problem;

/** A model that is ready to solve. Immutable. It may gain methods, so do not implement it. */
public interface LoadedModel {
  /** The jobs and budgets, with defaults and dates resolved. */
  Problem problem();

  /** The problem with its occurrences. */
  Formulation formulation();

  /** The warnings and notes; never an error. */
  List<Diagnostic> diagnostics();

  /** The files that were read: the model, then its tables. */
  List<Path> files();
}
