package org.rwnt.ui.internal;

import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a small model that solves as it is, and opens it. */
public final class NewModelWizard extends BasicNewResourceWizard {
  @Override
  public void addPages() {
    setWindowTitle("New rwnt Model");
    addPage(new FilePage(getSelection()));
  }

  @Override
  public boolean performFinish() {
    FilePage page = (FilePage) getStartingPage();
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    selectAndReveal(file);
    try {
      Documents.open(
          getWorkbench().getActiveWorkbenchWindow().getActivePage(), new FileEditorInput(file));
      return true;
    } catch (PartInitException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }

  private static final class FilePage extends WizardNewFileCreationPage {
    FilePage(IStructuredSelection selection) {
      super("file", selection);
      setTitle("rwnt Model");
      setDescription("Create a starter model with three jobs, ready to solve.");
      setFileExtension("rwnt");
      setFileName("model.rwnt");
    }

    @Override
    protected InputStream getInitialContents() {
      return NewModelWizard.class.getResourceAsStream("/starter.rwnt");
    }
  }
}
