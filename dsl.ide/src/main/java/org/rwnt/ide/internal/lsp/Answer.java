package org.rwnt.ide.internal.lsp;

import java.util.List;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.rwnt.ide.internal.services.Decision;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.model.Problem;
import org.rwnt.solver.Result;

/** A result, with the text and the problem that it is about. */
record Answer(String text, Problem problem, Result result) {
  /** False once the text is edited or an imported table says something else. */
  boolean isAbout(Snapshot document) {
    return text.equals(document.model().text())
        && document.model().problem().filter(problem::equals).isPresent();
  }

  List<InlayHint> hints(Snapshot document, Span visible) {
    return document.model().decisions(result).stream()
        .filter(decision -> visible.touches(decision.offset()))
        .map(decision -> hint(document, decision))
        .toList();
  }

  private static InlayHint hint(Snapshot document, Decision decision) {
    InlayHint hint =
        new InlayHint(document.position(decision.offset()), Either.forLeft(decision.label()));
    hint.setTooltip(decision.detail());
    hint.setPaddingLeft(true);
    return hint;
  }
}
