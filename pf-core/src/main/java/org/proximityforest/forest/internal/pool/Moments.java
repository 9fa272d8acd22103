package org.proximityforest.forest.internal.pool;

import org.proximityforest.internal.preprocessing.Signal;

/** The mean and spread of each channel of each signal, from which any node's deviation follows. */
public final class Moments {
  private final int channels;
  private final int[] lengths;
  private final double[] means;

  /** The sums of squared differences from the means. */
  private final double[] squares;

  Moments(Signal[] signals, boolean onDerivative) {
    channels = signals[0].channels();
    lengths = new int[signals.length];
    means = new double[signals.length * channels];
    squares = new double[means.length];
    for (int at = 0; at < means.length; at++) {
      double[] values = signals[at / channels].transformed(onDerivative).channel(at % channels);
      lengths[at / channels] = values.length;
      for (double value : values) {
        means[at] += value;
      }
      means[at] /= values.length;
      for (double value : values) {
        squares[at] += (value - means[at]) * (value - means[at]);
      }
    }
  }

  /** Returns the population standard deviation in the rows, each channel about its own mean. */
  double deviation(int[] rows, int[] chosenChannels) {
    double count = 0;
    for (int row : rows) {
      count += lengths[row];
    }
    double total = 0;
    for (int channel : chosenChannels) {
      double sum = 0;
      for (int row : rows) {
        sum += lengths[row] * means[row * channels + channel];
      }
      for (int row : rows) {
        double shift = means[row * channels + channel] - sum / count;
        total += squares[row * channels + channel] + lengths[row] * shift * shift;
      }
    }
    return Math.sqrt(total / (count * chosenChannels.length));
  }
}
