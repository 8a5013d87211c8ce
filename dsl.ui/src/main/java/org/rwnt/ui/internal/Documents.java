package org.rwnt.ui.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Edit;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.io.internal.SourceText;

/** Goes between Eclipse's editors, documents and files, inside the workspace or outside it. */
public final class Documents {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  /** Eclipse updates every annotation and fold after each edit, so more than these become one. */
  private static final int MOST_SEPARATE_EDITS = 200;

  private Documents() {}

  public static boolean isModel(String fileName) {
    return fileName.regionMatches(true, fileName.length() - 5, ".rwnt", 0, 5);
  }

  public static IDocument of(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  public static ITextEditor open(IWorkbenchPage page, IEditorInput input) throws PartInitException {
    return (ITextEditor)
        page.openEditor(
            input, GENERIC_EDITOR, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
  }

  public static @Nullable IFile workspaceFile(IDocument document) {
    ITextFileBuffer buffer = buffers().getTextFileBuffer(document);
    return buffer == null || buffer.getLocation() == null
        ? null
        : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
  }

  /** The file on the local disk; there is none for an old revision or a remote file. */
  public static @Nullable Path path(IDocument document) {
    ITextFileBuffer buffer = buffers().getTextFileBuffer(document);
    return buffer == null || buffer.getFileStore() == null
        ? null
        : path(buffer.getFileStore().toURI());
  }

  public static @Nullable Path path(IResource resource) {
    return path(resource.getLocationURI());
  }

  private static @Nullable Path path(@Nullable URI uri) {
    return uri != null && "file".equals(uri.getScheme()) ? URIUtil.toFile(uri).toPath() : null;
  }

  public static boolean isOpen(IFile file) {
    return buffers().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE) != null;
  }

  /**
   * The text in the file's editor or, if it has none, the text that an editor would show.
   *
   * @throws org.rwnt.io.InputException if the file is missing or past the size limit
   */
  public static EditedModel read(IFile file) throws CoreException {
    Path path = path(file);
    if (path != null && !isOpen(file)) {
      SourceText.bytes(path, SourceText.MAX_BYTES);
    }
    buffers().connect(file.getFullPath(), LocationKind.IFILE, null);
    try {
      ITextFileBuffer buffer = buffers().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
      if (buffer.getStatus().matches(IStatus.ERROR)) {
        throw new CoreException(buffer.getStatus());
      }
      return EditedModel.of(buffer.getDocument().get(), path);
    } finally {
      buffers().disconnect(file.getFullPath(), LocationKind.IFILE, null);
    }
  }

  /**
   * Applies edits as one step of undo.
   *
   * @return false, with nothing changed, if the document no longer has the text they were made for
   */
  public static boolean apply(IDocument document, String madeFor, List<Edit> edits) {
    if (!document.get().equals(madeFor)) {
      return false;
    }
    TextEdit all = new MultiTextEdit();
    for (Edit edit : edits.size() > MOST_SEPARATE_EDITS ? merged(madeFor, edits) : edits) {
      all.addChild(new ReplaceEdit(edit.span().start(), edit.span().length(), edit.text()));
    }
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    if (undo != null) {
      undo.beginCompoundChange();
    }
    try {
      all.apply(document, TextEdit.NONE);
      return true;
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("an edit lies outside the text", e);
    } finally {
      if (undo != null) {
        undo.endCompoundChange();
      }
    }
  }

  private static List<Edit> merged(String text, List<Edit> edits) {
    int start = edits.stream().mapToInt(edit -> edit.span().start()).min().orElseThrow();
    int end = edits.stream().mapToInt(edit -> edit.span().end()).max().orElseThrow();
    String changed = Edit.apply(text, edits);
    String middle = changed.substring(start, changed.length() - (text.length() - end));
    return List.of(new Edit(new Span(start, end), middle));
  }

  private static ITextFileBufferManager buffers() {
    return FileBuffers.getTextFileBufferManager();
  }
}
