package org.proximityforest.cli.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.proximityforest.cli.map.SeriesMap.Point;

/** Where the points of a map lie in its drawing, and where there is room to draw some series. */
final class MapFrame {
  static final double WIDTH = 1000;
  static final double INSET_WIDTH = 120;
  static final double INSET_HEIGHT = 60;

  private static final double MARGIN = 80;

  /** How far apart the points with insets lie, as a share of the map's side. */
  private static final double INSET_SPACING = 0.17;

  private static final int DIRECTIONS = 8;
  private static final double[] REACHES = {0.8, 1.2, 1.7};

  /** The centre of a small chart of a point's series. */
  record Inset(Point point, double across, double down) {
    boolean isWithin(double widths, double otherAcross, double otherDown) {
      return Math.abs(across - otherAcross) < widths * INSET_WIDTH
          && Math.abs(down - otherDown) < widths * INSET_HEIGHT;
    }
  }

  private final List<Point> points;
  private final DoubleSummaryStatistics heights;

  MapFrame(List<Point> points) {
    this.points = points;
    heights = points.stream().mapToDouble(Point::y).summaryStatistics();
  }

  double height() {
    return 2 * MARGIN + (heights.getMax() - heights.getMin()) * (WIDTH - 2 * MARGIN);
  }

  double across(Point point) {
    return MARGIN + point.x() * (WIDTH - 2 * MARGIN);
  }

  double down(Point point) {
    return MARGIN + (heights.getMax() - point.y()) * (WIDTH - 2 * MARGIN);
  }

  /** Takes the first points that are well apart, each with its chart where that hides the least. */
  List<Inset> insets() {
    List<Inset> insets = new ArrayList<>();
    for (Point point : points) {
      if (insets.stream()
          .map(Inset::point)
          .allMatch(
              other -> Math.hypot(other.x() - point.x(), other.y() - point.y()) > INSET_SPACING)) {
        around(point).stream()
            .filter(inset -> fits(inset, insets))
            .min(Comparator.comparingLong(this::hidden))
            .ifPresent(insets::add);
      }
    }
    return insets;
  }

  private List<Inset> around(Point point) {
    List<Inset> around = new ArrayList<>();
    for (double reach : REACHES) {
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        double angle = 2 * Math.PI * direction / DIRECTIONS;
        around.add(
            new Inset(
                point,
                across(point) + reach * INSET_WIDTH * StrictMath.sin(angle),
                down(point) - reach * INSET_HEIGHT * StrictMath.cos(angle)));
      }
    }
    return around;
  }

  private boolean fits(Inset inset, List<Inset> others) {
    return Math.abs(2 * inset.across() - WIDTH) < WIDTH - INSET_WIDTH
        && Math.abs(2 * inset.down() - height()) < height() - INSET_HEIGHT
        && others.stream()
            .noneMatch(
                other ->
                    inset.isWithin(1.05, other.across(), other.down())
                        || inset.isWithin(0.6, across(other.point()), down(other.point())));
  }

  private long hidden(Inset inset) {
    return points.stream().filter(point -> inset.isWithin(0.6, across(point), down(point))).count();
  }
}
