package org.rwnt.ide.internal.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.rwnt.ide.internal.services.Edit;
import org.rwnt.ide.internal.services.Mention;
import org.rwnt.ide.internal.services.RenameRefusal;

/** Definition, references and rename. */
final class Navigation {
  private Navigation() {}

  static List<Location> definition(Snapshot document, Position caret) {
    return document.model().definition(document.offset(caret)).stream()
        .map(document::location)
        .toList();
  }

  static List<Location> references(Snapshot document, ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return document.model().mentions(document.offset(params.getPosition())).stream()
        .filter(mention -> all || !mention.declaration())
        .map(mention -> document.location(mention.span()))
        .toList();
  }

  static List<DocumentHighlight> highlights(Snapshot document, Position caret) {
    return document.model().mentions(document.offset(caret)).stream()
        .map(mention -> new DocumentHighlight(document.range(mention.span())))
        .toList();
  }

  static PrepareRenameResult prepareRename(Snapshot document, Position caret) {
    try {
      Mention mention = document.model().renamable(document.offset(caret));
      return new PrepareRenameResult(document.range(mention.span()), mention.name());
    } catch (RenameRefusal refusal) {
      throw Refusals.failed(refusal);
    }
  }

  static WorkspaceEdit rename(Snapshot document, RenameParams params) {
    try {
      List<Edit> edits =
          document.model().rename(document.offset(params.getPosition()), params.getNewName());
      return new WorkspaceEdit(Map.of(document.uri(), document.edits(edits)));
    } catch (RenameRefusal refusal) {
      throw Refusals.failed(refusal);
    }
  }
}
