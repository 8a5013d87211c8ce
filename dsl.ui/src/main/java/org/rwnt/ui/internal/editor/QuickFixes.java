package org.rwnt.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Fix;
import org.rwnt.ide.internal.services.Span;
import org.rwnt.ui.internal.Documents;
import org.rwnt.ui.internal.check.Analysis;
import org.rwnt.ui.internal.check.Issue;
import org.rwnt.ui.internal.check.OpenModel;

/**
 * Offers the fixes for the caret's line. It leaves out those of a marker at the caret, which the
 * Generic Editor offers by itself.
 */
public final class QuickFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    boolean marked = Documents.workspaceFile(document) != null;
    int from = context.getOffset();
    int to = from + Math.max(0, context.getLength());
    Span line = line(document, from);
    List<ICompletionProposal> proposals = new ArrayList<>();
    for (Issue issue : OpenModel.analysis(document).map(Analysis::issues).orElse(List.of())) {
      Span span = issue.finding().span();
      boolean atCaret = span.length() == 0 || (span.touches(from) && span.touches(to));
      if (span.touches(line) && !(marked && atCaret)) {
        issue.fixes().forEach(fix -> proposals.add(new FixProposal(fix, issue.text())));
      }
    }
    return proposals.toArray(ICompletionProposal[]::new);
  }

  private static Span line(IDocument document, int offset) {
    try {
      IRegion line = document.getLineInformationOfOffset(offset);
      return new Span(line.getOffset(), line.getOffset() + line.getLength());
    } catch (BadLocationException noCaret) {
      return new Span(offset, offset);
    }
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record FixProposal(Fix fix, String madeFor) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      Documents.apply(document, madeFor, fix.edits());
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
