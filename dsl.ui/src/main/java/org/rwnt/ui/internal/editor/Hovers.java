package org.rwnt.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenter;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenterExtension;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Hover;
import org.rwnt.ui.internal.check.OpenModel;

/** Explains what is under the pointer, from the last analysis: F2 asks on the UI thread. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return hover(viewer, offset)
        .map(hover -> new Region(hover.span().start(), hover.span().length()))
        .orElse(null);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return hover(viewer, region.getOffset()).map(Hovers::text).orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // Deprecated, yet abstract.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new DefaultInformationControl(shell, new BoldTitle());
  }

  private static Optional<Hover> hover(ITextViewer viewer, int offset) {
    return OpenModel.analysis(viewer.getDocument()).flatMap(done -> done.model().hover(offset));
  }

  private static String text(Hover hover) {
    return hover.title() + "\n" + String.join("\n", hover.paragraphs());
  }

  /** Eclipse's usual presenter reads HTML, and users' names must stay text. */
  private static final class BoldTitle
      implements IInformationPresenter, IInformationPresenterExtension {
    @Override
    public String updatePresentation(
        Drawable drawable, String text, TextPresentation styles, int width, int height) {
      styles.addStyleRange(
          new StyleRange(0, Math.max(0, text.indexOf('\n')), null, null, SWT.BOLD));
      return text.strip();
    }

    @Override
    @SuppressWarnings("deprecation") // Deprecated, yet abstract.
    public String updatePresentation(
        Display display, String text, TextPresentation styles, int width, int height) {
      return updatePresentation((Drawable) display, text, styles, width, height);
    }
  }
}
