package org.rwnt.ide.internal.services;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rwnt.ImportStatement;
import org.rwnt.dsl.internal.rwnt.JobStatement;
import org.rwnt.dsl.internal.rwnt.ScenarioStatement;
import org.rwnt.dsl.internal.rwnt.Statement;
import org.rwnt.dsl.internal.rwnt.TitleStatement;
import org.rwnt.dsl.internal.rwnt.WindowClause;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.syntax.Token;

/** Chooses the quick fixes of a finding by its code. */
final class Fixes {
  private static final int LONGEST_NUMBER = 30;

  private final Analysis analysis;
  private final Finding finding;
  private final Span span;

  Fixes(Analysis analysis, Finding finding) {
    this.analysis = analysis;
    this.finding = finding;
    span = finding.span();
  }

  List<Fix> all() {
    if (finding.imported()) {
      return settleTable();
    }
    List<Fix> fixes = new ArrayList<>();
    analysis
        .document()
        .correction(finding.diagnostic())
        .map(Edit::of)
        .ifPresent(edit -> fixes.add(Fix.change(edit.span(), edit.text())));
    fixes.addAll(byCode());
    return fixes;
  }

  private List<Fix> byCode() {
    SyntaxFixes syntax = new SyntaxFixes(analysis, span);
    Optional<JobFixes> job =
        analysis
            .statementFrom(span.start())
            .filter(JobStatement.class::isInstance)
            .map(statement -> new JobFixes(analysis, (JobStatement) statement));
    String message = finding.diagnostic().message();
    return switch (finding.diagnostic().code()) {
      case Codes.SYNTAX_ERROR -> syntax.unexpected();
      case Codes.UNCLOSED_BLOCK -> syntax.closeBlock();
      case Codes.UNCLOSED_STRING -> syntax.closeString();
      case Codes.UNCLOSED_COMMENT -> syntax.closeComment();
      case Codes.REPEATED_CLAUSE,
          Codes.REPEATED_STATEMENT,
          Codes.UNKNOWN_JOB,
          Codes.UNKNOWN_GROUP ->
          remove();
      case Codes.DUPLICATE_NAME -> List.of(Fix.change(span, Names.write(freeName())));
      case Codes.BACKWARDS_WINDOW -> swapEnds();
      case Codes.NO_BUDGET -> addBudget();
      case Codes.MISSING_CLAUSE ->
          job.map(j -> message.endsWith("duration") ? j.addDuration() : j.addWindow())
              .orElse(List.of());
      case Codes.JOB_NEVER_FITS -> job.map(JobFixes::fitJob).orElse(List.of());
      case Codes.REPAIR_NEVER_FITS -> job.map(JobFixes::fitRepair).orElse(List.of());
      default -> number().map(this::changeNumber).orElse(List.of());
    };
  }

  private Optional<Token> number() {
    return analysis.tokens().stream()
        .filter(token -> span.holds(token.offset()) && token.kind() == Token.Kind.NUMBER)
        .findFirst()
        .filter(token -> token.length() <= LONGEST_NUMBER);
  }

  private List<Fix> changeNumber(Token token) {
    BigDecimal value = new BigDecimal(token.text());
    List<String> better =
        switch (finding.diagnostic().code()) {
          case Codes.NEGATIVE_NUMBER ->
              value.signum() < 0 ? List.of(value.negate().toPlainString()) : List.of();
          case Codes.ZERO_DURATION -> List.of("1");
          case Codes.LEVEL_TOO_HIGH -> levels(value.movePointLeft(2));
          case Codes.MISSING_UNIT -> List.of(token.text() + " h", token.text() + " min");
          case Codes.FRACTIONAL_TIME ->
              analysis.isDated()
                  ? List.of()
                  : List.of(value.setScale(0, RoundingMode.UP).toPlainString());
          default -> List.of();
        };
    return better.stream().map(text -> Fix.change(Span.of(token), text)).toList();
  }

  /** A level above 1 may have been meant as a percentage. */
  private static List<String> levels(BigDecimal asPercentage) {
    return asPercentage.compareTo(BigDecimal.ONE) < 0
        ? List.of("1", asPercentage.stripTrailingZeros().toPlainString())
        : List.of("1");
  }

  private List<Fix> remove() {
    return analysis.element(span.start()).stream()
        .map(
            element ->
                Fix.of(
                    element instanceof Statement ? "Remove this statement" : "Remove this clause",
                    Lines.remove(analysis.text(), analysis.span(element))))
        .toList();
  }

  private String freeName() {
    String name = Names.read(analysis.text(span));
    List<String> taken =
        Stream.concat(
                analysis.checked().jobs().all().stream().map(job -> job.name()),
                analysis.statements(ScenarioStatement.class).stream().map(one -> one.getName()))
            .toList();
    int number = 2;
    while (taken.contains(name + "_" + number)) {
      number++;
    }
    return name + "_" + number;
  }

  private List<Fix> swapEnds() {
    if (!(analysis.element(span.start()).orElse(null) instanceof WindowClause window)) {
      return List.of();
    }
    Span release = analysis.span(window.getRelease());
    Span due = analysis.span(window.getDue());
    return List.of(
        Fix.of(
            "Swap the ends of the window",
            new Edit(release, analysis.text(due)),
            new Edit(due, analysis.text(release))));
  }

  private List<Fix> addBudget() {
    String text = analysis.text();
    String gap = Lines.lineBreak(text).repeat(2);
    EObject first = analysis.statements(Statement.class).get(0);
    Span anchor = analysis.span(first);
    return Stream.of("budget 1", "budget 0")
        .map(
            budget ->
                Fix.of(
                    "Add " + budget,
                    first instanceof TitleStatement
                        ? Edit.insert(Lines.pastComment(text, anchor.end()), gap + budget)
                        : Edit.insert(anchor.start(), budget + gap)))
        .toList();
  }

  /** A table that can be read in two ways is settled by a setting in its import. */
  private List<Fix> settleTable() {
    List<String> settings =
        switch (finding.diagnostic().code()) {
          case "ambiguous-date" -> List.of("dates day first", "dates month first");
          case "ambiguous-number" -> List.of("decimal point", "decimal comma");
          case "ambiguous-duration" -> List.of("durations in h", "durations in min");
          default -> List.of();
        };
    if (!(analysis.element(span.start()).orElse(null) instanceof ImportStatement table)) {
      return List.of();
    }
    return settings.stream().map(setting -> add(analysis, table, setting)).toList();
  }

  /** Adds an entry to a statement's block, which it opens if there is none. */
  static Fix add(Analysis analysis, Statement statement, String entry) {
    Span whole = analysis.span(statement);
    Edit edit =
        analysis.tokens().stream()
            .filter(token -> whole.holds(token.offset()) && token.is("{"))
            .findFirst()
            .map(brace -> Lines.addEntry(analysis.text(), brace.offset(), entry))
            .orElse(Edit.insert(whole.end(), " { " + entry + " }"));
    return Fix.of("Add " + entry, edit);
  }
}
