package org.proximityforest.cli.charts;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;

/** One channel, reduced to the lowest and highest value of each run, so that no spike is lost. */
public final class Curve {
  private final Bins lows;
  private final Bins highs;
  private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
  private long length;

  /** Starts an empty curve of at most so many runs. */
  public Curve(int runs) {
    lows = new Bins(runs, Math::min);
    highs = new Bins(runs, Math::max);
  }

  /** Returns a curve of at most so many points: one for each value, or two for each run. */
  public static Curve of(double[] values, int points) {
    Curve curve = new Curve(values.length <= points ? values.length : points / 2);
    curve.add(0, values);
    return curve;
  }

  /** Adds the values from a time step on. They may overlap earlier ones. */
  public void add(long start, double[] values) {
    length = Math.max(length, start + values.length);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        lows.add(start + i, values[i]);
        highs.add(start + i, values[i]);
        range.accept(values[i]);
      }
    }
  }

  long length() {
    return length;
  }

  DoubleSummaryStatistics range() {
    return range;
  }

  /** Returns a line, or the band between the extremes. Missing values leave gaps. */
  String draw(TimeAxis axis, DoubleUnaryOperator y, String classes) {
    SvgPath path = new SvgPath();
    boolean band = lows.width() > 1;
    for (int bin = 0; bin < lows.size(); bin++) {
      int first = bin;
      for (; !Double.isNaN(highs.get(bin)); bin++) {
        if (bin == first) {
          path.moveTo(x(axis, bin), y.applyAsDouble(highs.get(bin)));
        }
        path.lineTo(x(axis, bin), y.applyAsDouble(highs.get(bin)));
      }
      for (int back = bin - 1; band && back >= first; back--) {
        path.lineTo(x(axis, back), y.applyAsDouble(lows.get(back)));
      }
    }
    return path.markup(classes + (band ? " band" : " line"));
  }

  private double x(TimeAxis axis, int bin) {
    return axis.x((bin * lows.width() + Math.min(length, (bin + 1) * lows.width())) / 2.0);
  }
}
