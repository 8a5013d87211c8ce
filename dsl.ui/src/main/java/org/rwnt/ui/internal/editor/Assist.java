package org.rwnt.ui.internal.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ui.internal.check.OpenModel;

/** Content assist. The Generic Editor asks for proposals on a background thread. */
public final class Assist implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    EditedModel model = OpenModel.snapshot(viewer.getDocument());
    if (offset > model.text().length()) {
      return new ICompletionProposal[0];
    }
    return model.complete(offset).stream()
        .filter(
            proposal ->
                Completion.matches(
                    proposal, model.text().substring(proposal.span().start(), offset)))
        .map(proposal -> new Completion(proposal, offset))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
