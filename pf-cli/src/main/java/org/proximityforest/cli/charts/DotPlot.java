package org.proximityforest.cli.charts;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.proximityforest.cli.charts.Svg.Anchor;
import org.proximityforest.cli.text.Formats;

/** Dots of any magnitude on two linear axes, with the line on which they should lie. */
public final class DotPlot {
  private static final double SIDE = 320;
  private static final double TOP = 14;

  /** A point, with what pointing at it shows. */
  public record Dot(double x, double y, String hover) {}

  /** A scale for numbers in units of a power of ten, which keeps huge and tiny ones in range. */
  private record Axis(Scale scale, int exponent) {
    static Axis of(DoubleStream values) {
      DoubleSummaryStatistics range = values.summaryStatistics();
      double half = range.getMax() / 2 - range.getMin() / 2;
      double size = half > 0 ? half : range.getMax() == 0 ? 1 : Math.abs(range.getMax());
      int exponent = (int) Math.floor(StrictMath.log10(size));
      double room = half > 0 ? 0 : 1;
      return new Axis(
          Scale.linear(
              inUnits(range.getMin(), exponent) - room,
              inUnits(range.getMax(), exponent) + room,
              0.1),
          exponent);
    }

    private static double inUnits(double value, int exponent) {
      return new BigDecimal(value).scaleByPowerOfTen(-exponent).doubleValue();
    }

    double pixels(double value) {
      return SIDE * scale.position(inUnits(value, exponent));
    }

    Label label(BigDecimal tick) {
      return Label.of(Formats.exact(tick.scaleByPowerOfTen(exponent).doubleValue()));
    }
  }

  private final List<Dot> dots;
  private final Axis across;
  private final Axis up;
  private final double left;
  private final Svg svg;

  private DotPlot(List<Dot> dots, Axis across, Axis up) {
    this.dots = dots;
    this.across = across;
    this.up = up;
    left = 34 + widest(up);
    svg = new Svg(left + SIDE + widest(across) / 2 + 8, TOP + SIDE + 50);
  }

  private static double widest(Axis axis) {
    return axis.scale.ticks().stream().map(axis::label).mapToDouble(Label::width).max().orElse(0);
  }

  /** Returns the markup of dots whose two numbers should be equal. */
  public static String aroundDiagonal(List<Dot> dots, String xName, String yName) {
    Axis both = Axis.of(dots.stream().flatMapToDouble(dot -> DoubleStream.of(dot.x, dot.y)));
    return new DotPlot(dots, both, both).markup(0, SIDE, xName, yName);
  }

  /**
   * Returns the markup of dots whose second number should be 0. Those where it overflowed are left
   * out.
   */
  public static String aroundZero(List<Dot> dots, String xName, String yName) {
    List<Dot> finite = dots.stream().filter(dot -> Double.isFinite(dot.y)).toList();
    Axis up = Axis.of(DoubleStream.concat(DoubleStream.of(0), finite.stream().mapToDouble(Dot::y)));
    return new DotPlot(finite, Axis.of(dots.stream().mapToDouble(Dot::x)), up)
        .markup(up.pixels(0), up.pixels(0), xName, yName);
  }

  /** Takes the heights of the line's two ends. */
  private String markup(double start, double end, String xName, String yName) {
    double bottom = TOP + SIDE;
    List<BigDecimal> ticks = across.scale.ticks();
    int stride = (int) Math.ceil((widest(across) + 8) * (ticks.size() - 1) / SIDE);
    for (int i = 0; i < ticks.size(); i++) {
      double x = left + SIDE * i / (ticks.size() - 1);
      svg.line(x, TOP, x, bottom, Svg.FAINT, 1);
      if (i % stride == 0) {
        svg.text(x, bottom + 14, Anchor.MIDDLE, Svg.GREY, across.label(ticks.get(i)));
      }
    }
    for (BigDecimal tick : up.scale.ticks()) {
      double y = bottom - SIDE * up.scale.position(tick.doubleValue());
      svg.line(left, y, left + SIDE, y, Svg.FAINT, 1);
      svg.text(left - 8, y, Anchor.END, Svg.GREY, up.label(tick));
    }
    svg.line(left, bottom - start, left + SIDE, bottom - end, Svg.GREY, 1.5);
    dots.forEach(
        dot ->
            svg.dot(
                left + across.pixels(dot.x),
                bottom - up.pixels(dot.y),
                Svg.BLUE,
                List.of(dot.hover)));
    svg.text(left + SIDE / 2, bottom + 36, Anchor.MIDDLE, Svg.INK, Label.of(xName));
    svg.upwardText(16, TOP + SIDE / 2, Label.of(yName));
    return svg.markup(yName + " against " + xName.toLowerCase(Locale.ROOT));
  }
}
