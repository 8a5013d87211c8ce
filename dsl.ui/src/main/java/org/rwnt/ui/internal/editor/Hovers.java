package org.rwnt.ui.internal.editor;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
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
    return hover(viewer, region.getOffset()).map(Hovers::html).orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // Deprecated, yet abstract.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return DefaultInformationControl::new;
  }

  private static Optional<Hover> hover(ITextViewer viewer, int offset) {
    return OpenModel.analysis(viewer.getDocument()).flatMap(done -> done.model().hover(offset));
  }

  private static String html(Hover hover) {
    return "<b>"
        + escape(hover.title())
        + "</b>"
        + hover.paragraphs().stream().map(text -> "<br>" + escape(text)).collect(joining());
  }

  /** Eclipse's pop-ups read a little HTML, and users' text must stay text. */
  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\n", "<br>");
  }
}
