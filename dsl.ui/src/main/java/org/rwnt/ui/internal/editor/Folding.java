package org.rwnt.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.rwnt.ide.internal.services.Fold;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.ui.internal.Background;
import org.rwnt.ui.internal.check.Analysis;
import org.rwnt.ui.internal.check.OpenModel;

/** Folds blocks and comments. A fold whose lines are the same after an edit stays as it was. */
public final class Folding extends ViewerAddition {
  @Override
  Runnable addTo(ITextViewer viewer) {
    if (!(viewer instanceof ProjectionViewer projection)) {
      return () -> {};
    }
    // The editor turns folding on only after it has installed this, so the first update must wait.
    return Attachment.follow(
        viewer,
        document ->
            List.of(
                OpenModel.watch(
                    document,
                    ignored -> Background.onUiThread(() -> update(projection, document)))));
  }

  private static void update(ProjectionViewer viewer, IDocument document) {
    Analysis analysis = OpenModel.analysis(document).orElse(null);
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (analysis == null || model == null || !document.equals(viewer.getDocument())) {
      return;
    }
    Set<Span> wanted = new HashSet<>();
    for (Fold fold : analysis.folds()) {
      wanted.add(wholeLines(document, fold.span()));
    }
    List<Annotation> stale = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (at == null || !wanted.remove(new Span(at.offset, at.offset + at.length))) {
                stale.add(annotation);
              }
            });
    Map<Annotation, Position> fresh = new HashMap<>();
    for (Span span : wanted) {
      fresh.put(new ProjectionAnnotation(), new Position(span.start(), span.length()));
    }
    model.replaceAnnotations(stale.toArray(Annotation[]::new), fresh);
  }

  private static Span wholeLines(IDocument document, Span span) {
    try {
      int last = document.getLineOfOffset(span.end() - 1);
      return new Span(
          document.getLineInformationOfOffset(span.start()).getOffset(),
          document.getLineOffset(last) + document.getLineLength(last));
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("a fold lies outside its text", e);
    }
  }
}
