package org.proximityforest.cli.report;

import java.math.BigDecimal;
import org.proximityforest.cli.charts.Label;
import org.proximityforest.cli.charts.Scale;
import org.proximityforest.cli.charts.Svg;
import org.proximityforest.cli.charts.Svg.Anchor;

/** A rectangle of a drawing, with the axes along its edges. */
record Plot(Svg svg, double left, double top, double width, double height) {
  /** The room that an axis needs beside the rectangle. */
  static final double LEFT_AXIS = 68;

  static final double BOTTOM_AXIS = 50;

  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  double x(Scale scale, double value) {
    return left + width * scale.position(value);
  }

  double y(Scale scale, double value) {
    return bottom() - height * scale.position(value);
  }

  void bottomAxis(Scale scale, Label title) {
    for (BigDecimal tick : scale.ticks()) {
      double x = x(scale, tick.doubleValue());
      svg.line(x, top, x, bottom(), Svg.FAINT, 1);
      svg.line(x, bottom(), x, bottom() + 4, Svg.INK, 1);
      svg.text(x, bottom() + 15, Anchor.MIDDLE, Svg.INK, Label.of(tick.toPlainString()));
    }
    svg.text(left + width / 2, bottom() + 36, Anchor.MIDDLE, Svg.INK, title);
  }

  void leftAxis(Scale scale, Label title) {
    for (BigDecimal tick : scale.ticks()) {
      double y = y(scale, tick.doubleValue());
      svg.line(left, y, right(), y, Svg.FAINT, 1);
      svg.line(left - 4, y, left, y, Svg.INK, 1);
      svg.text(left - 8, y, Anchor.END, Svg.INK, Label.of(tick.toPlainString()));
    }
    svg.upwardText(left - LEFT_AXIS + 17, top + height / 2, title);
  }

  /** Draws the left and bottom edges, over the grid. */
  void edges() {
    svg.line(left, top, left, bottom(), Svg.INK, 1);
    svg.line(left, bottom(), right(), bottom(), Svg.INK, 1);
  }
}
