package org.proximityforest.cli.charts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.proximityforest.cli.charts.Svg.Anchor;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.distances.Alignment;

/** One series above another, on the same scales, with lines between the values that are paired. */
public final class AlignmentPlot {
  private static final double WIDTH = 470;
  private static final double LEAST_MARGIN = 64;
  private static final double RIGHT = WIDTH - 8;
  private static final double BAND = 70;
  private static final double UPPER = 28;
  private static final double LOWER = UPPER + BAND + 30;
  private static final double HEIGHT = LOWER + BAND + 26;
  private static final int MOST_LINKS = 90;
  private static final int MOST_COLUMNS = 500;

  private final double[] series;
  private final double[] exemplar;
  private final int lastStep;
  private final DoubleSummaryStatistics range;
  private final int digits;
  private final double left;
  private final Svg svg = new Svg(WIDTH, HEIGHT);

  private AlignmentPlot(double[] series, double[] exemplar) {
    this.series = series;
    this.exemplar = exemplar;
    lastStep = Math.max(series.length, exemplar.length) - 1;
    range = Arrays.stream(series).summaryStatistics();
    Arrays.stream(exemplar).forEach(range);
    digits = Formats.digitsToTellApart(range.getMin(), range.getMax(), 4);
    double widest = Math.max(tick(range.getMin()).width(), tick(range.getMax()).width());
    left = Math.max(LEAST_MARGIN, widest + 10);
  }

  private Label tick(double value) {
    return Label.of(Formats.significant(value, digits));
  }

  /** Returns the drawing as markup. Its name, if not empty, is written at the top. */
  public static String of(
      double[] series, double[] exemplar, Optional<Alignment> alignment, String name) {
    AlignmentPlot plot = new AlignmentPlot(series, exemplar);
    alignment.ifPresent(plot::drawLinks);
    plot.drawSeries(series, UPPER, Svg.BLUE);
    plot.drawSeries(exemplar, LOWER, Svg.ORANGE);
    plot.write(plot.left, UPPER - 14, Anchor.START, name);
    plot.write(plot.left, HEIGHT - 10, Anchor.START, "0");
    plot.write(RIGHT, HEIGHT - 10, Anchor.END, "time step " + plot.lastStep);
    return plot.svg.markup(("The series above the training series. " + name).strip());
  }

  private void drawLinks(Alignment alignment) {
    List<Alignment.Step> pairs = alignment.steps().stream().filter(s -> s.matched()).toList();
    int stride = 1 + (pairs.size() - 1) / MOST_LINKS;
    for (int i = 0; i < pairs.size(); i += stride) {
      int from = pairs.get(i).x();
      int to = pairs.get(i).y();
      svg.line(x(from), y(series[from], UPPER), x(to), y(exemplar[to], LOWER), "#a8a8a8", 0.6);
    }
  }

  private void drawSeries(double[] values, double top, String colour) {
    StringJoiner points = new StringJoiner(" ");
    int stride = 1 + lastStep / MOST_COLUMNS;
    for (int from = 0; from < values.length; from += stride) {
      // Of the steps that share a column the extremes are kept, so that no spike is lost.
      DoubleSummaryStatistics column =
          Arrays.stream(values, from, Math.min(values.length, from + stride)).summaryStatistics();
      points.add(point(from, column.getMin(), top));
      if (stride > 1) {
        points.add(point(from, column.getMax(), top));
      }
    }
    svg.polyline(points.toString(), colour);
    if (values.length == 1) {
      svg.dot(x(0), y(values[0], top), colour, List.of(Formats.brief(values[0])));
    }
    for (double value : new double[] {range.getMin(), range.getMax()}) {
      svg.text(left - 8, y(value, top), Anchor.END, Svg.GREY, tick(value));
    }
  }

  private String point(int step, double value, double top) {
    return Formats.decimal(x(step), 1) + "," + Formats.decimal(y(value, top), 1);
  }

  private void write(double x, double y, Anchor anchor, String text) {
    svg.text(x, y, anchor, Svg.GREY, Label.of(text));
  }

  private double x(int step) {
    return left + (RIGHT - left) * step / Math.max(1, lastStep);
  }

  private double y(double value, double top) {
    double span = range.getMax() - range.getMin();
    return top + BAND * (span == 0 ? 0.5 : (range.getMax() - value) / span);
  }
}
