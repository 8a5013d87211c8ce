package org.rwnt.ui.internal.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;
import org.rwnt.ui.internal.check.OpenModel;

/**
 * Binds the plug-in's keys only while a model has the focus, so that other languages in the Generic
 * Editor keep theirs. On return from another program it also rereads the imported tables.
 */
public final class Focus extends ViewerAddition {
  private final IContextService contexts =
      PlatformUI.getWorkbench().getService(IContextService.class);
  private @Nullable IContextActivation keys;

  @Override
  Runnable addTo(ITextViewer viewer) {
    viewer.getTextWidget().addListener(SWT.FocusIn, event -> enter(viewer));
    viewer.getTextWidget().addListener(SWT.FocusOut, event -> leave());
    return this::leave;
  }

  private void enter(ITextViewer viewer) {
    leave();
    keys = contexts.activateContext("org.rwnt.ui.editing");
    if (viewer.getDocument() != null) {
      OpenModel.rereadImports(viewer.getDocument());
    }
  }

  private void leave() {
    if (keys != null) {
      contexts.deactivateContext(keys);
      keys = null;
    }
  }
}
