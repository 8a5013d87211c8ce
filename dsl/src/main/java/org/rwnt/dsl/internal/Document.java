package org.rwnt.dsl.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.LoadedModel;
import org.rwnt.dsl.internal.formatting.RwntFormatter;
import org.rwnt.dsl.internal.generator.RwntGenerator;
import org.rwnt.dsl.internal.load.Loaded;
import org.rwnt.dsl.internal.rules.Findings;
import org.rwnt.dsl.internal.rules.ResolvedJob;
import org.rwnt.dsl.internal.rwnt.Model;
import org.rwnt.dsl.internal.syntax.ModelParser;
import org.rwnt.dsl.internal.syntax.SyntaxCheck;
import org.rwnt.dsl.internal.validation.CheckedModel;
import org.rwnt.dsl.internal.validation.Import;
import org.rwnt.dsl.internal.validation.ModelValidator;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.SourceText;

/**
 * One {@code .rwnt} text, and all that the language can do with it. Each step runs once, when it is
 * first needed, so imported tables are read once. Thread-safe.
 */
public final class Document {
  private final SourceText source;
  private final @Nullable Path file;
  private final LoadOptions options;
  private final Findings syntax;
  private final Findings meaning;
  private final boolean withinLimits;
  private @Nullable IParseResult parsed;
  private @Nullable CheckedModel checked;

  private Document(SourceText source, @Nullable Path file, LoadOptions options) {
    this.source = source;
    this.file = file;
    this.options = options;
    syntax = new Findings(source.name());
    meaning = new Findings(source.name());
    withinLimits = SyntaxCheck.run(source, syntax);
  }

  /** Takes any text and, if it has one, the file beside which its tables are found. */
  public static Document parse(SourceText source, @Nullable Path file) {
    return parse(source, file, LoadOptions.defaults());
  }

  public static Document parse(SourceText source, @Nullable Path file, LoadOptions options) {
    return new Document(source, file, options);
  }

  /** Takes the text of a resource that Xtext has loaded. */
  public static Document of(Resource resource) {
    String text = ((XtextResource) resource).getParseResult().getRootNode().getText();
    URI uri = resource.getURI();
    Path file = uri.isFile() ? Path.of(uri.toFileString()) : null;
    return parse(SourceText.of(String.valueOf(file == null ? uri : file), text), file);
  }

  public SourceText source() {
    return source;
  }

  /** The errors that keep the text from being parsed, the passing of a limit included. */
  public List<Diagnostic> syntaxErrors() {
    return syntax.all();
  }

  /** What {@code rwnt check} reports. The meaning is judged only once the syntax is right. */
  public List<Diagnostic> diagnostics() {
    return findings().all();
  }

  /** The change that a diagnostic's "Did you mean" stands for. */
  public Optional<Correction> correction(Diagnostic diagnostic) {
    int offset = source.offset(diagnostic.line(), diagnostic.column());
    return findings()
        .correction(diagnostic)
        .map(replacement -> new Correction(offset, diagnostic.length(), replacement));
  }

  /**
   * The EMF model, with its node model. Of a broken text it has the statements and clauses that are
   * whole, and of one past the limits none. {@link #checked()} links its references.
   */
  public Model model() {
    return (Model) parsed().getRootASTElement();
  }

  /** What the validators understood, as far as the errors allow. */
  public synchronized CheckedModel checked() {
    if (checked == null) {
      checked = ModelValidator.check(model(), source, file, options, meaning);
    }
    return checked;
  }

  /** The jobs, imported ones included, as far as the errors allow. */
  public List<ResolvedJob> jobs() {
    return checked().jobs().all();
  }

  /** The imported tables, missing ones included. */
  public List<Path> imports() {
    return checked().imports().stream().map(Import::file).distinct().toList();
  }

  /** Compiles the model, or throws {@link InputException}. */
  public LoadedModel load() {
    if (findings().hasErrors()) {
      throw new InputException(diagnostics());
    }
    List<Path> files = new ArrayList<>(imports());
    if (file != null) {
      files.add(0, file);
    }
    return new Loaded(RwntGenerator.compile(checked()), diagnostics(), files);
  }

  /** The formatter's changes in order, or an {@link InputException} with the syntax errors. */
  public synchronized List<Correction> formatting() {
    if (syntax.hasErrors()) {
      throw new InputException(syntaxErrors());
    }
    return RwntFormatter.replacements(parsed(), source.text()).stream()
        .map(edit -> new Correction(edit.getOffset(), edit.getLength(), edit.getReplacementText()))
        .toList();
  }

  /** The text after {@link #formatting()}. */
  public String formatted() {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (Correction edit : formatting()) {
      text.append(source.text(), done, edit.offset()).append(edit.replacement());
      done = edit.offset() + edit.length();
    }
    return text.append(source.text(), done, source.text().length()).toString();
  }

  private Findings findings() {
    if (syntax.hasErrors()) {
      return syntax;
    }
    checked();
    return meaning;
  }

  private synchronized IParseResult parsed() {
    if (parsed == null) {
      parsed =
          syntax.hasErrors()
              ? ModelParser.parseBroken(withinLimits ? source.text() : "")
              : ModelParser.parseValid(source.text());
    }
    return parsed;
  }
}
