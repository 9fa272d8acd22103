package org.proximityforest.cli.map;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.search.TopK;
import org.proximityforest.model.Execution;

/** A place for each series of a sample, in the square from 0 to 1. */
public final class SeriesMap {
  /** A series at its place. Its predicted label is empty if there were no labels to learn. */
  public record Point(Sample.Row row, double x, double y, String predicted, List<Long> nearest) {
    public boolean isWrong() {
      return row.label() != null && !row.label().equals(predicted);
    }
  }

  private final Sample sample;
  private final List<Point> points;
  private final boolean hasTargets;

  /** Lays the series out, and lists the indices of up to so many nearest others of each. */
  public SeriesMap(Sample sample, Assessed assessed, int listed, long seed, Execution execution) {
    this.sample = sample;
    hasTargets = assessed.areNumbers;
    TopK[] nearest =
        assessed.similarity.nearest(
            sample.size(),
            Math.max(listed, Affinities.NEIGHBOURS),
            Progress.stage(execution, 0, 0.3));
    double[][] axes = Tsne.layOut(nearest, seed, Progress.stage(execution, 0.3, 1));
    fitIntoSquare(axes);
    points =
        IntStream.range(0, sample.size())
            .mapToObj(
                i ->
                    new Point(
                        sample.row(i),
                        axes[0][i],
                        axes[1][i],
                        assessed.predicted.get(i),
                        Arrays.stream(nearest[i].indices())
                            .limit(listed)
                            .mapToObj(other -> sample.row(other).index())
                            .toList()))
            .toList();
  }

  private static void fitIntoSquare(double[][] axes) {
    double side = Double.MIN_NORMAL;
    for (double[] axis : axes) {
      side = Math.max(side, Doubles.max(axis) - Doubles.min(axis));
    }
    for (double[] axis : axes) {
      double centre = (Doubles.max(axis) + Doubles.min(axis)) / 2;
      for (int i = 0; i < axis.length; i++) {
        axis[i] = Doubles.constrainToRange(0.5 + (axis[i] - centre) / side, 0, 1);
      }
    }
  }

  /** Returns whether labels and predictions are the numbers of a regression. */
  public boolean hasTargets() {
    return hasTargets;
  }

  public Sample sample() {
    return sample;
  }

  public List<Point> points() {
    return points;
  }

  /** Returns how often one of a point's k nearest on the map has its label. It takes two points. */
  public double agreement(int k) {
    long same = 0;
    long all = 0;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      TopK nearest = new TopK(k);
      for (int other = 0; other < points.size(); other++) {
        double dx = point.x() - points.get(other).x();
        double dy = point.y() - points.get(other).y();
        if (other != i) {
          nearest.offer(other, -(dx * dx + dy * dy));
        }
      }
      for (int other : nearest.indices()) {
        same += Objects.equals(point.row().label(), sample.row(other).label()) ? 1 : 0;
        all++;
      }
    }
    return (double) same / all;
  }
}
