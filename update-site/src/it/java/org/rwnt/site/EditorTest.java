package org.rwnt.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rwnt.site.Ui.eventually;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Tidy.class)
class EditorTest {
  private static final String MODEL =
      """
      budget 1

      job doors {
        window 0 .. 20
        duration 12
        failure costs 60
      }

      scenario "wet" { doors fails 0.5 }
      """;
  private static final String MISSPELT = MODEL.replace("doors fails", "dors fails");

  @Test
  void theWizardMakesAModelThatSolves() {
    Ui.run(
        () -> {
          IWorkbench workbench = PlatformUI.getWorkbench();
          IWorkbenchWizard wizard =
              workbench.getNewWizardRegistry().findWizard("org.rwnt.ui.newModel").createWizard();
          wizard.init(workbench, new StructuredSelection(Ide.project()));
          Ui.later(() -> new WizardDialog(Ide.shell(), wizard).open());
        });
    Ui.press("Finish");
    Ide.awaitColours();
    assertThat(Ui.get(() -> Ide.editor().getTitle())).isEqualTo("model.rwnt");
    Ui.keys("ctrl+r");
    Ide.awaitResult("worst-case cost 54 (optimal)");
    assertThat(
            Ui.get(
                () ->
                    Ide.project()
                        .getFile("model.rwnt")
                        .findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)))
        .isNegative();
  }

  @Test
  void aMistakeIsMarkedAsItIsTypedAndForgottenWithTheUnsavedText() {
    IFile file = Ide.open("a.rwnt", MODEL);
    Ide.caretAfter("window ");
    Ui.type("9");
    eventually(() -> assertThat(Ide.errors(file)).hasSize(1));
    IMarker marker = Ui.get(() -> Ide.errors(file).get(0));
    assertThat(marker.getAttribute(IMarker.LINE_NUMBER, 0)).isEqualTo(4);
    Ui.run(() -> Ide.page().showView(IPageLayout.ID_PROBLEM_VIEW));
    eventually(() -> assertThat(problems()).contains(marker.getAttribute(IMarker.MESSAGE, "")));
    Ui.screenshot("problem");

    Ui.run(() -> Ide.page().closeAllEditors(false));
    eventually(() -> assertThat(Ide.errors(file)).isEmpty());
  }

  @Test
  void aClosedModelIsCheckedAgainWhenItsTableChanges() {
    IFile model = Ide.write("b.rwnt", "jobs from \"b.csv\"\n");
    eventually(() -> assertThat(Ide.errors(model)).hasSize(1));
    Ide.write("b.csv", "job,release,due,duration\na,0,9,3\n");
    eventually(() -> assertThat(Ide.errors(model)).isEmpty());
    Ide.write("b.csv", "job,release,due,duration\na,0,9,three\n");
    eventually(
        () ->
            assertThat(Ide.errors(model).get(0).getAttribute(IMarker.MESSAGE, ""))
                .contains("three"));
  }

  @Test
  void aModelOfThousandsOfJobsIsCheckedAndFormatted() {
    String tidy = Ide.randomModel(3000);
    IFile file = Ide.open("large.rwnt", tidy.replace("  duration", "duration"));
    Ui.keys("ctrl+shift+f");
    eventually(() -> assertThat(Ide.text().contains("\nduration")).isFalse());
    Ide.caretAfter("job j2999 {");
    Ui.type("?");
    eventually(() -> assertThat(underlined()).containsExactly("?"));
    assertThat(Ui.get(() -> Ide.errors(file))).hasSize(1);
  }

  @Test
  void otherEncodingsOpenAsTheSameTextAndSurviveSaving() {
    String text = MODEL.replace("doors", "türen");
    for (String charset : List.of("windows-1252", "UTF-16LE", "UTF-16", "x-UTF-16LE-BOM")) {
      IFile file = Ide.open(Ide.write(charset + ".rwnt", text.getBytes(Charset.forName(charset))));
      assertThat(Ui.get(Ide::text)).as(charset).isEqualTo(text);
      Ui.run(
          () -> {
            Ide.document().replace(0, 0, "// 門\n");
            Ide.page().saveEditor(Ide.editor(), false);
            Ide.page().closeAllEditors(false);
          });
      Ide.open(file);
      assertThat(Ui.get(Ide::text)).as(charset).isEqualTo("// 門\n" + text);
    }
  }

  @Test
  void afterRandomEditsTheColoursAreThoseOfAFreshEditor() {
    Ide.open("edited.rwnt", MODEL);
    Random random = new Random(1);
    List<String> pieces = List.of("", "/*", "*/", "\"", "}", "\n", "// ", "7", MODEL);
    for (int edit = 0; edit < 40; edit++) {
      Ui.run(
          () -> {
            int start = random.nextInt(Ide.text().length() + 1);
            int length = Math.min(random.nextInt(12), Ide.text().length() - start);
            Ide.document().replace(start, length, pieces.get(random.nextInt(pieces.size())));
          });
      Ui.pause(random.nextInt(300));
    }
    StyledText edited = Ui.get(Ide::widget);
    Ide.open("fresh.rwnt", Ui.get(Ide::text));
    eventually(() -> assertThat(colours(edited)).isEqualTo(colours(Ide.widget())));
  }

  @Test
  void markersFollowARenamedFile() {
    IFile file = Ide.open("before.rwnt", MISSPELT);
    eventually(() -> assertThat(Ide.errors(file)).hasSize(1));
    Ui.run(() -> file.move(IPath.fromPortableString("after.rwnt"), true, null));
    eventually(() -> assertThat(Ide.editor().getTitle()).isEqualTo("after.rwnt"));
    Ide.awaitColours();
    Ide.caretAfter("{ do");
    Ui.type("o");
    eventually(() -> assertThat(Ide.errors(Ide.project().getFile("after.rwnt"))).isEmpty());
  }

  @Test
  void contentAssistCompletesAClauseAndSelectsItsValue() {
    Ide.open("c.rwnt", MODEL.replace("costs 60\n", "costs 60\n  outs\n"));
    Ide.caretAfter("outs");
    Ui.keys("ctrl+space");
    choose("outsource costs");
    eventually(() -> assertThat(Ide.selection().getText()).matches("\\d+"));
    Ui.type("77");
    eventually(() -> assertThat(Ide.text()).contains("costs 60\n  outsource costs 77\n}"));
  }

  @Test
  void aQuickFixMendsAMisspeltName() {
    IFile file = Ide.open("d.rwnt", MISSPELT);
    eventually(() -> assertThat(underlined()).containsExactly("dors"));
    Ide.caretAfter("{ do");
    Ui.keys("ctrl+1");
    choose("doors");
    eventually(() -> assertThat(Ide.text()).isEqualTo(MODEL));
    eventually(() -> assertThat(Ide.errors(file)).isEmpty());
  }

  @Test
  void aFileOutsideTheWorkspaceIsCheckedMendedAndSolved(@TempDir Path folder) throws IOException {
    Path file = Files.createDirectory(folder.resolve("Tür 1")).resolve("outside.rwnt");
    Files.writeString(file, MISSPELT + "jobs from \"more.csv\"\n");
    Files.writeString(file.resolveSibling("more.csv"), "job,release,due,duration\nlid,20,30,1\n");
    Ui.run(() -> IDE.openEditorOnFileStore(Ide.page(), EFS.getStore(file.toUri())));
    Ide.awaitColours();
    IResource workspace = Ide.project().getParent();
    eventually(() -> assertThat(underlined()).containsExactly("dors"));
    eventually(() -> assertThat(Ide.errors(workspace)).hasSize(1));

    Ide.caretAfter("{ do");
    Ui.keys("ctrl+1");
    choose("doors");
    eventually(() -> assertThat(underlined()).isEmpty());
    eventually(() -> assertThat(Ide.errors(workspace)).isEmpty());
    Ide.focusEditor();
    Ui.keys("ctrl+r");
    Ide.awaitResult("Accept 1 of 2 jobs: worst-case cost 1 (optimal)");
  }

  @Test
  void aHoverExplainsAJobAndShowsItsNameAsText() {
    Ide.open("e.rwnt", MODEL.replace("doors", "\"<b>a&amp;b\""));
    StyledText editor = Ui.get(Ide::widget);
    int name = Ui.get(() -> Ide.text().indexOf("amp"));
    Ui.point(editor, () -> editor.getTextBounds(name, name + 1));
    eventually(
        () ->
            assertThat(Ui.all(StyledText.class))
                .filteredOn(text -> text.getShell() != Ide.shell())
                .anyMatch(text -> text.getText().contains("<b>a&amp;b")));
    Ui.screenshot("hover");
  }

  @Test
  void theOutlineListsTheJobsAndGoesToThem() {
    Ide.open("f.rwnt", MODEL);
    Tree tree = Ui.get(() -> Ui.all(Ide.view(IPageLayout.ID_OUTLINE), Tree.class).get(0));
    eventually(() -> assertThat(tree.getItem(1).getText()).startsWith("doors"));
    Ui.point(tree, () -> tree.getItem(1).getBounds());
    Ui.xdotool("click", "1");
    eventually(() -> assertThat(Ide.selection().getOffset()).isEqualTo(MODEL.indexOf("doors")));

    Ui.run(() -> Ide.document().set(MODEL.replace("doors", "gates")));
    eventually(() -> assertThat(tree.getItem(1).getText()).startsWith("gates"));
  }

  @Test
  void aFoldedJobStaysFoldedWhileTheTextAboveItChanges() {
    IFile file = Ide.open("g.rwnt", MODEL);
    eventually(
        () -> {
          Ide.viewer().getProjectionAnnotationModel().collapseAll(0, MODEL.length());
          assertThat(Ide.widget().getText()).contains("job doors {\n\nscenario");
        });
    Ui.run(() -> Ide.document().replace(0, 0, "budget 2\n"));
    eventually(() -> assertThat(Ide.errors(file)).isNotEmpty());
    assertThat(Ui.get(() -> Ide.widget().getText())).doesNotContain("duration");
  }

  @Test
  void formattingIsOneStepOfUndo() {
    String untidy = "budget    1\n\njob a {\nwindow 0..20\n        duration 12\n}\n";
    Ide.open("h.rwnt", untidy);
    Ui.keys("ctrl+shift+f");
    eventually(
        () -> assertThat(Ide.text()).contains("budget 1\n", "  window 0 .. 20\n  duration 12\n"));
    Ui.keys("ctrl+z");
    eventually(() -> assertThat(Ide.text()).isEqualTo(untidy));
  }

  @Test
  void commentsToggleOnTheSelectedLines() {
    Ide.open("i.rwnt", MODEL);
    Ide.select("12\n  failure");
    Ui.keys("ctrl+slash");
    eventually(
        () -> assertThat(Ide.text()).contains("20\n  // duration 12\n  // failure costs 60\n}"));
    Ui.keys("ctrl+slash");
    eventually(() -> assertThat(Ide.text()).isEqualTo(MODEL));
  }

  @Test
  void f3GoesToTheJobOfAScenarioInAFileSavedOnWindows() {
    String text = MODEL.replace("\n", "\r\n");
    Ide.open("j.rwnt", "\uFEFF" + text);
    Ide.caretAfter("{ do");
    Ui.keys("F3");
    eventually(() -> assertThat(Ide.selection().getOffset()).isEqualTo(text.indexOf("doors")));
  }

  /** Takes the first proposal of the pop-up, which must say this and be offered only once. */
  private static void choose(String words) {
    eventually(
        () -> {
          List<String> proposals =
              Ui.all(Table.class).stream()
                  .filter(table -> table.getShell() != Ide.shell())
                  .flatMap(table -> Arrays.stream(table.getItems()))
                  .map(TableItem::getText)
                  .toList();
          assertThat(proposals).doesNotHaveDuplicates().first().asString().contains(words);
        });
    Ui.screenshot("proposal-" + words.replace(' ', '-'));
    Ui.keys("Return");
  }

  private static List<Color> colours(StyledText text) {
    return IntStream.range(0, text.getCharCount())
        .mapToObj(text::getStyleRangeAtOffset)
        .map(style -> style == null ? null : style.foreground)
        .toList();
  }

  private static List<String> underlined() throws Exception {
    IAnnotationModel model = Ide.viewer().getAnnotationModel();
    List<String> words = new ArrayList<>();
    for (Annotation annotation : (Iterable<Annotation>) model::getAnnotationIterator) {
      if (annotation.getType().endsWith(".error")) {
        var at = model.getPosition(annotation);
        words.add(Ide.document().get(at.offset, at.length));
      }
    }
    return words;
  }

  private static List<String> problems() {
    Tree tree = Ui.all(Ide.view(IPageLayout.ID_PROBLEM_VIEW), Tree.class).get(0);
    List<String> messages = new ArrayList<>();
    for (TreeItem group : tree.getItems()) {
      tree.notifyListeners(SWT.Expand, expansion(group));
      group.setExpanded(true);
      Arrays.stream(group.getItems()).map(TreeItem::getText).forEach(messages::add);
    }
    return messages;
  }

  private static Event expansion(TreeItem item) {
    Event event = new Event();
    event.item = item;
    return event;
  }
}
