package org.proximityforest.cli.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.cli.charts.Label;
import org.proximityforest.cli.charts.Scale;
import org.proximityforest.cli.charts.Svg;
import org.proximityforest.cli.charts.Svg.Anchor;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.distances.Alignment;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.internal.settings.Gammas;

/** Three small pictures of what γ is. Their numbers are computed from the series here. */
final class GammaPictures {
  private static final double WIDTH = 300;
  private static final double HEIGHT = 290;
  private static final List<String> COLOURS =
      List.of(Svg.BLUE, "#009e73", Svg.GREY, "#cc79a7", Svg.ORANGE);

  private static final double[] QUERY = {0, 0, 0, 1, 2, 1, 0, 0, 0, 0, 0, 0};
  private static final double[] SPIKED = {0, 0, 0, 1, 2, 1, 0, 0, 0, 2.5, 0, 0};
  private static final double[] RIPPLED = {.4, -.4, .4, 1.4, 2.4, 1.4, .4, -.4, .4, -.4, .4, -.4};

  private static final double[] EARLY = {0, 2, 4, 1, 0, 0, 1};
  private static final double[] LATE = {0, 0, 1, 2, 3, 1, 0};

  record Picture(Svg drawing, String caption) {}

  private GammaPictures() {}

  static List<Picture> all() {
    return List.of(
        new Picture(
            neighbours(),
            "γ decides the nearest neighbour of the grey series. A differs from it a lot at one step, and B a little at every step."),
        new Picture(
            costs(),
            "The cost of a difference, for each γ of set a. A small γ weighs small differences more, and large ones less."),
        new Picture(
            matrix(),
            "DTW's cost matrix at γ = 1, with the two series along its edges. A cell is the least cost up to there; the best path is blue."));
  }

  private static Svg neighbours() {
    Svg svg = new Svg(WIDTH, HEIGHT);
    drawRival(new Plot(svg, 24, 8, WIDTH - 32, 78), "A", SPIKED, Svg.BLUE);
    drawRival(new Plot(svg, 24, 102, WIDTH - 32, 78), "B", RIPPLED, Svg.ORANGE);
    drawRow(svg, 208, Svg.INK, List.of("DTW at", "to A", "to B", "Nearest"));
    double y = 208;
    for (double gamma : Gammas.of(0.5, 1, 2)) {
      double toA = Distances.dtw(gamma).between(QUERY, SPIKED);
      double toB = Distances.dtw(gamma).between(QUERY, RIPPLED);
      y += 22;
      drawRow(
          svg,
          y,
          toA < toB ? Svg.BLUE : Svg.ORANGE,
          List.of(
              "γ = " + Gammas.format(gamma),
              Formats.decimal(toA, 2),
              Formats.decimal(toB, 2),
              toA < toB ? "A" : "B"));
    }
    return svg;
  }

  private static void drawRival(Plot plot, String name, double[] values, String colour) {
    Scale steps = Scale.linear(0, 1, 1);
    Scale heights = Scale.linear(-0.5, 2.5, 0.1);
    int last = QUERY.length - 1;
    for (int t = 0; t < last; t++) {
      plot.svg()
          .line(
              plot.x(steps, (double) t / last),
              plot.y(heights, QUERY[t]),
              plot.x(steps, (t + 1.0) / last),
              plot.y(heights, QUERY[t + 1]),
              "#ccc",
              5);
    }
    drawCurve(plot, heights, values, colour);
    plot.svg().text(2, plot.y(heights, 0), Anchor.START, colour, Label.of(name));
  }

  private static void drawRow(Svg svg, double y, String colour, List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      svg.text(24 + 70 * column, y, Anchor.START, colour, Label.of(cells.get(column)));
    }
  }

  /** Spreads the values evenly over the plot's width. */
  private static void drawCurve(Plot plot, Scale up, double[] values, String colour) {
    plot.svg()
        .polyline(
            IntStream.range(0, values.length)
                .mapToObj(
                    i ->
                        Formats.decimal(plot.left() + plot.width() * i / (values.length - 1), 1)
                            + ","
                            + Formats.decimal(plot.y(up, values[i]), 1))
                .collect(joining(" ")),
            colour);
  }

  private static Svg costs() {
    Svg svg = new Svg(WIDTH, HEIGHT);
    Plot plot =
        new Plot(
            svg, Plot.LEFT_AXIS, 10, WIDTH - Plot.LEFT_AXIS - 54, HEIGHT - 10 - Plot.BOTTOM_AXIS);
    Scale up = Scale.linear(0, 4, 1);
    plot.bottomAxis(Scale.linear(0, 2, 1), Label.of("Difference |a − b|"));
    plot.leftAxis(up, Label.of("Cost"));
    plot.edges();
    double labelY = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Gammas.A.size(); i++) {
      double gamma = Gammas.A.get(i);
      double[] costs =
          IntStream.rangeClosed(0, 100)
              .mapToDouble(step -> StrictMath.pow(step / 50.0, gamma))
              .toArray();
      drawCurve(plot, up, costs, COLOURS.get(i));
      labelY = Math.min(labelY - Label.FONT_SIZE, plot.y(up, costs[costs.length - 1]));
      svg.text(
          plot.right() + 5,
          labelY,
          Anchor.START,
          COLOURS.get(i),
          Label.of("γ = " + Gammas.format(gamma)));
    }
    return svg;
  }

  private static Svg matrix() {
    Svg svg = new Svg(WIDTH, HEIGHT);
    Distance dtw = Distances.dtw(1);
    List<Alignment.Step> path = dtw.align(EARLY, LATE).steps();
    double side = Math.floor(HEIGHT / (EARLY.length + 1));
    for (int i = 0; i < EARLY.length; i++) {
      double middle = side * (i + 1.5);
      svg.text(side / 2, middle, Anchor.MIDDLE, Svg.ORANGE, Label.of(Formats.exact(EARLY[i])));
      svg.text(middle, side / 2, Anchor.MIDDLE, Svg.ORANGE, Label.of(Formats.exact(LATE[i])));
      for (int j = 0; j < LATE.length; j++) {
        String cost =
            Formats.exact(dtw.between(Arrays.copyOf(EARLY, i + 1), Arrays.copyOf(LATE, j + 1)));
        boolean onPath = visits(path, i, j);
        svg.box(
            side * (j + 1) + 1,
            side * (i + 1) + 1,
            side - 2,
            side - 2,
            onPath ? Svg.BLUE : Svg.FAINT,
            cost);
        svg.text(
            side * (j + 1.5), middle, Anchor.MIDDLE, onPath ? "#fff" : Svg.INK, Label.of(cost));
      }
    }
    return svg;
  }

  private static boolean visits(List<Alignment.Step> path, int i, int j) {
    return path.stream().anyMatch(step -> step.x() == i && step.y() == j);
  }
}
