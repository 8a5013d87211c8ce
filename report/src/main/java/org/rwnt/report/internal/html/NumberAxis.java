package org.rwnt.report.internal.html;

import java.util.List;
import java.util.stream.LongStream;

/** The axis of a model in plain numbers. */
record NumberAxis(long from, long to) implements Axis {
  @Override
  public double start(long time) {
    return 100.0 * (time - from) / (to - from);
  }

  @Override
  public double end(long time) {
    return start(time);
  }

  @Override
  public List<Tick> ticks() {
    long step = Math.round(Figures.roundStep(Math.max(1, (to - from) / 12.0)));
    return LongStream.iterate((from + step - 1) / step * step, t -> t <= to, t -> t + step)
        .mapToObj(time -> new Tick(start(time), Long.toString(time)))
        .toList();
  }

  @Override
  public List<Band> closed() {
    return List.of();
  }
}
