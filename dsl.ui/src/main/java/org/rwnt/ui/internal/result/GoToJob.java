package org.rwnt.ui.internal.result;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.io.internal.Printable;
import org.rwnt.ui.internal.Background;
import org.rwnt.ui.internal.Documents;
import org.rwnt.ui.internal.check.OpenModel;

/** Selects a job in the text as it is now, which may have changed since the solve. */
final class GoToJob extends Background {
  private final ITextEditor editor;
  private final EditedModel model;
  private final String job;

  GoToJob(ITextEditor editor, String job) {
    super("Finding a job");
    this.editor = editor;
    this.job = job;
    model = OpenModel.snapshot(Documents.of(editor));
    setSystem(true);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Optional<Span> place = model.job(job);
    onUiThread(() -> show(place));
    return Status.OK_STATUS;
  }

  private void show(Optional<Span> place) {
    boolean closed = editor.getDocumentProvider() == null;
    if (closed) {
      return;
    }
    if (place.isPresent()) {
      editor.selectAndReveal(place.get().start(), place.get().length());
    } else {
      String message = "The model no longer has a job " + Printable.quote(job) + ".";
      editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }
  }
}
