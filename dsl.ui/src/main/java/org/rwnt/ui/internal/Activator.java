package org.rwnt.ui.internal;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.rwnt.ui.internal.check.WorkspaceCheck;
import org.rwnt.ui.internal.solve.SolveJob;

/** Starts the check of the workspace's models, and ends all background work with Eclipse. */
public final class Activator implements BundleActivator {
  @Override
  public void start(BundleContext context) {}

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    WorkspaceCheck.stop();
    SolveJob.killAll();
    Job.getJobManager().cancel(Background.FAMILY);
    Job.getJobManager().join(Background.FAMILY, null);
  }

  /** Runs once the workbench is up. The language is loaded only if there is a model to check. */
  public static final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
      WorkspaceCheck.start();
    }
  }
}
