package org.rwnt.ide.internal.services;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rwnt.dsl.internal.load.ModelKind;
import org.rwnt.dsl.internal.rules.JobRules;
import org.rwnt.dsl.internal.rules.ResolvedJob;
import org.rwnt.dsl.internal.rwnt.BudgetStatement;
import org.rwnt.dsl.internal.rwnt.CalendarStatement;
import org.rwnt.dsl.internal.rwnt.DefaultsStatement;
import org.rwnt.dsl.internal.rwnt.ImportStatement;
import org.rwnt.dsl.internal.rwnt.OptOutClause;
import org.rwnt.dsl.internal.rwnt.RwntPackage;
import org.rwnt.dsl.internal.rwnt.Statement;
import org.rwnt.dsl.internal.syntax.Expectations;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.syntax.Nodes;
import org.rwnt.dsl.internal.syntax.State;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.dsl.internal.table.Column;
import org.rwnt.ide.internal.services.Proposal.Kind;

/** Proposes what the grammar allows at the caret, less what the validators would refuse. */
final class Completion {
  private static final int MOST_FILES = 2000;
  private static final Set<String> ONCE_IN_A_MODEL = Set.of("model", "defaults", "calendar");
  private static final Set<String> ONLY_WITH_DATES = Set.of("h", "min", "calendar");

  private final Analysis analysis;
  private final Span typed;
  private final State state;
  private final Optional<Statement> statement;
  private final List<Proposal> proposals = new ArrayList<>();

  private Completion(Analysis analysis, Span typed) {
    this.analysis = analysis;
    this.typed = typed;
    state = Expectations.at(analysis.text(), typed.start());
    statement = analysis.statementFrom(typed.start() - 1);
  }

  static List<Proposal> at(Analysis analysis, int caret) {
    return typed(analysis, caret)
        .map(typed -> new Completion(analysis, typed).propose(caret))
        .orElse(List.of());
  }

  /** What a proposal replaces; empty in a comment, in a number and against other tokens. */
  private static Optional<Span> typed(Analysis analysis, int caret) {
    Token before = analysis.token(caret - 1).orElse(null);
    if (before == null) {
      return Optional.of(new Span(caret, caret)).filter(at -> caret <= analysis.text().length());
    }
    boolean inside = caret < before.end();
    return Optional.ofNullable(
        switch (before.kind()) {
          case WORD, OPEN_STRING -> new Span(before.offset(), caret);
          case STRING -> inside ? Span.of(before) : null;
          case PUNCTUATION, BLOCK_COMMENT -> inside ? null : new Span(caret, caret);
          default -> null;
        });
  }

  private List<Proposal> propose(int caret) {
    Set<String> present = present();
    for (String feature : state.features()) {
      switch (feature) {
        case "Failure.job" -> jobs(present);
        case "GroupClause.name" -> groups().forEach(group -> name(group, Kind.GROUP));
        case "BudgetStatement.group" ->
            groupsWithoutBudget().forEach(group -> name(group, Kind.GROUP));
        case "ColumnSetting.column" -> columns(present);
        case "ImportStatement.path" -> files(analysis.text(new Span(typed.start(), caret)));
        default -> {}
      }
    }
    if (!isQuoted()) {
      keywords(present);
    }
    return proposals;
  }

  private boolean isQuoted() {
    return analysis.text(typed).startsWith("\"");
  }

  /** What the other entries of the block are about, or else the statements that stand only once. */
  private Set<String> present() {
    Set<String> present = new HashSet<>();
    boolean top = state.keywords().contains("defaults");
    List<? extends EObject> siblings =
        top
            ? analysis.statements(Statement.class)
            : statement
                .filter(block -> !(block instanceof CalendarStatement))
                .<List<EObject>>map(EObject::eContents)
                .orElse(List.of());
    for (EObject sibling : siblings) {
      Token first = analysis.keyword(sibling);
      boolean beingTyped = typed.length() > 0 && first.offset() == typed.start();
      String subject =
          sibling instanceof OptOutClause optOut ? optOut.getClause() : Names.read(first.text());
      if (!beingTyped && (!top || ONCE_IN_A_MODEL.contains(subject))) {
        present.add(subject);
      }
    }
    return present;
  }

  private void keywords(Set<String> present) {
    Phrase.Examples examples = Phrase.Examples.of(analysis);
    boolean plain = analysis.isPlain();
    for (String keyword : state.keywords()) {
      if (Character.isLetter(keyword.charAt(0))
          && !present.contains(keyword)
          && !(plain && ONLY_WITH_DATES.contains(keyword))) {
        for (Phrase phrase : phrases(keyword, examples, present)) {
          String lineBreak = Lines.lineBreak(analysis.text());
          String text = phrase.text().replace("\n", lineBreak);
          String snippet = phrase.snippet().replace("\n", lineBreak);
          proposals.add(
              new Proposal(
                  phrase.label(), Kind.KEYWORD, Meanings.of(keyword), typed, text, snippet));
        }
      }
    }
  }

