package org.rwnt.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** A line plot as a self-contained SVG. Lines differ in dashes too, so it reads without colour. */
final class LinePlot {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 420;
  private static final int LEFT = 72;
  private static final int RIGHT = 570;
  private static final int TOP = 48;
  private static final int BOTTOM = 360;
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#555555");
  private static final List<String> DASHES =
      List.of("none", "8 4", "2 3", "10 3 2 3", "5 5", "14 4");

  /** How values are spread along an axis. A logarithmic axis takes only positive values. */
  enum Scale {
    LINEAR,
    LOG
  }

  private record Line(String name, double[] x, double[] y) {}

  /** An axis from one round value to another, in the units of {@link #position}. */
  private record Axis(Scale scale, double low, double high, double step) {
    static Axis covering(Scale scale, DoubleStream values) {
      var range = values.map(value -> position(scale, value)).summaryStatistics();
      double low = range.getCount() == 0 ? 0 : range.getMin();
      double high = range.getCount() == 0 ? 1 : range.getMax();
      if (!Double.isFinite(high - low)) {
        throw new IllegalArgumentException("A value does not fit a " + scale + " axis");
      }
      double step = scale == Scale.LOG ? 1 : roundStep(high > low ? high - low : 1);
      low = Math.floor(low / step + 1e-9) * step;
      high = Math.max(Math.ceil(high / step - 1e-9) * step, low + step);
      return new Axis(scale, low, high, step);
    }

    private static double roundStep(double span) {
      double power = Math.pow(10, Math.floor(Math.log10(span / 6)));
      return power
          * DoubleStream.of(1, 2, 5).filter(m -> 6 * m * power >= span).findFirst().orElse(10);
    }

    private static double position(Scale scale, double value) {
      return scale == Scale.LOG ? Math.log10(value) : value;
    }

    double pixel(double value, int from, int to) {
      return from + (to - from) * (position(scale, value) - low) / (high - low);
    }

    double[] ticks() {
      double[] ticks = new double[(int) Math.round((high - low) / step) + 1];
      long first = Math.round(low / step);
      Arrays.setAll(ticks, i -> scale == Scale.LOG ? Math.pow(10, low + i) : (first + i) * step);
      return ticks;
    }
  }

  private final String title;
  private final String xLabel;
  private final Scale xScale;
  private final String yLabel;
  private final Scale yScale;
  private final List<Line> lines = new ArrayList<>();

  LinePlot(String title, String xLabel, Scale xScale, String yLabel, Scale yScale) {
    this.title = title;
    this.xLabel = xLabel;
    this.xScale = xScale;
    this.yLabel = yLabel;
    this.yScale = yScale;
  }

  /** Adds a line straight through the points. */
  LinePlot line(String name, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(name + " has " + x.length + " x for " + y.length + " y");
    }
    lines.add(new Line(name, x.clone(), y.clone()));
    return this;
  }

  /** Adds a line that holds each value until the next point. */
  LinePlot steps(String name, double[] x, double[] y) {
    double[] cornerX = new double[Math.max(0, 2 * x.length - 1)];
    double[] cornerY = new double[Math.max(0, 2 * y.length - 1)];
    Arrays.setAll(cornerX, i -> x[(i + 1) / 2]);
    Arrays.setAll(cornerY, i -> y[i / 2]);
    return line(name, cornerX, cornerY);
  }

  void write(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().resolve("..").normalize());
    Files.writeString(file, svg());
  }

  String svg() {
    Axis x = Axis.covering(xScale, lines.stream().flatMapToDouble(l -> Arrays.stream(l.x())));
    Axis y = Axis.covering(yScale, lines.stream().flatMapToDouble(l -> Arrays.stream(l.y())));
    StringBuilder out = new StringBuilder();
    add(
        out,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " role='img' font-family='sans-serif' font-size='13' text-anchor='middle'>",
        WIDTH,
        HEIGHT);
    add(out, "<title>%s</title>", escape(title));
    add(out, "<rect width='100%%' height='100%%' fill='white'/>");
    add(out, "<text x='%d' y='26' font-size='16'>%s</text>", WIDTH / 2, escape(title));
    drawAxes(out, x, y);
    for (int i = 0; i < lines.size(); i++) {
      drawLine(out, i, x, y);
    }
    return out.append("</svg>\n").toString();
  }

  private void drawAxes(StringBuilder out, Axis x, Axis y) {
    for (double tick : x.ticks()) {
      double at = x.pixel(tick, LEFT, RIGHT);
      add(out, "<path d='M%.1f %dV%d' stroke='#ddd'/>", at, TOP, BOTTOM);
      add(out, "<text x='%.1f' y='%d'>%s</text>", at, BOTTOM + 20, label(tick));
    }
    for (double tick : y.ticks()) {
      double at = y.pixel(tick, BOTTOM, TOP);
      add(out, "<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, at, RIGHT);
      add(out, "<text x='%d' y='%.1f' text-anchor='end'>%s</text>", LEFT - 8, at + 4, label(tick));
    }
    add(out, "<text x='%d' y='%d'>%s</text>", (LEFT + RIGHT) / 2, BOTTOM + 45, escape(xLabel));
    int middle = (TOP + BOTTOM) / 2;
    add(out, "<text transform='rotate(-90)' x='%d' y='20'>%s</text>", -middle, escape(yLabel));
  }

  private void drawLine(StringBuilder out, int index, Axis x, Axis y) {
    Line line = lines.get(index);
    String pen =
        String.format(
            Locale.ROOT,
            "fill='none' stroke-width='2' stroke='%s' stroke-dasharray='%s'",
            COLOURS.get(index % COLOURS.size()),
            DASHES.get(index % DASHES.size()));
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < line.x().length; i++) {
      double across = x.pixel(line.x()[i], LEFT, RIGHT);
      double down = y.pixel(line.y()[i], BOTTOM, TOP);
      points.append(String.format(Locale.ROOT, "%.1f,%.1f ", across, down));
    }
    add(out, "<polyline %s points='%s'/>", pen, points.toString().strip());
    int row = TOP + 10 + 22 * index;
    add(out, "<path %s d='M%d %dh30'/>", pen, RIGHT + 16, row);
    String name = escape(line.name());
    add(out, "<text x='%d' y='%d' text-anchor='start'>%s</text>", RIGHT + 52, row + 4, name);
  }

  private static String label(double tick) {
    return new BigDecimal(tick, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private static void add(StringBuilder out, String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
