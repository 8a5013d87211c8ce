package org.rwnt.ui.internal.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ui.internal.Background;
import org.rwnt.ui.internal.Documents;

/**
 * A document that some editor shows, analysed in the background after each pause in typing.
 * Listeners are called on the UI thread, and only with an analysis of the text as it is then.
 */
public final class OpenModel {
  private static final int PAUSE_MILLISECONDS = 150;
  private static final Map<IDocument, OpenModel> ALL = new ConcurrentHashMap<>();

  private final IDocument document;
  private final @Nullable IFile file;
  private final @Nullable Path path;
  private final List<Consumer<Analysis>> listeners = new CopyOnWriteArrayList<>();
  private final AtomicLong version = new AtomicLong();
  private final Analyse job = new Analyse();
  private final Typing typing = new Typing();
  private final @Nullable OutsideFile outside;
  private volatile @Nullable Analysis current;

  private OpenModel(IDocument document) {
    this.document = document;
    file = Documents.workspaceFile(document);
    path = Documents.path(document);
    outside = file == null && path != null ? new OutsideFile(document, path) : null;
    document.addDocumentListener(typing);
  }

  /** Tells the listener of each analysis, until the returned action is run. For the UI thread. */
  public static Runnable watch(IDocument document, Consumer<Analysis> listener) {
    OpenModel model = ALL.computeIfAbsent(document, OpenModel::new);
    model.listeners.add(listener);
    model.analysis().ifPresentOrElse(listener, model.job::schedule);
    return () -> {
      if (model.listeners.remove(listener) && model.listeners.isEmpty()) {
        model.close();
      }
    };
  }

  /** The analysis of the document's present text; empty while that is still being made. */
  public static Optional<Analysis> analysis(IDocument document) {
    return Optional.ofNullable(ALL.get(document)).flatMap(model -> model.analysis());
  }

  private Optional<Analysis> analysis() {
    return Optional.ofNullable(current);
  }

  /** The document's present text, which may not have been parsed yet. */
  public static EditedModel snapshot(IDocument document) {
    return analysis(document)
        .map(Analysis::model)
        .orElseGet(() -> EditedModel.of(document.get(), Documents.path(document)));
  }

  /** Analyses the document again if it imports a table, which another program may have changed. */
  public static void rereadImports(IDocument document) {
    OpenModel model = ALL.get(document);
    if (model != null && model.analysis().filter(Analysis::imports).isPresent()) {
      model.job.schedule();
    }
  }

  static List<OpenModel> showing(IFile file) {
    return ALL.values().stream().filter(model -> file.equals(model.file)).toList();
  }

  void recheck() {
    job.schedule();
  }

  private void close() {
    ALL.remove(document);
    document.removeDocumentListener(typing);
    version.incrementAndGet();
    job.cancel();
    if (file != null) {
      // Unsaved changes go with the editor, and so must their markers.
      WorkspaceCheck.recheck(file);
    } else if (outside != null) {
      outside.show(List.of(), () -> true);
    }
  }

  private void publish(Analysis analysis, long analysed) {
    if (version.get() != analysed) {
      return;
    }
    current = analysis;
    listeners.forEach(listener -> listener.accept(analysis));
    if (file != null) {
      Markers.show(file, analysis.issues(), () -> version.get() == analysed);
    } else if (outside != null) {
      outside.show(analysis.issues(), () -> version.get() == analysed);
    }
  }

  private final class Typing implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      current = null;
      version.incrementAndGet();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      version.incrementAndGet();
      job.cancel();
      job.schedule(PAUSE_MILLISECONDS);
    }
  }

  private final class Analyse extends Background {
    Analyse() {
      super("Checking a model");
      setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      long analysed = version.get();
      EditedModel model = EditedModel.of(document.get(), path);
      Analysis analysis = Analysis.of(model);
      if (file != null) {
        WorkspaceCheck.noteImports(file, model.imports());
      }
      onUiThread(() -> publish(analysis, analysed));
      return Status.OK_STATUS;
    }
  }
}
