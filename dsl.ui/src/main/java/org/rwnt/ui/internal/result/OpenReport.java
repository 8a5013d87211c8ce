package org.rwnt.ui.internal.result;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.AtomicFile;
import org.rwnt.ui.internal.Background;

/** Writes the HTML report into the plug-in's own folder, and hands it to the system's browser. */
final class OpenReport extends Background {
  private final String page;

  OpenReport(String page) {
    super("Opening the report");
    this.page = page;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(getClass())).toPath();
    Path file = folder.resolve("report.html");
    try {
      AtomicFile.write(file, out -> out.write(page));
      URL url = file.toUri().toURL();
      onUiThread(() -> browse(url, file));
    } catch (InputException | IOException e) {
      onUiThread(() -> complain("The report cannot be written: " + e.getMessage()));
    }
    return Status.OK_STATUS;
  }

  private static void browse(URL url, Path file) {
    try {
      PlatformUI.getWorkbench().getBrowserSupport().getExternalBrowser().openURL(url);
    } catch (PartInitException e) {
      complain("No browser could be started. The report is in " + file);
    }
  }

  private static void complain(String message) {
    MessageDialog.openError(null, "rwnt", message);
  }
}
