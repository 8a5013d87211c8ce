package org.rwnt.ide.internal.services;

import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.IMPORT_STATEMENT__PATH;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.JOB_STATEMENT__NAME;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.SCENARIO_STATEMENT__NAME;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.TITLE_STATEMENT__TITLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rwnt.dsl.internal.rwnt.BudgetStatement;
import org.rwnt.dsl.internal.rwnt.DefaultsStatement;
import org.rwnt.dsl.internal.rwnt.ImportStatement;
import org.rwnt.dsl.internal.rwnt.JobStatement;
import org.rwnt.dsl.internal.rwnt.ScenarioStatement;
import org.rwnt.dsl.internal.rwnt.Statement;
import org.rwnt.dsl.internal.rwnt.TitleStatement;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.ide.internal.services.Symbol.Kind;
import org.rwnt.io.internal.SourceText;

/** The outline, and what can be folded. */
final class Layout {
  private final Analysis analysis;

  Layout(Analysis analysis) {
    this.analysis = analysis;
  }

  List<Symbol> outline() {
    return analysis.statements(Statement.class).stream().map(this::symbol).toList();
  }

  List<Fold> folds() {
    SourceText source = analysis.document().source();
    List<Fold> folds = new ArrayList<>();
    analysis.statements(Statement.class).forEach(s -> folds.add(new Fold(analysis.span(s), false)));
    Span run = null;
    for (Token token : analysis.tokens()) {
      if (token.kind() == Token.Kind.BLOCK_COMMENT) {
        folds.add(new Fold(Span.of(token), true));
      } else if (token.kind() == Token.Kind.LINE_COMMENT
          && Lines.startsLine(source.text(), token.offset())) {
        if (run != null && source.line(run.end()) + 1 == source.line(token.offset())) {
          folds.remove(folds.size() - 1);
          run = new Span(run.start(), token.end());
        } else {
          run = Span.of(token);
        }
        folds.add(new Fold(run, true));
      }
    }
    return folds.stream()
        .filter(fold -> source.line(fold.span().start()) < source.line(fold.span().end()))
        .sorted(Comparator.comparingInt(fold -> fold.span().start()))
        .toList();
  }

  private Symbol symbol(Statement statement) {
    if (statement instanceof JobStatement) {
      return named(statement, JOB_STATEMENT__NAME, Kind.JOB, "job");
    } else if (statement instanceof ScenarioStatement) {
      return named(statement, SCENARIO_STATEMENT__NAME, Kind.SCENARIO, "scenario");
    } else if (statement instanceof TitleStatement) {
      return named(statement, TITLE_STATEMENT__TITLE, Kind.MODEL, "model");
    } else if (statement instanceof ImportStatement) {
      return named(statement, IMPORT_STATEMENT__PATH, Kind.IMPORT, "jobs from");
    } else if (statement instanceof BudgetStatement) {
      return leaf(statement, Kind.BUDGET);
    }
    Token keyword = analysis.keyword(statement);
    Kind kind = statement instanceof DefaultsStatement ? Kind.DEFAULTS : Kind.CALENDAR;
    return new Symbol(
        keyword.text(), "", kind, analysis.span(statement), Span.of(keyword), entries(statement));
  }

  private Symbol named(Statement statement, EStructuralFeature feature, Kind kind, String detail) {
    Span span = analysis.span(statement, feature);
    String name = Names.read(analysis.text(span));
    // VS Code drops the whole outline if one name is blank.
    String shown = SourceText.trim(name).isEmpty() ? analysis.text(span) : name;
    return new Symbol(shown, detail, kind, analysis.span(statement), span, entries(statement));
  }

  private List<Symbol> entries(Statement statement) {
    return statement.eContents().stream().map(entry -> leaf(entry, Kind.CLAUSE)).toList();
  }

  private Symbol leaf(EObject element, Kind kind) {
    Span span = analysis.span(element);
    return new Symbol(Lines.oneLine(analysis.text(span)), "", kind, span, span, List.of());
  }
}
