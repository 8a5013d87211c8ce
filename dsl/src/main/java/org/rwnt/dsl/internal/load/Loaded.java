package org.rwnt.dsl.internal.load;

import java.nio.file.Path;
import java.util.List;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.io.Diagnostic;
import org.rwnt.model.Formulation;
import org.rwnt.model.Problem;

/** The one implementation of {@link LoadedModel}, so that the public type can gain methods. */
public record Loaded(Formulation formulation, List<Diagnostic> diagnostics, List<Path> files)
    implements LoadedModel {
  public Loaded {
    diagnostics = List.copyOf(diagnostics);
    files = List.copyOf(files);
  }

  @Override
  public Problem problem() {
    return formulation.problem();
  }
}
