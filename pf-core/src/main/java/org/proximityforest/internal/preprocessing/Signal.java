package org.proximityforest.internal.preprocessing;

import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Series;
import org.proximityforest.distances.Derivative;

/** A series ready to be compared: preprocessed, finite, and never changed. */
public final class Signal {
  private static final float[] NO_SCORES = {};

  private final double[][] channels;
  private final double magnitude;
  private final float[] scores;

  // All other fields are final, so a race at worst computes these twice.
  private @Nullable Signal derivative;
  private @Nullable Signal averaged;

  /** Takes the arrays without a copy. */
  public Signal(double[][] channels) {
    this.channels = channels;
    double largest = 0;
    for (double[] channel : channels) {
      for (double value : channel) {
        if (Math.abs(value) > largest) {
          largest = Math.abs(value);
        }
      }
    }
    this.magnitude = largest;
    this.scores = NO_SCORES;
  }

  private Signal(Signal signal, float[] scores) {
    this.channels = signal.channels;
    this.magnitude = signal.magnitude;
    this.scores = scores;
  }

  /** Returns the same values with the scores that a forest's views give them. */
  public Signal withScores(float[] scores) {
    return new Signal(this, scores);
  }

  /** Returns its own array of scores, which is empty unless its forest has views. */
  public float[] scores() {
    return scores;
  }

  /**
   * Returns the means of runs of so many steps. A signal is only ever asked for one such length.
   */
  public Signal averaged(int run) {
    Signal result = run == 1 ? this : averaged;
    if (result == null) {
      double[][] means = new double[channels.length][];
      for (int c = 0; c < means.length; c++) {
        means[c] = Transforms.average(channels[c], run);
      }
      result = new Signal(means);
      averaged = result;
    }
    return result;
  }

  public static Signal[] averaged(Signal[] signals, int run) {
    Signal[] averaged = new Signal[signals.length];
    for (int i = 0; i < averaged.length; i++) {
      averaged[i] = signals[i].averaged(run);
    }
    return averaged;
  }

  public int channels() {
    return channels.length;
  }

  /** Returns the signal's own array. */
  public double[] channel(int index) {
    return channels[index];
  }

  public int length() {
    return channels[0].length;
  }

  /** Returns a copy of the values. */
  public Series toSeries() {
    return Series.ofChannels(channels);
  }

  /** Returns the largest absolute value. */
  public double magnitude() {
    return magnitude;
  }

  /** Returns the derivative if asked for, else the signal itself. */
  public Signal transformed(boolean toDerivative) {
    if (!toDerivative) {
      return this;
    }
    Signal result = derivative;
    if (result == null) {
      double[][] derived = new double[channels.length][];
      for (int c = 0; c < derived.length; c++) {
        derived[c] = Derivative.of(channels[c]);
      }
      result = new Signal(derived);
      derivative = result;
    }
    return result;
  }

  /** Returns a hash of the values alone. It breaks ties, so models depend on its exact form. */
  public long hash() {
    long hash = 0;
    for (double[] channel : channels) {
      for (double value : channel) {
        // Adding 0 makes −0 and 0 one value.
        hash =
            Long.rotateLeft(hash ^ Double.doubleToRawLongBits(value + 0.0), 29)
                    * 0x9e3779b97f4a7c15L
                + 1;
      }
    }
    return hash;
  }
}
