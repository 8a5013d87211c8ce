package org.rwnt.ui.internal.solve;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ui.internal.Documents;
import org.rwnt.ui.internal.result.ResultView;

/** Solves the model that is selected in a view or, failing that, the one in the active editor. */
public final class SolveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();

    try {
      if (Adapters.adapt(selected, IResource.class) instanceof IFile file
          && Documents.isModel(file.getName())) {
        ResultView view = ResultView.reveal(page);
        SolveJob.start(new FileEditorInput(file), () -> Documents.read(file), view);
      } else if (page.getActiveEditor() instanceof ITextEditor editor) {
        // A new model, so that the imported tables are read as they are now.
        IDocument document = Documents.of(editor);
        EditedModel model = EditedModel.of(document.get(), Documents.path(document));
        SolveJob.start(editor.getEditorInput(), () -> model, ResultView.reveal(page));
      }
    } catch (PartInitException e) {
      throw new ExecutionException("the Result view cannot be opened", e);
    }
    return null;
  }
}
