package org.rwnt.ide.internal.services;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rwnt.dsl.internal.validation.Import;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.internal.SourceText;

/** Gives each diagnostic a place in the edited text. */
final class Findings {
  private Findings() {}

  static List<Finding> place(Analysis analysis, List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(diagnostic -> place(analysis, diagnostic)).toList();
  }

  private static Finding place(Analysis analysis, Diagnostic diagnostic) {
    SourceText source = analysis.document().source();
    String message = diagnostic.message() + diagnostic.hint().map(hint -> "\n" + hint).orElse("");
    if (diagnostic.file().equals(source.name())) {
      int start = source.offset(diagnostic.line(), diagnostic.column());
      int end = Math.min(start + diagnostic.length(), source.text().length());
      return new Finding(new Span(start, end), message, diagnostic, false);
    }
    // A diagnostic may name a sheet after its workbook's path.
    Optional<Import> table =
        analysis.checked().imports().stream()
            .filter(one -> diagnostic.file().startsWith(one.file().toString()))
            .max(Comparator.comparingInt(one -> one.file().toString().length()));
    String place =
        table
                .map(
                    one ->
                        one.statement().getPath()
                            + diagnostic.file().substring(one.file().toString().length()))
                .orElse(diagnostic.file())
            + (diagnostic.line() > 0 ? ":" + diagnostic.line() : "")
            + (diagnostic.column() > 0 ? ":" + diagnostic.column() : "");
    Span span = table.map(analysis::path).orElse(new Span(0, 0));
    return new Finding(span, place + ": " + message, diagnostic, true);
  }
}
