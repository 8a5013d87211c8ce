package org.rwnt.ui.internal.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Highlight;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.ui.internal.check.Analysis;
import org.rwnt.ui.internal.check.OpenModel;

/** Go to definition, by F3 or Ctrl+click. */
public final class Definitions extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    int offset = region.getOffset();
    Analysis analysis = OpenModel.analysis(viewer.getDocument()).orElse(null);
    Span target = analysis == null ? null : analysis.model().definition(offset).orElse(null);
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (analysis == null || target == null || editor == null) {
      return null;
    }
    Span name =
        analysis.highlights().stream()
            .map(Highlight::span)
            .filter(span -> span.touches(offset))
            .findFirst()
            .orElse(new Span(offset, offset));
    return new IHyperlink[] {new Link(editor, name, target)};
  }

  private record Link(ITextEditor editor, Span name, Span target) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(name.start(), name.length());
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      editor.selectAndReveal(target.start(), target.length());
    }
  }
}
