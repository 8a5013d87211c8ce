package org.rwnt.ui.internal.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.Proposal;
import org.rwnt.ide.internal.services.Span;

/** One proposal. After it is inserted, Tab steps through its example values. */
final class Completion implements ICompletionProposal, ICompletionProposalExtension2 {
  private final Proposal proposal;
  private final int start;

  /** How much of the text after the caret is replaced too. */
  private final int beyondCaret;

  private @Nullable Point selection;

  Completion(Proposal proposal, int caret) {
    this.proposal = proposal;
    start = proposal.span().start();
    beyondCaret = Math.max(0, proposal.span().end() - caret);
  }

  @Override
  public boolean validate(IDocument document, int caret, @Nullable DocumentEvent event) {
    try {
      String typed = document.get(start, caret - start);
      return matches(proposal, typed);
    } catch (BadLocationException caretLeftTheWord) {
      return false;
    }
  }

  /** Whether the proposal continues what is typed, with or without its opening quote. */
  static boolean matches(Proposal proposal, String typed) {
    String bare = unquoted(typed);
    return startsWith(unquoted(proposal.label()), bare)
        || startsWith(unquoted(proposal.text()), bare);
  }

  private static String unquoted(String text) {
    return text.startsWith("\"") ? text.substring(1) : text;
  }

  private static boolean startsWith(String text, String typed) {
    return text.regionMatches(true, 0, typed, 0, typed.length());
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    IDocument document = viewer.getDocument();
    try {
      Snippet snippet = insert(document, caret + beyondCaret);
      if (!snippet.fields().isEmpty()) {
        link(viewer, snippet);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("a proposal lies outside the text", e);
    }
  }

  @Override
  public void apply(IDocument document) {
    try {
      insert(document, proposal.span().end());
    } catch (BadLocationException e) {
      throw new IllegalStateException("a proposal lies outside the text", e);
    }
  }

  private Snippet insert(IDocument document, int end) throws BadLocationException {
    int line = document.getLineInformationOfOffset(start).getOffset();
    String before = document.get(line, start - line);
    String indent = before.substring(0, before.length() - before.stripLeading().length());
    Snippet snippet =
        Snippet.parse(proposal.snippet(), TextUtilities.getDefaultLineDelimiter(document) + indent);
    document.replace(start, end - start, snippet.text());
    selection = new Point(start + snippet.exit(), 0);
    return snippet;
  }

  private void link(ITextViewer viewer, Snippet snippet) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    int order = 0;
    for (Span field : snippet.fields()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(viewer.getDocument(), start + field.start(), field.length(), order++));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI linked = new EditorLinkedModeUI(model, viewer);
    linked.setExitPosition(viewer, start + snippet.exit(), 0, Integer.MAX_VALUE);
    linked.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    linked.enter();
    Span first = snippet.fields().get(0);
    selection = new Point(start + first.start(), first.length());
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return proposal.documentation().isEmpty() ? null : proposal.documentation();
  }

  @Override
  public @Nullable Image getImage() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
