package org.rwnt.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rwnt.site.Ui.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Tidy.class)
class SolveTest {
  @Test
  void theToolbarSolvesAndTheViewLeadsToTheJobsAndTheReport() throws Exception {
    Ide.open(Ide.example("paint-shop.rwnt"));
    ToolItem solve = Ui.get(SolveTest::solveTool);
    eventually(() -> assertThat(solve.isEnabled()).isTrue());
    Ui.point(Ui.get(solve::getParent), solve::getBounds);
    Ui.xdotool("click", "1");
    Ide.awaitResult("worst-case cost 54 (optimal)");
    assertThat(Ui.get(SolveTest::rows))
        .containsExactly("doors accepted 0.4", "panels accepted 0.6", "frames rejected");

    Ui.run(() -> Ide.page().closeAllEditors(false));
    Table table = Ui.get(SolveTest::table);
    Ui.point(table, () -> table.getItem(1).getBounds(0));
    Ui.xdotool("click", "--repeat", "2", "--delay", "60", "1");
    eventually(
        () -> assertThat(Ide.selection().getOffset()).isEqualTo(Ide.text().indexOf("panels {")));

    Ui.press("Open Report");
    eventually(() -> assertThat(RecordingBrowser.OPENED).hasSize(1));
    assertThat(Files.readString(Path.of(RecordingBrowser.OPENED.remove().toURI())))
        .contains("<html", "Paint shop", "panels", "54");
  }

  @Test
  void theEditorsMenuSolvesTheUnsavedText() throws IOException {
    Ide.open(Ide.example("paint-shop.rwnt"));
    Ui.run(() -> Ide.document().set(Ide.text().replace("budget 1", "budget 0")));
    solveFromMenu(Ui.get(Ide::widget));
    Ide.awaitResult("worst-case cost 30 (optimal)");
    assertThat(Ui.get(() -> Ide.editor().isDirty())).isTrue();
  }

