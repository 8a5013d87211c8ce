package org.rwnt.ui.internal;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.PlatformUI;

/** A job of this plug-in. All are cancelled and awaited when the plug-in stops. */
public abstract class Background extends Job {
  /** The bundle's name, which also names the family of its jobs. */
  public static final String FAMILY = "org.rwnt.ui";

  protected Background(String name) {
    super(name);
  }

  @Override
  public boolean belongsTo(Object family) {
    return FAMILY.equals(family);
  }

  /** Hands work to the UI thread, unless Eclipse is closing. */
  public static void onUiThread(Runnable work) {
    if (!PlatformUI.isWorkbenchRunning()) {
      return;
    }
    try {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
                  work.run();
                }
              });
    } catch (SWTException displayDisposed) {
      // Eclipse has closed in the meantime, so there is nothing left to update.
    }
  }
}
