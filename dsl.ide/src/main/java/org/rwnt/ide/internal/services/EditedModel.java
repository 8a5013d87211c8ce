package org.rwnt.ide.internal.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rwnt.model.Formulation;

/**
 * One version of the text in an editor, and all that can be said about it. Make a new one after
 * each edit, and after a change to an imported table. It is safe to share between threads, and
 * parses once, on first use, so keep calls off a UI thread.
 */
public final class EditedModel {
  private final String text;

  private EditedModel(String text) {
    this.text = text;
  }

  /** Takes the text and, if it has one, its file, against which imports are found. */
  public static EditedModel of(String text, @Nullable Path file) {
    return new EditedModel(text);
  }

  public String text() {
    return text;
  }

  /** What {@code rwnt check} would report. */
  public List<Finding> findings() {
    return List.of();
  }

  /** The tables it imports, missing ones included. */
  public List<Path> imports() {
    return List.of();
  }

  /** The ways to mend a finding of this text, best first. */
  public List<Fix> fixes(Finding finding) {
    return List.of();
  }

  /** What is legal at the caret. */
  public List<Proposal> complete(int offset) {
    return List.of();
  }

  public Optional<Hover> hover(int offset) {
    return Optional.empty();
  }

  public List<Symbol> outline() {
    return List.of();
  }

  public List<Fold> folds() {
    return List.of();
  }

  /** In text order, without overlaps. */
  public List<Highlight> highlights() {
    return List.of();
  }

  /** The edits of {@code rwnt fmt}; none if the text has syntax errors. */
  public List<Edit> format() {
    return List.of();
  }

  /** Where the job or group at the caret is declared. */
  public Optional<Span> definition(int offset) {
    return Optional.empty();
  }

  /** The name of that job's declaration or, for an imported job, its import. */
  public Optional<Span> job(String name) {
    return Optional.empty();
  }

  /** Compiles the text, or throws {@code InputException} if it has errors. */
  public Formulation formulation() {
    throw new UnsupportedOperationException();
  }
}
