package org.proximityforest.data.internal;

import java.util.List;

/** Finds channels that hold a fact about each series, such as an age, and not a signal. */
public final class ConstantChannels {
  private ConstantChannels() {}

  /**
   * Returns whether a channel is constant in each series, but not the same in all. Missing values
   * are passed over.
   *
   * @param channel its values in each series
   */
  public static boolean differBetweenSeries(List<double[]> channel) {
    double first = Double.NaN;
    boolean differ = false;
    for (double[] values : channel) {
      double own = Double.NaN;
      for (double value : values) {
        if (value > own || value < own) {
          return false;
        }
        own = Double.isNaN(value) ? own : value;
      }
      differ |= own > first || own < first;
      first = Double.isNaN(first) ? own : first;
    }
    return differ;
  }
}
