package org.rwnt.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;

/** Keeps something attached to whichever document a viewer shows: Save As and Rename swap it. */
final class Attachment implements ITextInputListener {
  private final Function<IDocument, List<Runnable>> attach;
  private final List<Runnable> detach = new ArrayList<>();

  /** The function attaches to a document, and returns the actions that undo it. */
  private Attachment(Function<IDocument, List<Runnable>> attach) {
    this.attach = attach;
  }

  /** Returns the action that ends the attachment. */
  static Runnable follow(ITextViewer viewer, Function<IDocument, List<Runnable>> attach) {
    Attachment attachment = new Attachment(attach);
    viewer.addTextInputListener(attachment);
    attachment.inputDocumentChanged(null, viewer.getDocument());
    return () -> {
      viewer.removeTextInputListener(attachment);
      attachment.inputDocumentAboutToBeChanged(null, null);
    };
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
    detach.forEach(Runnable::run);
    detach.clear();
  }

  @Override
  public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    if (next != null) {
      detach.addAll(attach.apply(next));
    }
  }
}
