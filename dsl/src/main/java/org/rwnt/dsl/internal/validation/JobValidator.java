package org.rwnt.dsl.internal.validation;

import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.FAILURE_CLAUSE__COST;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.GROUP_CLAUSE__NAME;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.JOB_STATEMENT__NAME;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.OUTSOURCE_CLAUSE__COST;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.REPAIR_CLAUSE__COST;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.WEIGHT_CLAUSE__COST;
import static org.rwnt.io.internal.Printable.quote;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.draft.Clause;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Length;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.draft.When;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rwnt.DefaultsStatement;
import org.rwnt.dsl.internal.rwnt.DurationClause;
import org.rwnt.dsl.internal.rwnt.GroupClause;
import org.rwnt.dsl.internal.rwnt.JobStatement;
import org.rwnt.dsl.internal.rwnt.Moment;
import org.rwnt.dsl.internal.rwnt.MustClause;
import org.rwnt.dsl.internal.rwnt.OptOutClause;
import org.rwnt.dsl.internal.rwnt.RepairClause;
import org.rwnt.dsl.internal.rwnt.WindowClause;
import org.rwnt.model.Pin;

/** Reads the clauses of a job, or of the defaults, and refuses one that is repeated. */
final class JobValidator {
  private final Context context;
  private final Literals literals;

  /** By their first keyword; an opt-out by the keyword after "no". */
  private final Map<String, EObject> clauses = new HashMap<>();

  private JobValidator(Context context, String owner, List<? extends EObject> written) {
    this.context = context;
    literals = new Literals(context);
    for (EObject clause : written) {
      String keyword = keyword(clause);
      EObject first = clauses.putIfAbsent(keyword, clause);
      if (first != null) {
        context.repeated(
            Codes.REPEATED_CLAUSE,
            quote(keyword) + " is given twice in " + owner,
            context.place(clause),
            context.place(first),
            "Remove one.");
      }
    }
  }

  static JobDraft draft(JobStatement job, Context context) {
    return new JobValidator(context, "job " + quote(job.getName()), job.getClauses())
        .draft(job.getName(), context.place(job, JOB_STATEMENT__NAME));
  }

  static JobDraft draft(DefaultsStatement defaults, Context context) {
    return new JobValidator(context, "the defaults", defaults.getClauses())
        .draft("defaults", context.keyword(defaults));
  }

  private static String keyword(EObject clause) {
    if (clause instanceof OptOutClause optOut) {
      return optOut.getClause();
    }
    return clause.eClass().getName().replace("Clause", "").toLowerCase(Locale.ROOT);
  }

  private JobDraft draft(String name, Place place) {
    return new JobDraft(
        name,
        place,
        read("window", window -> moment(((WindowClause) window).getRelease())),
        read("window", window -> moment(((WindowClause) window).getDue())),
        read("duration", this::length),
        read("weight", weight -> cost(weight, WEIGHT_CLAUSE__COST)),
        read("failure", failure -> cost(failure, FAILURE_CLAUSE__COST)),
        read("repair", this::length),
        clauses.get("repair") instanceof RepairClause repair && repair.getCost() != null
            ? cost(repair, REPAIR_CLAUSE__COST)
            : null,
        read("outsource", outsource -> cost(outsource, OUTSOURCE_CLAUSE__COST)),
        read("must", this::pin),
        read(
            "group",
            group ->
                Clause.of(
                    ((GroupClause) group).getName(), context.place(group, GROUP_CLAUSE__NAME))));
  }

  private <T> @Nullable Clause<T> read(String keyword, Function<EObject, Clause<T>> reader) {
    EObject clause = clauses.get(keyword);
    if (clause == null) {
      return null;
    }
    return clause instanceof OptOutClause
        ? Clause.optOut(context.place(clause))
        : reader.apply(clause);
  }

  private Clause<When> moment(Moment moment) {
    return new Clause<>(literals.moment(moment), context.place(moment));
  }

  private Clause<Length> length(EObject clause) {
    return new Clause<>(
        literals.length(
            clause instanceof DurationClause duration
                ? duration.getTime()
                : ((RepairClause) clause).getTime()),
        context.place(clause));
  }

  private Clause<BigDecimal> cost(EObject clause, EAttribute cost) {
    Place place = context.place(clause, cost);
    return new Clause<>(literals.number((String) clause.eGet(cost), place), place);
  }

  private Clause<Pin> pin(EObject must) {
    boolean accept = ((MustClause) must).getDecision().equals("accept");
    return Clause.of(accept ? Pin.ACCEPT : Pin.REJECT, context.place(must));
  }
}
