package org.rwnt.ui.internal.result;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;
import org.rwnt.ui.internal.Palette;
import org.rwnt.ui.internal.result.Chart.Row;

/** The scrolling canvas of the plans. It is plain SWT, so it needs no browser. */
final class Gantt {
  private final Canvas canvas;
  private final Control styled;
  private final ScrollBar bar;
  private final int rowHeight;
  private @Nullable Chart chart;
  private String longestName = "";
  private String selectedJob = "";

  /** Takes its colours from {@code styled}, because themes do not treat a canvas as content. */
  Gantt(Composite parent, Control styled, Consumer<String> goToJob) {
    this.styled = styled;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    bar = canvas.getVerticalBar();
    GC gc = new GC(canvas);
    gc.setFont(JFaceResources.getDialogFont());
    rowHeight = gc.getFontMetrics().getHeight() + 6;
    gc.dispose();
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> fitScrollBar());
    canvas.addListener(SWT.KeyDown, this::scroll);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(SWT.MouseMove, this::explain);
    canvas.addListener(
        SWT.MouseDoubleClick,
        event -> rowAt(event.y).map(Row::job).ifPresent(job -> goToJob.accept(job.name())));
    bar.addListener(SWT.Selection, event -> canvas.redraw());
    Palette.onChange(canvas, canvas::redraw);
  }

  void show(Chart shown) {
    chart = shown;
    selectedJob = "";
    longestName =
        shown.rows().stream()
            .filter(row -> row.job() != null)
            .map(Row::label)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    bar.setSelection(0);
    fitScrollBar();
  }

  /** Marks a job's row in every plan. */
  void select(String job) {
    selectedJob = job;
    canvas.redraw();
  }

  private void paint(GC gc) {
    gc.setBackground(styled.getBackground());
    gc.setForeground(styled.getForeground());
    gc.setFont(JFaceResources.getDialogFont());
    gc.fillRectangle(canvas.getClientArea());
    if (chart != null && !chart.rows().isEmpty()) {
      int labels = gc.stringExtent(longestName + "MM").x;
      new GanttPainter(gc, chart, canvas.getClientArea(), rowHeight, labels)
          .paint(bar.getSelection(), selectedJob);
    }
  }

  private int rowsInSight() {
    return Math.max(1, canvas.getClientArea().height / rowHeight - 2);
  }

  private void fitScrollBar() {
    int rows = chart == null ? 1 : Math.max(1, chart.rows().size());
    int page = Math.min(rows, rowsInSight());
    bar.setValues(Math.min(bar.getSelection(), rows - page), 0, rows, page, 1, page);
    canvas.redraw();
  }

  private void scroll(Event key) {
    int rows =
        switch (key.keyCode) {
          case SWT.ARROW_UP -> -1;
          case SWT.ARROW_DOWN -> 1;
          case SWT.PAGE_UP -> -rowsInSight();
          case SWT.PAGE_DOWN -> rowsInSight();
          default -> 0;
        };
    bar.setSelection(Math.max(0, bar.getSelection() + rows));
    canvas.redraw();
  }

  private void explain(Event pointer) {
    Chart shown = chart;
    String words = shown == null ? "" : rowAt(pointer.y).map(shown::describe).orElse("");
    String tip = LegacyActionTools.escapeMnemonics(words);
    if (!tip.equals(canvas.getToolTipText())) {
      canvas.setToolTipText(tip);
    }
  }

  private Optional<Row> rowAt(int y) {
    int line = y / rowHeight - 1;
    int index = bar.getSelection() + line;
    return chart == null || line < 0 || line >= rowsInSight() || index >= chart.rows().size()
        ? Optional.empty()
        : Optional.of(chart.rows().get(index));
  }
}
