package org.rwnt.ui.internal.check;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.rwnt.ide.internal.services.Fix;
import org.rwnt.ui.internal.Documents;

/** Offers a marker's quick fixes, in the editor, its hover and the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return getResolutions(marker).length > 0;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Markers.issue(marker).stream()
        .flatMap(issue -> issue.fixes().stream().map(fix -> new Resolution(fix, issue.text())))
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(Fix fix, String madeFor) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        ITextEditor editor =
            Documents.open(page, new FileEditorInput((IFile) marker.getResource()));
        if (((ITextEditorExtension2) editor).validateEditorInputState()
            && !Documents.apply(Documents.of(editor), madeFor, fix.edits())) {
          editor
              .getAdapter(IEditorStatusLine.class)
              .setMessage(true, "The text has changed since it was checked. Try again.", null);
        }
      } catch (PartInitException e) {
        ILog.get().log(e.getStatus());
      }
    }
  }
}
