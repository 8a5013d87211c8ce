package org.rwnt.ui.internal.solve;

import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Sets the backend, the time limit and Gurobi's folder. */
public final class PreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  public PreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.STORE);
    setDescription(
        "Leave the time limit empty to solve to optimality. Leave Gurobi's folder empty to use"
            + " the GUROBI_HOME variable.");
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    String[][] backends = {{"OR-Tools (included)", "ortools"}, {"Gurobi", "gurobi"}};
    addField(new ComboFieldEditor(Preferences.BACKEND, "&Backend:", backends, parent));
    addField(new TimeLimit(parent));
    addField(new DirectoryFieldEditor(Preferences.GUROBI_HOME, "&Gurobi's folder:", parent));
  }

  private static final class TimeLimit extends StringFieldEditor {
    TimeLimit(Composite parent) {
      super(Preferences.TIME_LIMIT, "&Time limit in seconds:", parent);
      setErrorMessage("The time limit must be a number above 0, such as 60 or 0.5, or empty.");
    }

    @Override
    protected boolean doCheckState() {
      return getStringValue().isBlank() || Preferences.seconds(getStringValue()).isPresent();
    }
  }
}
