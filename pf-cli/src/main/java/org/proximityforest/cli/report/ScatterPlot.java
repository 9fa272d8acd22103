package org.proximityforest.cli.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.cli.charts.Label;
import org.proximityforest.cli.charts.Scale;
import org.proximityforest.cli.charts.Svg;
import org.proximityforest.cli.charts.Svg.Anchor;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.statistics.Duel;
import org.proximityforest.study.internal.statistics.SignedRanks;

/** The paper's plot of one classifier's accuracy against another's, a dot for each dataset. */
final class ScatterPlot {
  private static final double SIDE = 360;
  private static final double TOP = 54;
  private static final double NAME_ROOM = 280;
  private static final double CORNER_ROOM = 190;
  private static final double INSET = 14;

  private record Point(double x, double y, String colour) {
    boolean covers(Point other) {
      return colour.equals(other.colour) && Math.hypot(x - other.x, y - other.y) < 0.5;
    }
  }

  private final Column up;
  private final Column across;
  private final Svg svg = new Svg(Plot.LEFT_AXIS + SIDE + 24, TOP + SIDE + Plot.BOTTOM_AXIS);
  private final Plot plot = new Plot(svg, Plot.LEFT_AXIS, TOP, SIDE, SIDE);
  // Datasets on the same spot share a dot, so that hovering names them all.
  private final Map<Point, List<String>> hoverByPoint = new LinkedHashMap<>();

  private ScatterPlot(Column up, Column across) {
    this.up = up;
    this.across = across;
  }

  static Svg draw(Findings findings, Duel duel) {
    ScatterPlot scatter =
        new ScatterPlot(findings.column(duel.first()), findings.column(duel.second()));
    scatter.drawDatasets(findings.datasets());
    scatter.drawCounts(duel.test(), findings.significance(duel));
    return scatter.svg;
  }

  private void drawDatasets(List<String> datasets) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    datasets.forEach(
        dataset -> range.accept(Math.min(up.accuracy(dataset), across.accuracy(dataset))));
    Scale scale = Scale.linear(range.getMin(), 1, 0.01);
    plot.bottomAxis(scale, Label.fitted(across.name(), NAME_ROOM).followedBy(" accuracy"));
    plot.leftAxis(scale, Label.fitted(up.name(), NAME_ROOM).followedBy(" accuracy"));
    plot.edges();
    svg.line(plot.left(), plot.bottom(), plot.right(), plot.top(), Svg.GREY, 1);
    for (String dataset : datasets) {
      double x = across.accuracy(dataset);
      double y = up.accuracy(dataset);
      double lead = SignedRanks.difference(y, x);
      String colour = lead > 0 ? Svg.BLUE : lead < 0 ? Svg.ORANGE : Svg.GREY;
      Point own = new Point(plot.x(scale, x), plot.y(scale, y), colour);
      Point point = hoverByPoint.keySet().stream().filter(own::covers).findFirst().orElse(own);
      hoverByPoint
          .computeIfAbsent(point, p -> new ArrayList<>())
          .add(dataset + ": " + Formats.share(y) + " against " + Formats.share(x));
    }
    hoverByPoint.forEach((p, hover) -> svg.dot(p.x(), p.y(), p.colour(), hover));
  }

  private void drawCounts(SignedRanks test, String significance) {
    double middle = plot.left() + SIDE / 2;
    svg.text(middle, 14, Anchor.MIDDLE, Svg.INK, Label.of(Findings.tally(test)));
    svg.text(middle, 32, Anchor.MIDDLE, Svg.INK, Label.of("Wilcoxon " + significance));

    Label above = Label.fitted(up.name(), CORNER_ROOM).followedBy(" wins " + test.wins());
    drawIfClear(plot.left() + INSET, plot.top() + INSET, Anchor.START, Svg.BLUE, above);
    Label below = Label.fitted(across.name(), CORNER_ROOM).followedBy(" wins " + test.losses());
    drawIfClear(plot.right() - INSET, plot.bottom() - INSET, Anchor.END, Svg.ORANGE, below);
  }

  /**
   * A corner's label moves inwards to avoid dots. The heading has its count if it finds no room.
   */
  private void drawIfClear(double x, double y, Anchor anchor, String colour, Label label) {
    int inwards = anchor == Anchor.START ? 1 : -1;
    double centre = x + inwards * label.width() / 2;
    double roomBeforeDiagonal = SIDE - label.width() - 3 * INSET;
    for (int shift = 0; shift < Math.min(roomBeforeDiagonal, SIDE / 3); shift += 4) {
      double height = y + inwards * shift;
      if (hoverByPoint.keySet().stream()
          .allMatch(
              p ->
                  Math.abs(p.x() - centre) > label.width() / 2 + 6
                      || Math.abs(p.y() - height) > INSET)) {
        svg.text(x, height, anchor, colour, label);
        return;
      }
    }
  }
}
