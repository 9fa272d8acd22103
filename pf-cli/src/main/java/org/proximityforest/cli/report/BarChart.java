package org.proximityforest.cli.report;

import java.util.List;
import org.proximityforest.cli.charts.Label;
import org.proximityforest.cli.charts.Scale;
import org.proximityforest.cli.charts.Svg;
import org.proximityforest.cli.charts.Svg.Anchor;

/** Horizontal bars, whose names cannot collide however many and however long they are. */
final class BarChart {
  private static final double LENGTH = 280;
  private static final double ROW = 22;
  private static final double TOP = 30;
  private static final double NAME_ROOM = 260;

  record Bar(String name, double value, String figure) {}

  private BarChart() {}

  static Svg draw(String heading, List<Bar> bars, String axisTitle) {
    List<Label> names = bars.stream().map(bar -> Label.fitted(bar.name(), NAME_ROOM)).toList();
    double left = names.stream().mapToDouble(Label::width).max().orElse(0) + 16;
    double height = ROW * bars.size() + 6;
    Svg svg = new Svg(left + LENGTH + 56, TOP + height + Plot.BOTTOM_AXIS);
    Plot plot = new Plot(svg, left, TOP, LENGTH, height);
    boolean counts = bars.stream().allMatch(bar -> bar.value() % 1 == 0);
    Scale scale =
        Scale.linear(0, bars.stream().mapToDouble(Bar::value).max().orElse(1), counts ? 1 : 0.001);
    svg.text(left + LENGTH / 2, 14, Anchor.MIDDLE, Svg.INK, Label.fitted(heading, LENGTH + 20));
    plot.bottomAxis(scale, Label.of(axisTitle));
    for (int row = 0; row < bars.size(); row++) {
      Bar bar = bars.get(row);
      double y = TOP + 3 + ROW * (row + 0.5);
      double end = plot.x(scale, bar.value());
      svg.bar(left, y - 7, end - left, 14, bar.name() + ": " + bar.figure());
      svg.text(left - 8, y, Anchor.END, Svg.INK, names.get(row));
      svg.text(end + 5, y, Anchor.START, Svg.INK, Label.of(bar.figure()));
    }
    plot.edges();
    return svg;
  }
}
