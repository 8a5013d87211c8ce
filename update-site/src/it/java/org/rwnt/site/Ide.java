package org.rwnt.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** The workbench, its one project, and the active editor. */
final class Ide {
  static final String RESULT = "org.rwnt.ui.result";

  static final String NOTES = "notes.txt";

  private Ide() {}

  static void prepare() {
    Ui.run(
        () -> {
          shell().setBounds(Ui.display().getBounds());
          if (!project().exists()) {
            project().create(null);
            project().open(null);
            // The Project Explorer logs errors of its own when a project keeps becoming empty.
            write(NOTES, "job a {}");
          }
        });
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell shell() {
    return page().getWorkbenchWindow().getShell();
  }

  static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("shop");
  }

  static IFile write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  static IFile write(String name, byte[] bytes) {
    IFile file = project().getFile(name);
    Ui.run(() -> file.write(bytes, true, false, false, null));
    return file;
  }

  static IFile example(String name) throws IOException {
    return write(name, Files.readAllBytes(Path.of(System.getProperty("driver.examples"), name)));
  }

  /** Opens a file as a double click would, and waits until it is analysed and has the focus. */
  static IFile open(IFile file) {
    Ui.run(() -> IDE.openEditor(page(), file));
    awaitColours();
    return file;
  }

  static IFile open(String name, String text) {
    return open(write(name, text));
  }

  static void awaitColours() {
    Ui.eventually(() -> assertThat(widget().getStyleRanges()).anyMatch(s -> s.foreground != null));
    focusEditor();
  }

  /** No window manager runs, so nothing else would give the window the focus. */
  static void focusEditor() {
    Ui.eventually(
        () -> {
          shell().forceActive();
          page().activate(editor());
          widget().setFocus();
          assertThat(widget().isFocusControl()).as("the editor has the focus").isTrue();
        });
  }

  static ITextEditor editor() {
    return (ITextEditor) page().getActiveEditor();
  }

  static ProjectionViewer viewer() {
    return (ProjectionViewer) editor().getAdapter(ITextViewer.class);
  }

  static StyledText widget() {
    return viewer().getTextWidget();
  }

  static IDocument document() {
    return viewer().getDocument();
  }

  static String text() {
    return document().get();
  }

  static ITextSelection selection() {
    return (ITextSelection) editor().getSelectionProvider().getSelection();
  }

  /** Puts the caret at the end of the first such text. */
  static void caretAfter(String text) {
    Ui.run(() -> editor().selectAndReveal(text().indexOf(text) + text.length(), 0));
  }

  static void select(String text) {
    Ui.run(() -> editor().selectAndReveal(text().indexOf(text), text.length()));
  }

  static List<IMarker> errors(IResource resource) throws CoreException {
    return Arrays.stream(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .toList();
  }

  static Control view(String id) {
    return (Control) page().findView(id).getSite().getService(MPart.class).getWidget();
  }

  static void awaitResult(String... words) {
    Ui.eventually(
        () -> {
          List<Label> labels = Ui.all(view(RESULT), Label.class);
          assertThat(String.join("\n", labels.stream().map(Label::getText).toList()))
              .contains(words);
        });
  }

  static List<ProcessHandle> solvers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .toList();
  }

  static String log() throws IOException {
    Path log = Platform.getLogFileLocation().toPath();
    return Files.exists(log) ? Files.readString(log) : "";
  }

  /** So many jobs with such wide windows that the proof takes far longer than any test. */
  static String hardModel() {
    return randomModel(900);
  }

  static String randomModel(int jobs) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("budget 60\n");
    for (int job = 0; job < jobs; job++) {
      int release = random.nextInt(9000);
      text.append("job j" + job + " {\n  window " + release + " .. ")
          .append(release + 2000 + random.nextInt(9000))
          .append("\n  duration " + (1 + random.nextInt(100)))
          .append("\n  weight " + (1 + random.nextInt(100)))
          .append("\n  failure costs " + (1 + random.nextInt(100)))
          .append("\n  repair takes " + (1 + random.nextInt(100)))
          .append("\n  outsource costs " + (100 + random.nextInt(50)) + "\n}\n");
    }
    return text.toString();
  }
}