  private List<Phrase> phrases(String keyword, Phrase.Examples examples, Set<String> present) {
    if (!state.isComplete()) {
      return Phrase.continuing(keyword, examples);
    }
    List<Phrase> phrases = Phrase.starting(keyword, examples);
    return switch (keyword) {
      case "budget" -> budgets(phrases);
      case "sheet" -> importsWorkbook() ? phrases : List.of();
      case "no" -> {
        Set<String> useful = inheritable();
        useful.removeAll(present);
        yield phrases.stream()
            .filter(phrase -> useful.contains(phrase.label().substring("no ".length())))
            .toList();
      }
      default -> phrases;
    };
  }

  private boolean importsWorkbook() {
    return statement.orElse(null) instanceof ImportStatement table
        && table.getPath().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  private List<Phrase> budgets(List<Phrase> overall) {
    List<Phrase> phrases = new ArrayList<>();
    if (otherBudgets().noneMatch(Optional::isEmpty)) {
      phrases.addAll(overall);
    }
    if (groupsWithoutBudget().findAny().isPresent()) {
      phrases.add(new Phrase("budget for a group", "budget ${1:0.5} for $0"));
    }
    return phrases;
  }

  /** The clauses of the defaults, which are all that there is to opt out of. */
  private Set<String> inheritable() {
    Set<String> keywords = new HashSet<>();
    for (DefaultsStatement defaults : analysis.statements(DefaultsStatement.class)) {
      defaults.getClauses().forEach(clause -> keywords.add(analysis.keyword(clause).text()));
    }
    return keywords;
  }

  private void jobs(Set<String> present) {
    analysis.checked().jobs().all().stream()
        .map(ResolvedJob::name)
        .distinct()
        .filter(job -> !present.contains(job))
        .forEach(job -> name(job, Kind.JOB));
  }

  /** A name that is still being typed declares a group, but is no proposal. */
  private Stream<String> groups() {
    Stream<String> written =
        new Mentions(analysis)
            .all().stream()
                .filter(mention -> mention.group() && !mention.span().touches(typed))
                .map(Mention::name);
    Stream<String> imported =
        analysis.checked().imports().stream()
            .flatMap(table -> table.jobs().stream())
            .flatMap(job -> JobRules.value(job.group()).stream())
            .map(Names::normal);
    return Stream.concat(written, imported).distinct();
  }

  private Stream<String> groupsWithoutBudget() {
    List<Optional<String>> budgeted = otherBudgets().toList();
    return groups().filter(group -> !budgeted.contains(Optional.of(group)));
  }

  /** The group of each budget but the one being typed; empty for the overall budget. */
  private Stream<Optional<String>> otherBudgets() {
    return analysis.statements(BudgetStatement.class).stream()
        .filter(budget -> typed.length() == 0 || !analysis.span(budget).holds(typed.start()))
        .map(budget -> Nodes.reference(budget, RwntPackage.Literals.BUDGET_STATEMENT__GROUP))
        .map(Optional::ofNullable);
  }

  private void columns(Set<String> present) {
    List<Column> mapped = present.stream().flatMap(name -> Column.named(name).stream()).toList();
    for (Column column : Column.values()) {
      if (!mapped.contains(column) && !isQuoted()) {
        Phrase phrase = new Phrase(column.header(), column.header() + " = \"${1:Header}\"");
        String meaning = Meanings.of(Meanings.COLUMN);
        proposals.add(
            new Proposal(
                phrase.label(), Kind.COLUMN, meaning, typed, phrase.text(), phrase.snippet()));
      }
    }
  }

  /** The tables and folders in the folder typed so far. */
  private void files(String soFar) {
    String folder = soFar.substring(0, soFar.lastIndexOf('/') + 1).replaceFirst("^\"", "");
    for (Path file : analysis.beside(folder + ".").map(Completion::list).orElse(List.of())) {
      String name = file.getFileName().toString();
      boolean inner = Files.isDirectory(file);
      boolean hidden = name.startsWith(".") || name.startsWith("~$");
      if (!hidden && (inner || ModelKind.find(file).orElse(null) == ModelKind.TABLE)) {
        String path = folder + name + (inner ? "/" : "");
        String text = Names.quote(path);
        String snippet = inner ? escape(text).replaceFirst("\"$", "\\$0\"") : escape(text);
        proposals.add(new Proposal(path, Kind.FILE, "", typed, text, snippet));
      }
    }
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.limit(MOST_FILES).sorted().toList();
    } catch (IOException | UncheckedIOException nothingToPropose) {
      return List.of();
    }
  }

  private void name(String name, Kind kind) {
    String text = isQuoted() ? Names.quote(name) : Names.write(name);
    proposals.add(new Proposal(name, kind, "", typed, text, escape(text)));
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }
}
