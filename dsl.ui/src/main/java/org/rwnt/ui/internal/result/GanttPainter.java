package org.rwnt.ui.internal.result;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.rwnt.model.Job;
import org.rwnt.solver.Run;
import org.rwnt.ui.internal.Palette;
import org.rwnt.ui.internal.result.Axis.Tick;
import org.rwnt.ui.internal.result.Chart.Row;

/** Paints the rows that are in sight. Greys are mixed from the theme's text and background. */
final class GanttPainter {
  private static final int MARGIN = 8;

  private final GC gc;
  private final Chart chart;
  private final Rectangle area;
  private final int rowHeight;
  private final Color ink;
  private final Color paper;
  private final int left;
  private final int width;

  GanttPainter(GC gc, Chart chart, Rectangle area, int rowHeight, int labelWidth) {
    this.gc = gc;
    this.chart = chart;
    this.area = area;
    this.rowHeight = rowHeight;
    ink = gc.getForeground();
    paper = gc.getBackground();
    int corner = gc.stringExtent("Plan 00 Wed 30").x;
    left = Math.min(Math.max(labelWidth + 2 * MARGIN, corner) + MARGIN, area.width / 3);
    width = Math.max(1, area.width - left - 2 * MARGIN);
  }

  /** The first line holds the axis and the last the legend. */
  void paint(int firstRow, String selectedJob) {
    List<Row> rows = chart.rows();
    int count = Math.min(rows.size() - firstRow, area.height / rowHeight - 1);
    List<Tick> ticks = axis();
    if (rows.get(firstRow).job() != null) {
      // The plan's heading has scrolled away.
      text("Plan " + rows.get(firstRow).plan(), ink, MARGIN, 0);
    }
    for (int i = 0; i < count; i++) {
      Row row = rows.get(firstRow + i);
      int top = (i + 1) * rowHeight;
      Job job = row.job();
      if (job == null) {
        heading(row.label(), top);
        continue;
      }
      if (job.name().equals(selectedJob)) {
        fill(mix(Palette.KEEP.color(), 0.2), 0, area.width, top, rowHeight);
      }
      ticks.forEach(tick -> fill(mix(ink, 0.15), x(tick.time()), x(tick.time()), top, rowHeight));
      job(row, job, top);
    }
    legend(area.height - rowHeight);
  }

  /** Returns the ticks whose labels had room. */
  private List<Tick> axis() {
    Axis axis = chart.axis();
    int widest = gc.stringExtent(axis.timeline().isPresent() ? "Wed 30 May" : axis.to() + "00").x;
    List<Tick> shown = new ArrayList<>();
    int free = 0;
    for (Tick tick : axis.ticks(Math.max(1, width / (widest + MARGIN)))) {
      int length = gc.stringExtent(tick.label()).x;
      int start = Math.min(x(tick.time()) - length / 2, area.width - length);
      if (start >= free) {
        text(tick.label(), mix(ink, 0.75), start, 0);
        shown.add(tick);
        free = start + length + MARGIN;
      }
    }
    return shown;
  }

  private void heading(String label, int top) {
    fill(mix(ink, 0.08), 0, area.width, top, rowHeight);
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    text(label, ink, MARGIN, top);
    gc.setFont(JFaceResources.getDialogFont());
  }

  private void job(Row row, Job job, int top) {
    gc.setClipping(0, top, left - MARGIN, rowHeight);
    text(job.name(), ink, 2 * MARGIN, top);
    gc.setClipping(area);
    Run run = row.run();
    if (run == null) {
      text("outsourced", mix(ink, 0.75), left + MARGIN / 2, top);
      return;
    }
    window(x(job.release()), x(job.due()), top);
    long worked = run.start() + job.duration();
    // The gap of one pixel keeps the repair apart for those who cannot tell the colours.
    bar(Palette.KEEP, x(run.start()), x(worked) - (run.repair() ? 1 : 0), top);
    if (run.repair()) {
      bar(Palette.REPAIR, x(worked), Math.max(x(run.end()), x(worked) + 3), top);
    }
  }

  private void legend(int top) {
    fill(paper, 0, area.width, top, rowHeight);
    bar(Palette.KEEP, 2 * MARGIN, 4 * MARGIN, top);
    int next = caption("runs", 2 * MARGIN, top);
    bar(Palette.REPAIR, next, next + 2 * MARGIN, top);
    next = caption("repair", next, top);
    window(next, next + 2 * MARGIN, top);
    caption("window", next, top);
  }

  /** Returns where the legend's next entry starts. */
  private int caption(String caption, int entry, int top) {
    text(caption, mix(ink, 0.75), entry + 3 * MARGIN, top);
    return entry + 6 * MARGIN + gc.stringExtent(caption).x;
  }

  private void window(int start, int end, int top) {
    fill(mix(ink, 0.35), start, end, top + rowHeight / 2 - 1, 2);
  }

  private void bar(Palette color, int start, int end, int top) {
    fill(color.color(), start, end, top + 4, rowHeight - 8);
  }

  private void fill(Color color, int start, int end, int top, int height) {
    gc.setBackground(color);
    gc.fillRectangle(start, top, Math.max(1, end - start), height);
  }

  private void text(String text, Color color, int start, int top) {
    gc.setForeground(color);
    gc.drawString(text, start, top + (rowHeight - gc.getFontMetrics().getHeight()) / 2, true);
  }

  private int x(long time) {
    return left + (int) Math.round(chart.axis().fraction(time) * width);
  }

  private Color mix(Color color, double share) {
    return new Color(
        (int) (share * color.getRed() + (1 - share) * paper.getRed()),
        (int) (share * color.getGreen() + (1 - share) * paper.getGreen()),
        (int) (share * color.getBlue() + (1 - share) * paper.getBlue()));
  }
}