  @Test
  void theProjectExplorersMenuSolvesAClosedModelWithDatesAndAWorkbook() throws IOException {
    Ide.example("orders.xlsx");
    IFile week = Ide.example("week.rwnt");
    eventually(
        () -> {
          Ide.shell().forceActive();
          var explorer = Ide.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
          ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(week));
          assertThat(explorerTree().getSelection()[0].getText()).isEqualTo("week.rwnt");
        });
    solveFromMenu(Ui.get(SolveTest::explorerTree));
    Ide.awaitResult("of 30 jobs", "(optimal)");
    Ui.run(() -> Ide.page().toggleZoom(Ide.page().findViewReference(Ide.RESULT)));
    Ui.screenshot("week");
    Ui.run(() -> Ide.page().toggleZoom(Ide.page().findViewReference(Ide.RESULT)));
  }

  @Test
  void solveIsDisabledForOtherFiles() {
    IFile notes = Ide.project().getFile(Ide.NOTES);
    Ui.run(() -> IDE.openEditor(Ide.page(), notes));
    eventually(() -> assertThat(solveTool().isEnabled()).isFalse());
  }

  @Test
  void aModelWithErrorsGetsAPlainMessage() {
    Ide.open("wrong.rwnt", "job a { window 9 .. 3  duration 1 }\n");
    Ui.keys("ctrl+r");
    Ide.awaitResult("wrong.rwnt was not solved", "1 error", "wrong.rwnt:1:");
    Ui.screenshot("errors");
  }

  @Test
  void anInfeasibleModelNamesItsConflict() {
    String job = " { window 0 .. 5  duration 4  must accept }\n";
    Ide.open("tight.rwnt", "job a" + job + "job b" + job);
    Ui.keys("ctrl+r");
    Ide.awaitResult("Infeasible");
    assertThat(Ui.get(SolveTest::rows)).containsExactly("a in conflict", "b in conflict");
  }

  @Test
  void aBackendThatIsMissingGetsAPlainMessage(@TempDir Path empty) throws IOException {
    openPreferences();
    Ui.run(
        () -> {
          Combo backend = Ui.all(Ui.button("Apply and Close").getShell(), Combo.class).get(0);
          backend.select(backend.indexOf("Gurobi"));
          backend.notifyListeners(SWT.Selection, null);
          field("Gurobi's folder").setText(empty.toString());
          field("Gurobi's folder").notifyListeners(SWT.FocusOut, null);
        });
    Ui.screenshot("preferences");
    closePreferences();
    Ide.open(Ide.example("paint-shop.rwnt"));
    Ui.keys("ctrl+r");
    Ide.awaitResult("was not solved", "Gurobi", empty.toString());
    Ui.screenshot("backend");
  }

  @Test
  void theTimeLimitEndsALongSolve() {
    openPreferences();
    Ui.run(() -> enter(field("Time limit"), "soon"));
    eventually(() -> assertThat(Ui.button("Apply and Close").isEnabled()).isFalse());
    Ui.run(() -> enter(field("Time limit"), "2.5"));
    closePreferences();
    Ide.open("hard.rwnt", Ide.hardModel());
    Ui.keys("ctrl+r");
    Ide.awaitResult("stopped at the time limit");
  }

  @Test
  void cancellingALongSolveEndsTheChildAndShowsTheBestAnswerSoFar() {
    Ide.open("hard.rwnt", Ide.hardModel());
    Ui.keys("ctrl+r");
    Ide.awaitResult("So far: best cost");
    ProcessHandle first = Ide.solvers().get(0);
    Arrays.stream(Job.getJobManager().find(null))
        .filter(job -> job.getName().equals("Solving hard.rwnt") && !job.isSystem())
        .forEach(Job::cancel);
    Ide.awaitResult("of 900 jobs", "(feasible", "stopped on an interrupt");
    assertThat(first.isAlive()).isFalse();
    Ui.screenshot("cancelled");
  }

  @Test
  void aNewSolveReplacesTheRunningOneAndStopEndsIt() {
    Ide.open("hard.rwnt", Ide.hardModel());
    Ui.keys("ctrl+r");
    Ide.awaitResult("bound");
    ProcessHandle first = Ide.solvers().get(0);
    Ui.keys("ctrl+r");
    eventually(() -> assertThat(first.isAlive()).isFalse());
    Ide.awaitResult("So far: best cost");
    Ui.press("Stop");
    Ide.awaitResult("stopped on an interrupt");
    assertThat(Ide.solvers()).isEmpty();
  }

  private static ToolItem solveTool() {
    return Ui.all(ToolBar.class).stream()
        .flatMap(bar -> Arrays.stream(bar.getItems()))
        .filter(item -> String.valueOf(item.getToolTipText()).startsWith("Solve"))
        .findFirst()
        .orElseThrow();
  }

  private static void solveFromMenu(Control control) {
    Predicate<MenuItem> solve = item -> item.getText().startsWith("Solve");
    Ui.run(
        () -> {
          control.getMenu().notifyListeners(SWT.Show, null);
          List<MenuItem> items = Arrays.stream(control.getMenu().getItems()).filter(solve).toList();
          assertThat(items).singleElement().matches(MenuItem::isEnabled);
          control.getMenu().notifyListeners(SWT.Hide, null);
          items.get(0).notifyListeners(SWT.Selection, null);
        });
  }

  private static Tree explorerTree() {
    return Ui.all(Ide.view(IPageLayout.ID_PROJECT_EXPLORER), Tree.class).get(0);
  }

  private static Table table() {
    return Ui.all(Ide.view(Ide.RESULT), Table.class).get(0);
  }

  private static List<String> rows() {
    return Arrays.stream(table().getItems())
        .map(row -> (row.getText(0) + " " + row.getText(1) + " " + row.getText(2)).strip())
        .toList();
  }

  private static void openPreferences() {
    Ui.later(
        () ->
            PreferencesUtil.createPreferenceDialogOn(
                    Ide.shell(), "org.rwnt.ui.preferences", null, null)
                .open());
    eventually(() -> field("Time limit"));
  }

  private static void closePreferences() {
    Control close = Ui.get(() -> Ui.button("Apply and Close"));
    Ui.press("Apply and Close");
    eventually(() -> assertThat(close.isDisposed()).isTrue());
  }

  /** The text field that follows a label. */
  private static Text field(String label) {
    Label found =
        Ui.all(Label.class).stream()
            .filter(one -> one.getText().replace("&", "").startsWith(label))
            .findFirst()
            .orElseThrow();
    List<Control> siblings = List.of(found.getParent().getChildren());
    return (Text) siblings.get(siblings.indexOf(found) + 1);
  }

  private static void enter(Text field, String text) {
    field.setText(text);
    field.notifyListeners(SWT.KeyUp, null);
  }
}
