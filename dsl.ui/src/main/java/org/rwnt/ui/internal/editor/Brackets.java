package org.rwnt.ui.internal.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Shows the brace that matches the one at the caret. */
public final class Brackets extends DefaultCharacterPairMatcher {
  public Brackets() {
    super(new char[] {'{', '}'});
  }
}
