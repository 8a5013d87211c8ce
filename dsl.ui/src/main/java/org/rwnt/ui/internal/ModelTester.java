package org.rwnt.ui.internal;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;

/** Tells plugin.xml whether an editor's input is a model, inside the workspace or outside it. */
public final class ModelTester extends PropertyTester {
  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return receiver instanceof IEditorInput input && Documents.isModel(input.getName());
  }
}
