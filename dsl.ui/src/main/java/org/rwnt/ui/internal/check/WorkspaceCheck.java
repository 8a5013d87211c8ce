package org.rwnt.ui.internal.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ide.internal.services.Finding;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.ui.internal.Background;
import org.rwnt.ui.internal.Documents;

/**
 * Keeps the markers of the workspace's models true as they and their tables change. It is no
 * builder, so projects need no nature, and nothing of the plug-in stays in them.
 */
public final class WorkspaceCheck extends Background implements IResourceChangeListener {
  private static final WorkspaceCheck INSTANCE = new WorkspaceCheck();
  private static final int CHANGES =
      IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.ENCODING;

  private final Set<IFile> waiting = ConcurrentHashMap.newKeySet();
  private final Map<IFile, List<Path>> imports = new ConcurrentHashMap<>();

  private WorkspaceCheck() {
    super("Checking the workspace's models");
    setSystem(true);
    setPriority(DECORATE);
  }

  public static void start() {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(INSTANCE, IResourceChangeEvent.POST_CHANGE);
    try {
      workspace
          .getRoot()
          .accept(
              proxy -> {
                if (proxy.getType() == IResource.FILE && Documents.isModel(proxy.getName())) {
                  recheck((IFile) proxy.requestResource());
                }
                return !proxy.isDerived();
              },
              IResource.NONE);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  public static void stop() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(INSTANCE);
  }

  static void recheck(IFile file) {
    INSTANCE.waiting.add(file);
    INSTANCE.schedule(200);
  }

  static void noteImports(IFile file, List<Path> tables) {
    INSTANCE.imports.put(file, tables.stream().map(Path::normalize).toList());
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    visit(event.getDelta());
  }

  private void visit(IResourceDelta delta) {
    for (IResourceDelta child : delta.getAffectedChildren()) {
      visit(child);
    }
    boolean changed =
        delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CHANGES) != 0;
    if (!changed || !(delta.getResource() instanceof IFile file)) {
      return;
    }
    if (Documents.isModel(file.getName())) {
      recheck(file);
    } else if (!imports.isEmpty()) {
      Path path = Documents.path(file);
      imports.forEach(
          (model, tables) -> {
            if (path != null && tables.contains(path)) {
              recheck(model);
            }
          });
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (IFile file : List.copyOf(waiting)) {
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      waiting.remove(file);
      List<OpenModel> open = OpenModel.showing(file);
      open.forEach(OpenModel::recheck);
      if (open.isEmpty()) {
        Markers.show(file, check(file), () -> OpenModel.showing(file).isEmpty());
      }
    }
    return Status.OK_STATUS;
  }

  private List<Issue> check(IFile file) {
    imports.remove(file);
    if (!file.isAccessible() || file.isDerived(IResource.CHECK_ANCESTORS)) {
      return List.of();
    }
    try {
      EditedModel model = Documents.read(file);
      noteImports(file, model.imports());
      return Issue.all(model);
    } catch (InputException e) {
      return unreadable(e.diagnostics().get(0));
    } catch (CoreException e) {
      return unreadable(Diagnostic.error("", "cannot-read", e.getStatus().getMessage()));
    }
  }

  private static List<Issue> unreadable(Diagnostic why) {
    Finding finding = new Finding(new Span(0, 0), why.message(), why, false);
    return List.of(new Issue(finding, List.of(), ""));
  }
}
