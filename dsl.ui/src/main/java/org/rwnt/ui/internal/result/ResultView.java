package org.rwnt.ui.internal.result;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.rwnt.report.internal.Sentences;
import org.rwnt.ui.internal.Documents;

/** Shows the latest solve: its progress, then its answer or why there is none. */
@SuppressWarnings("NullAway.Init") // Eclipse calls createPartControl before any other method.
public final class ResultView extends ViewPart {
  private static final String ID = "org.rwnt.ui.result";

  private Label headline;
  private Label details;
  private Button stop;
  private Button report;
  private SashForm body;
  private JobTable jobs;
  private Gantt gantt;
  private @Nullable Answer answer;
  private Runnable cancel = () -> {};

  /** Brings the view into sight, leaving the focus where it is. */
  public static ResultView reveal(IWorkbenchPage page) throws PartInitException {
    return (ResultView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    createHeader(parent);
    body = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    jobs = new JobTable(body);
    gantt = new Gantt(body, jobs.control(), this::goToJob);
    jobs.on(SWT.Selection, gantt::select);
    jobs.on(SWT.DefaultSelection, this::goToJob);
    body.setWeights(3, 7);
    show("No result yet", "Open a .rwnt model and choose Solve.", null);
  }

  private void createHeader(Composite parent) {
    Composite header = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 6).spacing(6, 2).applyTo(header);
    GridDataFactory text = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
    headline = new Label(header, SWT.WRAP);
    headline.setFont(JFaceResources.getBannerFont());
    headline.setData("org.eclipse.e4.ui.css.id", "org-rwnt-ui-headline");
    text.applyTo(headline);
    stop = button(header, "Stop", () -> cancel.run());
    stop.setToolTipText("Stop the search and show the best answer so far");
    report = button(header, "Open Report", this::openReport);
    report.setToolTipText("Open the HTML report in the browser");
    details = new Label(header, SWT.WRAP);
    text.applyTo(details);
  }

  private static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).span(1, 2).applyTo(button);
    return button;
  }

  public boolean isOpen() {
    return !body.isDisposed();
  }

  public void showRunning(String model, Runnable cancel) {
    this.cancel = cancel;
    show("Solving " + model + "…", "Starting the solver", null);
    stop.setEnabled(true);
  }

  public void showProgress(String state) {
    if (stop.getEnabled()) {
      details.setText(state);
    }
  }

  public void showStopping() {
    if (stop.getEnabled()) {
      stop.setEnabled(false);
      details.setText("Stopping");
    }
  }

  public void showFailure(String model, String why) {
    show(model + " was not solved", why, null);
  }

  public void showAnswer(Answer solved) {
    jobs.show(solved.decisions());
    gantt.show(solved.chart());
    show(Sentences.headline(solved.result()), solved.details(), solved);
  }

  private void show(String title, String text, @Nullable Answer shown) {
    answer = shown;
    headline.setText(LegacyActionTools.escapeMnemonics(title));
    details.setText(LegacyActionTools.escapeMnemonics(text));
    stop.setEnabled(false);
    report.setEnabled(shown != null && shown.report().isPresent());
    body.setVisible(shown != null && !shown.decisions().isEmpty());
    body.getParent().layout(true, true);
  }

  private void goToJob(String job) {
    if (answer == null) {
      return;
    }
    try {
      new GoToJob(Documents.open(getSite().getPage(), answer.input()), job).schedule();
    } catch (PartInitException e) {
      MessageDialog.openError(getSite().getShell(), "rwnt", e.getMessage());
    }
  }

  private void openReport() {
    if (answer != null) {
      answer.report().ifPresent(page -> new OpenReport(page).schedule());
    }
  }

  @Override
  public void setFocus() {
    if (!jobs.control().setFocus()) {
      body.getParent().setFocus();
    }
  }

  /** Nothing would show the answer of a solve whose view is closed. */
  @Override
  public void dispose() {
    cancel.run();
    super.dispose();
  }
}
