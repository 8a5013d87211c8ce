package org.rwnt.ide.internal.lsp;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rwnt.ide.internal.services.Finding;
import org.rwnt.ide.internal.services.Fix;
import org.rwnt.ide.internal.services.Span;

/** Diagnostics and their quick fixes. */
final class Problems {
  private static final String SOURCE = "rwnt";

  private Problems() {}

  /** Never throws, so that the editor always gets an answer to an edit. */
  static List<Diagnostic> diagnostics(Snapshot document) {
    try {
      return document.model().findings().stream().map(f -> diagnostic(document, f)).toList();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      Range start = document.range(new Span(0, 0));
      String message = "this text could not be checked: " + failure;
      return List.of(
          new Diagnostic(start, message, DiagnosticSeverity.Error, SOURCE, "internal-error"));
    }
  }

  static List<Either<Command, CodeAction>> fixes(Snapshot document, CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    if (only != null && !only.contains(CodeActionKind.QuickFix)) {
      return List.of();
    }
    Span asked = document.span(params.getRange());
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Finding finding : document.model().findings()) {
      if (finding.span().touches(asked)) {
        boolean best = true;
        for (Fix fix : document.model().fixes(finding)) {
          CodeAction action = new CodeAction(fix.title());
          action.setKind(CodeActionKind.QuickFix);
          action.setDiagnostics(List.of(diagnostic(document, finding)));
          action.setIsPreferred(best);
          action.setEdit(new WorkspaceEdit(Map.of(document.uri(), document.edits(fix.edits()))));
          actions.add(Either.forRight(action));
          best = false;
        }
      }
    }
    return actions;
  }

  private static Diagnostic diagnostic(Snapshot document, Finding finding) {
    DiagnosticSeverity severity =
        switch (finding.diagnostic().severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    Range range = document.range(finding.span());
    Diagnostic diagnostic =
        new Diagnostic(range, finding.message(), severity, SOURCE, finding.diagnostic().code());
    if (finding.imported()) {
      diagnostic.setRelatedInformation(placeInTable(finding.diagnostic()));
    }
    return diagnostic;
  }

  private static List<DiagnosticRelatedInformation> placeInTable(org.rwnt.io.Diagnostic fault) {
    try {
      Position at = new Position(Math.max(0, fault.line() - 1), Math.max(0, fault.column() - 1));
      Path table = Path.of(fault.file());
      Location cell = new Location(table.toUri().toString(), new Range(at, at));
      return Files.isRegularFile(table)
          ? List.of(new DiagnosticRelatedInformation(cell, fault.message()))
          : List.of();
    } catch (InvalidPathException noPlaceToOpen) {
      return List.of();
    }
  }
}
