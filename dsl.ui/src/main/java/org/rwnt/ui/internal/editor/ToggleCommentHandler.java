package org.rwnt.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.ui.internal.Documents;

/** Comments or uncomments the selected lines. */
public final class ToggleCommentHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
        && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
        && editor instanceof ITextEditorExtension2 editable
        && editable.validateEditorInputState()) {
      IDocument document = Documents.of(editor);
      String text = document.get();
      Span lines = lines(document, selection);
      Documents.apply(document, text, LineComments.toggle(text, lines));
      if (selection.getLength() > 0) {
        // An edit inside a selection clears it, and the next toggle should undo this one.
        int length = lines.length() + document.getLength() - text.length();
        editor.getSelectionProvider().setSelection(new TextSelection(lines.start(), length));
      }
    }
    return null;
  }

  private static Span lines(IDocument document, ITextSelection selection)
      throws ExecutionException {
    try {
      int last = selection.getEndLine();
      return new Span(
          document.getLineOffset(selection.getStartLine()),
          document.getLineOffset(last) + document.getLineLength(last));
    } catch (BadLocationException e) {
      throw new ExecutionException("the selection lies outside the text", e);
    }
  }
}
