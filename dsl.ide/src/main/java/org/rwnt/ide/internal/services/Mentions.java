package org.rwnt.ide.internal.services;

import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.BUDGET_STATEMENT__GROUP;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.FAILURE__JOB;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.GROUP_CLAUSE__NAME;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.JOB_STATEMENT__NAME;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rwnt.dsl.internal.rules.JobRules;
import org.rwnt.dsl.internal.rwnt.BudgetStatement;
import org.rwnt.dsl.internal.rwnt.Failure;
import org.rwnt.dsl.internal.rwnt.GroupClause;
import org.rwnt.dsl.internal.rwnt.JobStatement;
import org.rwnt.dsl.internal.rwnt.Statement;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.syntax.Nodes;
import org.rwnt.dsl.internal.validation.Import;

/** Where jobs and groups are named. A job and a group may share a name. */
final class Mentions {
  private final Analysis analysis;
  private final List<Mention> all = new ArrayList<>();

  Mentions(Analysis analysis) {
    this.analysis = analysis;
    Set<String> groups = new HashSet<>();
    for (Statement statement : analysis.statements(Statement.class)) {
      if (statement instanceof JobStatement) {
        add(statement, JOB_STATEMENT__NAME, false, true);
      } else if (statement instanceof BudgetStatement
          && Nodes.reference(statement, BUDGET_STATEMENT__GROUP) != null) {
        add(statement, BUDGET_STATEMENT__GROUP, true, false);
      }
      for (EObject entry : statement.eContents()) {
        if (entry instanceof GroupClause clause) {
          add(entry, GROUP_CLAUSE__NAME, true, groups.add(clause.getName()));
        } else if (entry instanceof Failure) {
          add(entry, FAILURE__JOB, false, false);
        }
      }
    }
  }

  List<Mention> all() {
    return all;
  }

  Optional<Mention> at(int offset) {
    return all.stream().filter(mention -> mention.span().touches(offset)).findFirst();
  }

  List<Mention> like(Mention mention) {
    return all.stream().filter(mention::namesTheSameAs).toList();
  }

  Optional<Span> declaration(String name, boolean group) {
    return all.stream()
        .filter(one -> one.declaration() && one.group() == group && one.name().equals(name))
        .map(Mention::span)
        .findFirst()
        .or(() -> table(name, group).map(analysis::path));
  }

  /** The first import whose table names the job or the group. */
  Optional<Import> table(String name, boolean group) {
    if (!group) {
      return analysis.importOf(name);
    }
    return analysis.checked().imports().stream()
        .filter(
            table ->
                table.jobs().stream()
                    .flatMap(job -> JobRules.value(job.group()).stream())
                    .anyMatch(written -> Names.normal(written).equals(name)))
        .findFirst();
  }

  private void add(EObject owner, EStructuralFeature feature, boolean group, boolean declaration) {
    Span span = analysis.span(owner, feature);
    all.add(new Mention(Names.read(analysis.text(span)), group, span, declaration));
  }
}
