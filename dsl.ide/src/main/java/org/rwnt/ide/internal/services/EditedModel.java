package org.rwnt.ide.internal.services;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.FileErrors;
import org.rwnt.io.internal.SourceText;
import org.rwnt.model.Formulation;
import org.rwnt.model.Problem;
import org.rwnt.solver.Result;

/**
 * One version of the text in an editor, and all that can be said about it. Make a new one after
 * each edit, and when {@link #tablesChanged}. It is safe to share between threads, and parses once,
 * on first use, so keep calls off a UI thread.
 */
public final class EditedModel {
  private final String text;
  private final @Nullable Path file;
  private final TableStamps stamps = new TableStamps();
  private @Nullable Analysis analysis;
  private @Nullable List<Finding> findings;

  private EditedModel(String text, @Nullable Path file) {
    this.text = text;
    this.file = file;
  }

  /** Takes the text and, if it has one, its file, against which imports are found. */
  public static EditedModel of(String text, @Nullable Path file) {
    return new EditedModel(text, file);
  }

  /** Loads the parser and the validators, so that the first real text does not wait for them. */
  public static void warmUp() {
    of("job a { window 0 .. 1  duration 1  failure costs 1 }", null).findings();
  }

  public String text() {
    return text;
  }

  /** What {@code rwnt check} would report. */
  public synchronized List<Finding> findings() {
    if (findings == null) {
      findings = Findings.place(analysis(), isTooLarge() ? tooLarge() : diagnostics());
    }
    return findings;
  }

  /** The tables it imports, missing ones included. */
  public synchronized List<Path> imports() {
    return analysis().document().imports();
  }

  /** Whether a table is no longer as this version read it. It never waits for a parse. */
  public boolean tablesChanged() {
    return stamps.changed();
  }

  /** The ways to mend a finding of this text, best first. */
  public synchronized List<Fix> fixes(Finding finding) {
    return new Fixes(analysis(), finding).all();
  }

  /** What is legal at the caret. */
  public synchronized List<Proposal> complete(int offset) {
    return Completion.at(analysis(), offset);
  }

  public synchronized Optional<Hover> hover(int offset) {
    return new Hovers(analysis()).at(offset);
  }

  public synchronized List<Symbol> outline() {
    return new Layout(analysis()).outline();
  }

  public synchronized List<Fold> folds() {
    return new Layout(analysis()).folds();
  }

  /** In text order, without overlaps. */
  public synchronized List<Highlight> highlights() {
    return Highlights.of(analysis());
  }

  /** The edits of {@code rwnt fmt}; none if the text has syntax errors. */
  public synchronized List<Edit> format() {
    if (!analysis().document().syntaxErrors().isEmpty() || isTooLarge()) {
      return List.of();
    }
    return analysis().document().formatting().stream().map(Edit::of).toList();
  }

  /** Where the job or group at the caret is declared; for one in a table, the import. */
  public synchronized Optional<Span> definition(int offset) {
    Mentions mentions = new Mentions(analysis());
    return mentions.at(offset).flatMap(at -> mentions.declaration(at.name(), at.group()));
  }

  /** The name of that job's declaration or, for an imported job, its import. */
  public synchronized Optional<Span> job(String name) {
    return new Mentions(analysis()).declaration(name, false);
  }

  /** All the places in this text that name the job or group at the caret. */
  public synchronized List<Mention> mentions(int offset) {
    Mentions mentions = new Mentions(analysis());
    return mentions.at(offset).map(mentions::like).orElse(List.of());
  }

  /** The name at the caret, if it can be renamed. */
  public synchronized Mention renamable(int offset) throws RenameRefusal {
    return new Renaming(analysis()).target(offset);
  }

  /** Renames the job or group at the caret. The new name is quoted if it needs to be. */
  public synchronized List<Edit> rename(int offset, String name) throws RenameRefusal {
    return new Renaming(analysis()).edits(offset, name);
  }

  /** Places the decisions of a result of this model. */
  public synchronized List<Decision> decisions(Result result) {
    return new Decisions(analysis(), result).all();
  }

  /** Compiles the text, or throws {@link InputException} if it has errors. */
  public synchronized Formulation formulation() {
    if (isTooLarge()) {
      throw new InputException(tooLarge());
    }
    return analysis().document().load().formulation();
  }

  /** Empty if the text has errors. */
  public Optional<Problem> problem() {
    return findings().stream().anyMatch(finding -> finding.diagnostic().isError())
        ? Optional.empty()
        : Optional.of(formulation().problem());
  }

  private List<Diagnostic> diagnostics() {
    return analysis().document().diagnostics();
  }

  private Analysis analysis() {
    if (analysis == null) {
      analysis = new Analysis(isTooLarge() ? "" : text, file, stamps);
    }
    return analysis;
  }

  /** A UTF-16 unit takes at most three bytes, so a short text need not be encoded. */
  private boolean isTooLarge() {
    return text.length() > SourceText.MAX_BYTES / 3
        && text.getBytes(StandardCharsets.UTF_8).length > SourceText.MAX_BYTES;
  }

  private List<Diagnostic> tooLarge() {
    Path name = file == null ? Path.of("untitled") : file;
    return FileErrors.tooLarge(name, SourceText.MAX_BYTES).diagnostics();
  }
}
