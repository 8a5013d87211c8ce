package org.rwnt.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.rwnt.ide.internal.services.Highlight;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.ui.internal.Palette;
import org.rwnt.ui.internal.check.OpenModel;

/**
 * Colours each token by the role that the parser gave it, so a keyword used as a name is a name.
 */
public final class Coloring extends PresentationReconciler {
  private final Tokens tokens = new Tokens();
  private Runnable detach = () -> {};

  @Override
  public void install(ITextViewer viewer) {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(viewer);
    Palette.onChange(viewer.getTextWidget(), viewer::invalidateTextPresentation);
    detach = Attachment.follow(viewer, document -> attach(viewer, document));
  }

  @Override
  public void uninstall() {
    detach.run();
    super.uninstall();
  }

  private List<Runnable> attach(ITextViewer viewer, IDocument document) {
    Typing typing = new Typing();
    document.addDocumentListener(typing);
    return List.of(
        OpenModel.watch(
            document,
            analysis -> tokens.replace(analysis.highlights()).ifPresent(s -> repaint(viewer, s))),
        () -> document.removeDocumentListener(typing),
        () -> tokens.replace(List.of()));
  }

  private static void repaint(ITextViewer viewer, Span span) {
    ((ITextViewerExtension2) viewer).invalidateTextPresentation(span.start(), span.length());
  }

  private static StyleRange style(Highlight token) {
    Palette color =
        switch (token.kind()) {
          case KEYWORD -> Palette.KEYWORD;
          case NUMBER -> Palette.NUMBER;
          case STRING -> Palette.STRING;
          case COMMENT -> Palette.COMMENT;
          case JOB -> Palette.JOB;
          case GROUP -> Palette.GROUP;
        };
    int font = color == Palette.KEYWORD ? SWT.BOLD : SWT.NORMAL;
    return new StyleRange(token.span().start(), token.span().length(), color.color(), null, font);
  }

  /** Moves the tokens before the change, because the viewer repaints ahead of other listeners. */
  private final class Typing implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      int inserted = event.getText() == null ? 0 : event.getText().length();
      tokens.edit(event.getOffset(), event.getLength(), inserted);
    }

    @Override
    public void documentChanged(DocumentEvent event) {}
  }

  /** Inherits only the choice of what to repaint after an edit: its lines. */
  private final class Painter extends DefaultDamagerRepairer {
    Painter() {
      super(new RuleBasedScanner());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion region) {
      int done = region.getOffset();
      int end = done + region.getLength();
      for (Highlight token : tokens.within(done, end)) {
        plain(presentation, done, token.span().start());
        presentation.addStyleRange(style(token));
        done = token.span().end();
      }
      plain(presentation, done, end);
    }

    private static void plain(TextPresentation presentation, int start, int end) {
      if (start < end) {
        presentation.addStyleRange(new StyleRange(start, end - start, null, null));
      }
    }
  }
}
