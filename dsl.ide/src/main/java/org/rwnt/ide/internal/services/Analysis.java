package org.rwnt.ide.internal.services;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.internal.Document;
import org.rwnt.dsl.internal.draft.When;
import org.rwnt.dsl.internal.rules.JobRules;
import org.rwnt.dsl.internal.rules.ResolvedJob;
import org.rwnt.dsl.internal.rwnt.ImportStatement;
import org.rwnt.dsl.internal.rwnt.RwntPackage;
import org.rwnt.dsl.internal.rwnt.Statement;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.syntax.Nodes;
import org.rwnt.dsl.internal.syntax.Scanner;
import org.rwnt.dsl.internal.syntax.SyntaxCheck;
import org.rwnt.dsl.internal.syntax.Token;
import org.rwnt.dsl.internal.validation.CheckedModel;
import org.rwnt.dsl.internal.validation.Import;
import org.rwnt.io.internal.SourceText;

/**
 * A parsed and checked text, with the look-ups that the services share. Of a broken text it knows
 * the statements and clauses that are whole.
 */
final class Analysis {
  private final Document document;
  private final CheckedModel checked;
  private final @Nullable Path file;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Integer> codeEnds = new ArrayList<>();

  /** Stamps each table before it is read, so that no change to one goes unnoticed. */
  Analysis(String text, @Nullable Path file, TableStamps stamps) {
    this.file = file;
    document =
        Document.parse(SourceText.of(file == null ? "untitled" : file.toString(), text), file);
    statements(ImportStatement.class).forEach(s -> beside(s.getPath()).ifPresent(stamps::watch));
    checked = document.checked();
    document.imports().forEach(stamps::watch);
    for (int at = 0; at < text.length() && tokens.size() < SyntaxCheck.MAX_TOKENS; ) {
      Token token = Scanner.at(text, at);
      if (token.kind() != Token.Kind.SPACE) {
        tokens.add(token);
      }
      if (!token.isHidden()) {
        codeEnds.add(token.end());
      }
      at = token.end();
    }
  }

  Document document() {
    return document;
  }

  CheckedModel checked() {
    return checked;
  }

  String text() {
    return document.source().text();
  }

  String text(Span span) {
    return text().substring(span.start(), span.end());
  }

  /** The tokens and comments. */
  List<Token> tokens() {
    return tokens;
  }

  /** The token or comment that holds the character at an offset. */
  Optional<Token> token(int offset) {
    return tokens.stream().filter(t -> t.offset() <= offset && offset < t.end()).findFirst();
  }

  /** A path as the model would import it; empty if it is relative and the model has no folder. */
  Optional<Path> beside(String path) {
    try {
      return file == null
          ? Optional.of(Path.of(path)).filter(Path::isAbsolute)
          : Optional.of(file.resolveSibling(path));
    } catch (InvalidPathException noSuchPath) {
      return Optional.empty();
    }
  }

  <T> List<T> statements(Class<T> type) {
    return document.model().getStatements().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** The last statement that starts at or before an offset. */
  Optional<Statement> statementFrom(int offset) {
    return statements(Statement.class).stream()
        .takeWhile(statement -> Nodes.region(statement).getOffset() <= offset)
        .reduce((earlier, later) -> later);
  }

  /** The statement, or the entry of its block, that holds the character at an offset. */
  Optional<EObject> element(int offset) {
    return statementFrom(offset)
        .filter(statement -> span(statement).holds(offset))
        .map(s -> s.eContents().stream().filter(e -> span(e).holds(offset)).findAny().orElse(s));
  }

  /** A block that is never closed ends with its last token. */
  Span span(EObject element) {
    ITextRegion region = Nodes.region(element);
    int found = Collections.binarySearch(codeEnds, region.getOffset() + region.getLength());
    int end = codeEnds.get(Math.max(0, found >= 0 ? found : -found - 2));
    return new Span(region.getOffset(), Math.max(region.getOffset(), end));
  }

  Span span(EObject element, EStructuralFeature feature) {
    ITextRegion region = Nodes.region(element, feature);
    return new Span(region.getOffset(), region.getOffset() + region.getLength());
  }

  Span path(Import table) {
    return span(table.statement(), RwntPackage.Literals.IMPORT_STATEMENT__PATH);
  }

  /** The first word of a statement or an entry. */
  Token keyword(EObject element) {
    return Scanner.at(text(), Nodes.region(element).getOffset());
  }

  Optional<ResolvedJob> job(String name) {
    return checked.jobs().all().stream().filter(job -> job.name().equals(name)).findFirst();
  }

  /** The import whose table has a job of this name. */
  Optional<Import> importOf(String job) {
    return checked.imports().stream()
        .filter(table -> table.jobs().stream().anyMatch(j -> Names.normal(j.name()).equals(job)))
        .findFirst();
  }

  /** The group that a job is in, by its own clause or by default. */
  static Optional<String> group(ResolvedJob job) {
    return JobRules.value(job.effective().group()).map(Names::normal);
  }

  /** Whether it uses dates. A model with no time in it yet is neither dated nor plain. */
  boolean isDated() {
    return checked.jobs().timeline() != null
        || (!isPlain()
            && tokens.stream()
                .anyMatch(t -> t.kind() == Token.Kind.DATE || t.kind() == Token.Kind.CLOCK));
  }

  boolean isPlain() {
    return checked.jobs().timeline() == null
        && checked.jobs().all().stream()
            .flatMap(job -> JobRules.value(job.effective().release()).stream())
            .anyMatch(When.Plain.class::isInstance);
  }
}
