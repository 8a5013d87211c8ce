package org.rwnt.dsl.internal.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.formulation.FormulationReader;
import org.rwnt.dsl.internal.published.PublishedReader;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rules.Findings;
import org.rwnt.dsl.internal.rules.JobRules;
import org.rwnt.dsl.internal.rules.ModelRules;
import org.rwnt.dsl.internal.rules.ResolvedJobs;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Formulation;
import org.rwnt.model.Problem;

/** Takes a file of any kind to its formulation. Only a {@code .rwnt} file starts Xtext. */
public final class Loader {
  private Loader() {}

  /** Loads a model, or throws {@link InputException}. */
  public static LoadedModel load(Path file, LoadOptions options) {
    return switch (ModelKind.of(file)) {
      case LANGUAGE -> Document.parse(SourceText.read(file), file, options).load();
      case TABLE -> jobs(Tables.read(file, options, Set.of()), file, options);
      case PUBLISHED -> published(file, options);
      case FORMULATION -> compiled(file, options);
    };
  }

  private static LoadedModel published(Path file, LoadOptions options) {
    LoadedModel loaded = jobs(PublishedReader.read(file), file, options);
    if (options.budget().isEmpty()) {
      throw new InputException(
          Diagnostic.error(
                  file.toString(), Codes.BUDGET_REQUIRED, "a .txt instance holds no budget")
              .withHint("Give one with --budget."));
    }
    return loaded;
  }

  private static LoadedModel jobs(Drafts drafts, Path file, LoadOptions options) {
    Findings findings = new Findings("");
    drafts.diagnostics().forEach(findings::add);
    ResolvedJobs jobs = JobRules.resolve(drafts.jobs(), null, null, findings);
    if (findings.hasErrors()) {
      throw new InputException(findings.all());
    }
    Place place = Place.ofFile(file.toString());
    if (options.budget().isEmpty()) {
      ModelRules.withoutBudget(jobs, place, "Give one with --budget.", findings);
    }
    ModelRules.needsJobs(jobs, place, findings);
    Problem problem = jobs.toProblem().budget(options.budget().orElse(0)).build();
    return new Loaded(Formulation.of(problem), findings.all(), List.of(file));
  }

  private static LoadedModel compiled(Path file, LoadOptions options) {
    Formulation formulation = FormulationReader.read(file);
    if (options.budget().isPresent()) {
      Problem.Builder problem = formulation.problem().toBuilder();
      formulation = Formulation.of(problem.budget(options.budget().getAsDouble()).build());
    }
    return new Loaded(formulation, List.of(), List.of(file));
  }
}
