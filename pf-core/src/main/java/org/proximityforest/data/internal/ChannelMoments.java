package org.proximityforest.data.internal;

import java.nio.DoubleBuffer;

/**
 * The mean and deviation of one channel over a whole recording, which all its series share. Values
 * are added only while those series are being made.
 */
public final class ChannelMoments {
  private long count;

  /** Counting from the first value makes a constant channel exactly 0. */
  private double first;

  /** The sums are of halved differences, times this power of 2, which keeps them in range. */
  private double scale = 0x1p1022;

  private double sum;
  private double squares;

  /** Passes over missing values. */
  void add(double[] values) {
    for (double value : values) {
      if (!Double.isNaN(value)) {
        first = count++ == 0 ? value : first;
        double half = value / 2 - first / 2;
        if (Math.abs(half * scale) > 2) {
          rescale(Math.scalb(1.0, -Math.getExponent(half)));
        }
        sum += half * scale;
        squares += (half * scale) * (half * scale);
      }
    }
  }

  private void rescale(double smaller) {
    double ratio = smaller / scale;
    sum *= ratio;
    squares *= ratio * ratio;
    scale = smaller;
  }

  /** Returns the number of values. */
  public long count() {
    return count;
  }

  public boolean isConstant() {
    return squares == 0;
  }

  /** Returns all that it holds, for another process to {@link #restore}. */
  public double[] state() {
    return new double[] {(double) count, first, scale, sum, squares};
  }

  public void restore(DoubleBuffer state) {
    count = (long) state.get();
    first = state.get();
    scale = state.get();
    sum = state.get();
    squares = state.get();
  }

  /** Returns the values in deviations from the mean, or zeros if the channel is constant. */
  double[] standardize(double[] values) {
    double mean = sum / count;
    double deviation = Math.sqrt(squares / count - mean * mean);
    double[] result = new double[values.length];
    for (int t = 0; t < values.length; t++) {
      double centred = (values[t] / 2 - first / 2) * scale - mean;
      result[t] = deviation > 0 || Double.isNaN(values[t]) ? centred / deviation : 0;
    }
    return result;
  }
}
