package org.rwnt.dsl.internal.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.rules.Findings;
import org.rwnt.dsl.internal.rules.JobRules;
import org.rwnt.dsl.internal.rules.ModelRules;
import org.rwnt.dsl.internal.rules.ResolvedJobs;
import org.rwnt.dsl.internal.rwnt.DefaultsStatement;
import org.rwnt.dsl.internal.rwnt.ImportStatement;
import org.rwnt.dsl.internal.rwnt.JobStatement;
import org.rwnt.dsl.internal.rwnt.Model;
import org.rwnt.dsl.internal.rwnt.Statement;
import org.rwnt.dsl.internal.rwnt.TitleStatement;
import org.rwnt.dsl.internal.scoping.Declarations;
import org.rwnt.dsl.internal.validation.BudgetValidator.Budgets;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.internal.Limits;

/** Runs the validators, each after those whose results it needs. */
public final class ModelValidator {
  private ModelValidator() {}

  /** Checks a parsed model, and links its references. Tables are found beside {@code file}. */
  public static CheckedModel check(
      Model model, SourceText source, @Nullable Path file, LoadOptions options, Findings findings) {
    Context context = new Context(model, source, findings);
    String title =
        context
            .single(TitleStatement.class, "a title", "Remove one.")
            .map(TitleStatement::getTitle)
            .orElse(null);
    JobDraft defaults =
        context
            .single(DefaultsStatement.class, "defaults", "Join the two.")
            .map(statement -> JobValidator.draft(statement, context))
            .orElse(null);
    ImportValidator imports = new ImportValidator(context, file, options, defaults);
    List<JobDraft> drafts = drafts(context, imports);
    ResolvedJobs jobs =
        JobRules.resolve(drafts, defaults, CalendarValidator.check(context), findings);

    Declarations declarations = new Declarations(model, drafts);
    boolean allKnown = imports.isComplete() && drafts.size() <= Limits.MAX_JOBS;
    ReferenceValidator references = new ReferenceValidator(context, declarations, allKnown);
    Budgets budgets = BudgetValidator.check(context, references);
    Map<String, Map<String, Double>> scenarios = ScenarioValidator.check(context, references);

    Place top =
        model.getStatements().isEmpty()
            ? Place.of(source, 0, 0)
            : context.keyword(model.getStatements().get(0));
    if (budgets.overall().isEmpty() && options.budget().isEmpty()) {
      ModelRules.withoutBudget(
          jobs, top, "Add \"budget 1\" to plan for one full failure.", findings);
    }
    ModelRules.needsJobs(jobs, top, findings);
    double budget = options.budget().orElse(budgets.overall().orElse(0));
    return new CheckedModel(
        title, budget, budgets.byGroup(), jobs, scenarios, imports.imports(), declarations);
  }

  /** Stops once there are too many. */
  private static List<JobDraft> drafts(Context context, ImportValidator imports) {
    List<JobDraft> drafts = new ArrayList<>();
    for (Statement statement : context.model().getStatements()) {
      if (drafts.size() > Limits.MAX_JOBS) {
        break;
      }
      if (statement instanceof JobStatement job) {
        drafts.add(JobValidator.draft(job, context));
      } else if (statement instanceof ImportStatement table) {
        drafts.addAll(imports.read(table));
      }
    }
    return drafts;
  }
}
