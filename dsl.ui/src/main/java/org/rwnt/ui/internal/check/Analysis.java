package org.rwnt.ui.internal.check;

import java.util.List;
import org.rwnt.ide.internal.services.EditedModel;
import org.rwnt.ide.internal.services.Fold;
import org.rwnt.ide.internal.services.Highlight;
import org.rwnt.ide.internal.services.Symbol;

/** All that an editor shows about one version of its text. The model has been parsed already. */
public record Analysis(
    EditedModel model,
    List<Issue> issues,
    List<Highlight> highlights,
    List<Fold> folds,
    List<Symbol> outline,
    boolean imports) {

  static Analysis of(EditedModel model) {
    return new Analysis(
        model,
        Issue.all(model),
        model.highlights(),
        model.folds(),
        model.outline(),
        !model.imports().isEmpty());
  }
}
