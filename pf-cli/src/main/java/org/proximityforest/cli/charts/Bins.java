package org.proximityforest.cli.charts;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * A number for each run of time steps, in a fixed amount of memory. The runs double in width
 * whenever a later step does not fit, so the length need not be known beforehand.
 */
final class Bins {
  private final double[] values;
  private final DoubleBinaryOperator merge;
  private long width = 1;

  /** Starts with NaN, which marks an empty bin, in each. */
  Bins(int count, DoubleBinaryOperator merge) {
    this.merge = merge;
    values = new double[count];
    Arrays.fill(values, Double.NaN);
  }

  /** Returns at most so many bins, each with the largest of its values. */
  static Bins ofPeaks(double[] values, int most) {
    Bins peaks = new Bins(most, Math::max);
    for (int step = 0; step < values.length; step++) {
      peaks.add(step, values[step]);
    }
    return peaks;
  }

  /** Merges a value into the bin of its step. */
  void add(long step, double value) {
    cover(step + 1);
    int bin = (int) (step / width);
    values[bin] = merged(values[bin], value);
  }

  /** Merges into each bin how many it has of the steps from {@code from} until {@code to}. */
  void count(long from, long to) {
    cover(to);
    for (int bin = (int) (from / width); bin * width < to; bin++) {
      long steps = Math.min(to, (bin + 1) * width) - Math.max(from, bin * width);
      values[bin] = merged(values[bin], (double) steps);
    }
  }

  /** Widens the bins until they cover so many steps. */
  void cover(long steps) {
    for (; steps > width * values.length; width *= 2) {
      for (int bin = 0; bin < values.length; bin++) {
        values[bin] = merged(get(2 * bin), get(2 * bin + 1));
      }
    }
  }

  private double merged(double one, double other) {
    return Double.isNaN(one) ? other : Double.isNaN(other) ? one : merge.applyAsDouble(one, other);
  }

  /** Returns a bar for each bin, whose height is given from 0 to 1. Like neighbours are joined. */
  SvgPath bars(TimeAxis axis, IntToDoubleFunction height) {
    SvgPath path = new SvgPath();
    int first = 0;
    for (int next = 1; next <= values.length; next++) {
      double level = height.applyAsDouble(first);
      if (next == values.length || height.applyAsDouble(next) != level) {
        if (level > 0) {
          path.bar(
              axis.x((double) first * width),
              axis.x((double) next * width),
              SvgPath.HEIGHT * (1 - level));
        }
        first = next;
      }
    }
    return path;
  }

  double get(int bin) {
    return bin < values.length ? values[bin] : Double.NaN;
  }

  int size() {
    return values.length;
  }

  long width() {
    return width;
  }
}
