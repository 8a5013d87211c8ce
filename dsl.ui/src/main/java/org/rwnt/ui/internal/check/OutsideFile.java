package org.rwnt.ui.internal.check;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.rwnt.ide.internal.services.Span;

/** Underlines the issues of a file outside the workspace, where no marker would. */
final class OutsideFile {
  private final Path path;
  private final IAnnotationModel annotations;
  private Annotation[] shown = {};

  OutsideFile(IDocument document, Path path) {
    this.path = path;
    annotations =
        FileBuffers.getTextFileBufferManager().getTextFileBuffer(document).getAnnotationModel();
  }

  void show(List<Issue> issues, BooleanSupplier upToDate) {
    Map<Annotation, Position> fresh = new HashMap<>();
    for (Issue issue : issues) {
      Span span = issue.finding().span();
      fresh.put(
          new Annotation(type(issue), false, issue.message()),
          new Position(span.start(), span.length()));
    }
    if (annotations instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(shown, fresh);
      shown = fresh.keySet().toArray(Annotation[]::new);
    }
    Markers.showOutside(
        String.valueOf(path.getParent()), String.valueOf(path.getFileName()), issues, upToDate);
  }

  private static String type(Issue issue) {
    return "org.eclipse.ui.workbench.texteditor."
        + switch (issue.severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case NOTE -> "info";
        };
  }
}
