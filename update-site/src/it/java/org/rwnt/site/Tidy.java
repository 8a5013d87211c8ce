package org.rwnt.site;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Takes a screenshot of a failure, and leaves the workbench as the next test expects it. */
final class Tidy implements AfterEachCallback {
  @Override
  public void afterEach(ExtensionContext context) {
    String test = context.getRequiredTestMethod().getName();
    boolean failed = context.getExecutionException().isPresent();
    System.out.println((failed ? "FAILED " : "passed ") + test);
    if (failed) {
      Ui.screenshot("failed-" + test);
      Ui.keys("Escape");
    }
    Ui.xdotool("mousemove", "0", "0");
    Ui.run(
        () -> {
          for (Shell dialog : Ide.shell().getShells()) {
            if (!dialog.isDisposed() && dialog.isVisible() && !dialog.getText().isEmpty()) {
              dialog.close();
            }
          }
          IViewPart result = Ide.page().findView(Ide.RESULT);
          if (result != null) {
            Ide.page().hideView(result);
          }
          Ide.page().closeAllEditors(false);
          InstanceScope.INSTANCE.getNode("org.rwnt.ui").clear();
          for (IResource file : Ide.project().members()) {
            if (!file.getName().startsWith(".") && !file.getName().equals(Ide.NOTES)) {
              file.delete(true, null);
            }
          }
        });
  }
}
