package org.rwnt.dsl.internal.validation;

import static org.rwnt.io.internal.Printable.quote;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.scoping.Declarations;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.internal.Suggestions;

/** Links the references to jobs and groups, and suggests the nearest name for a wrong one. */
final class ReferenceValidator {
  /** Bounds the time for suggestions, in pairs of letters compared. */
  private static final long EFFORT = 200_000_000;

  private final Context context;
  private final Declarations declarations;
  private final boolean allKnown;
  private long effort;

  /** Unless {@code allKnown}, a name may stand in a table that could not be read. */
  ReferenceValidator(Context context, Declarations declarations, boolean allKnown) {
    this.context = context;
    this.declarations = declarations;
    this.allKnown = allKnown;
  }

  void link(EObject from, EReference reference, String name) {
    Map<String, ? extends EObject> targets = declarations.targets(reference);
    EObject target = targets.get(name);
    if (target != null) {
      from.eSet(reference, target);
      return;
    }
    if (!allKnown) {
      return;
    }
    boolean job = reference.getName().equals("job");
    String message = job ? "there is no job called " : "no job is in a group called ";
    Diagnostic error =
        context
            .place(from, reference)
            .error(job ? Codes.UNKNOWN_JOB : Codes.UNKNOWN_GROUP, message + quote(name));
    effort += (long) name.length() * name.length() * targets.size();
    Optional<String> near =
        effort <= EFFORT ? Suggestions.nearest(name, targets.keySet()) : Optional.empty();
    if (near.isPresent()) {
      String hint = "Did you mean " + quote(near.get()) + "?";
      context.findings().correctable(error.withHint(hint), Names.write(near.get()));
    } else {
      String hint =
          job
              ? "Add the job, or remove it from the scenario."
              : "Put some jobs in it with a \"group\" clause, or remove this budget.";
      context.findings().add(error.withHint(hint));
    }
  }
}
