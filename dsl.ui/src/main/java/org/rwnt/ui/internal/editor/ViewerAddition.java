package org.rwnt.ui.internal.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Something that lives as long as an editor. The Generic Editor's hook for that is a reconciler.
 */
abstract class ViewerAddition implements IReconciler {
  private Runnable remove = () -> {};

  /** Returns the action that removes it again. */
  abstract Runnable addTo(ITextViewer viewer);

  @Override
  public final void install(ITextViewer viewer) {
    remove = addTo(viewer);
  }

  @Override
  public final void uninstall() {
    remove.run();
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
