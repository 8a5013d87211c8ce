package org.rwnt.ui.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.ILineTracker;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.ui.internal.Background;

/** Writes issues to the Problems view. One job does all the writing, so the last word stands. */
final class Markers extends Background {
  private static final String TYPE = "org.rwnt.ui.problem";
  private static final String INDEX = "org.rwnt.index";
  private static final String FOLDER = "org.eclipse.ui.views.markers.path";
  private static final String NAME = "org.eclipse.ui.views.markers.name";

  private static final Markers WRITER = new Markers();
  private static final Map<IResource, List<Issue>> SHOWN = new ConcurrentHashMap<>();

  private final Queue<ICoreRunnable> changes = new ConcurrentLinkedQueue<>();

  private Markers() {
    super("Updating the problems of models");
    setSystem(true);
  }

  /** Replaces the file's markers, unless the issues are out of date by then. */
  static void show(IFile file, List<Issue> issues, BooleanSupplier upToDate) {
    WRITER.add(
        monitor -> {
          if (!file.isAccessible()) {
            SHOWN.remove(file);
          } else if (upToDate.getAsBoolean()) {
            SHOWN.put(file, issues);
            replace(file, issues, Map.of());
          }
        });
  }

  /** A file outside the workspace cannot hold markers, so the workspace holds them in its name. */
  static void showOutside(
      String folder, String name, List<Issue> issues, BooleanSupplier upToDate) {
    WRITER.add(
        monitor -> {
          if (upToDate.getAsBoolean()) {
            IResource root = ResourcesPlugin.getWorkspace().getRoot();
            replace(root, issues, Map.of(FOLDER, folder, NAME, name));
          }
        });
  }

  /** The issue that a file's marker stands for. */
  static Optional<Issue> issue(IMarker marker) {
    List<Issue> issues = SHOWN.getOrDefault(marker.getResource(), List.of());
    int index = marker.getAttribute(INDEX, Integer.MAX_VALUE);
    return index < issues.size() ? Optional.of(issues.get(index)) : Optional.empty();
  }

  private static void replace(IResource holder, List<Issue> issues, Map<String, String> owner)
      throws CoreException {
    for (IMarker old : holder.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
      if (Objects.equals(old.getAttribute(FOLDER), owner.get(FOLDER))
          && Objects.equals(old.getAttribute(NAME), owner.get(NAME))) {
        old.delete();
      }
    }
    ILineTracker lines = new DefaultLineTracker();
    lines.set(issues.isEmpty() ? "" : issues.get(0).text());
    for (int index = 0; index < issues.size(); index++) {
      Map<String, Object> attributes = attributes(issues.get(index), lines);
      attributes.putAll(owner);
      attributes.put(INDEX, index);
      holder.createMarker(TYPE, attributes);
    }
  }

  private static Map<String, Object> attributes(Issue issue, ILineTracker lines) {
    Span span = issue.finding().span();
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.MESSAGE, issue.message());
    attributes.put(IMarker.CHAR_START, span.start());
    attributes.put(IMarker.CHAR_END, span.end());
    attributes.put(
        IMarker.SEVERITY,
        switch (issue.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case NOTE -> IMarker.SEVERITY_INFO;
        });
    try {
      attributes.put(IMarker.LINE_NUMBER, lines.getLineNumberOfOffset(span.start()) + 1);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("a finding lies outside its text", e);
    }
    return attributes;
  }

  private void add(ICoreRunnable change) {
    changes.add(change);
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (ICoreRunnable change = changes.poll(); change != null; change = changes.poll()) {
      try {
        ResourcesPlugin.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, monitor);
      } catch (CoreException gone) {
        // The file was deleted or its project closed just now, and its markers went with it.
      }
    }
    return Status.OK_STATUS;
  }
}
