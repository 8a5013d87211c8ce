package org.rwnt.ui.internal.editor;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Edit;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ui.internal.Background;
import org.rwnt.ui.internal.Documents;
import org.rwnt.ui.internal.check.OpenModel;

/** Formats the editor's text as {@code rwnt fmt} would. */
public final class FormatHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
        && editor instanceof ITextEditorExtension2 editable
        && editable.validateEditorInputState()) {
      new Format(editor).schedule();
    }
    return null;
  }

  private static final class Format extends Background {
    private final IDocument document;
    private final EditedModel model;
    private final IEditorStatusLine statusLine;

    Format(ITextEditor editor) {
      super("Formatting " + editor.getTitle());
      document = Documents.of(editor);
      model = OpenModel.snapshot(document);
      statusLine = editor.getAdapter(IEditorStatusLine.class);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      List<Edit> edits = model.format();
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      onUiThread(() -> apply(edits));
      return Status.OK_STATUS;
    }

    private void apply(List<Edit> edits) {
      if (edits.isEmpty()) {
        say("Nothing changed: the text is formatted already, or has a syntax error.");
      } else if (!Documents.apply(document, model.text(), edits)) {
        say("Not formatted: the text changed in the meantime.");
      }
    }

    private void say(String message) {
      statusLine.setMessage(false, message, null);
    }
  }
}
