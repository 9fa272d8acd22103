package org.proximityforest.internal.preprocessing;

import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Series;
import org.proximityforest.distances.Derivative;
import org.proximityforest.distances.internal.batches.Extent;

/** A series ready to be compared: preprocessed, finite, and never changed. */
public final class Signal {
  private static final float[] NO_SCORES = {};

  private final double[][] channels;
  private final float[] scores;

  // The parts of its extent, which as an object of its own would double the size of this one.
  private final int length;
  private final double magnitude;
  private final double meanMagnitude;
  private final boolean hasTinyValues;

  // Each is safe to share once made, so a race at worst computes it twice.
  private @Nullable Signal derivative;
  private @Nullable Signal averaged;
  private volatile int @Nullable [][] stepsByValue;
  private volatile long hash;

  /** Takes the arrays without a copy. */
  public Signal(double[][] channels) {
    this(channels, Extent.of(channels), NO_SCORES);
  }

  private Signal(double[][] channels, Extent extent, float[] scores) {
    this.channels = channels;
    this.scores = scores;
    length = extent.length();
    magnitude = extent.magnitude();
    meanMagnitude = extent.meanMagnitude();
    hasTinyValues = extent.hasTinyValues();
  }

  /** Returns the same values with the scores that a forest's views give them. */
  public Signal withScores(float[] scores) {
    return new Signal(channels, extent(), scores);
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

  /** Returns the signal's own arrays. */
  public double[][] channelArrays() {
    return channels;
  }

  public int length() {
    return length;
  }

  /** Returns a copy of the values. */
  public Series toSeries() {
    return Series.ofChannels(channels);
  }

  /** Returns the largest absolute value. */
  public double magnitude() {
    return magnitude;
  }

  private Extent extent() {
    return new Extent(length, magnitude, meanMagnitude, hasTinyValues);
  }

  public static Extent extentOf(Signal[] signals) {
    int length = 0;
    // No size is negative, so bits have their order, and compare without a branch.
    long magnitude = 0;
    long meanMagnitude = 0;
    boolean hasTinyValues = false;
    for (Signal signal : signals) {
      length = Math.max(length, signal.length);
      magnitude = Math.max(magnitude, Double.doubleToRawLongBits(signal.magnitude));
      meanMagnitude = Math.max(meanMagnitude, Double.doubleToRawLongBits(signal.meanMagnitude));
      hasTinyValues |= signal.hasTinyValues;
    }
    return new Extent(
        length,
        Double.longBitsToDouble(magnitude),
        Double.longBitsToDouble(meanMagnitude),
        hasTinyValues);
  }

  /** Returns its own array with the steps of a channel in the order of their values. */
  public int[] stepsByValue(int channel) {
    int[][] result = stepsByValue;
    if (result == null) {
      result = new int[channels.length][];
      for (int c = 0; c < result.length; c++) {
        result[c] = Transforms.stepsByValue(channels[c]);
      }
      stepsByValue = result;
    }
    return result[channel];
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
    if (hash == 0) {
      hash = hash(channels);
    }
    return hash;
  }

  public static long hash(double[][] channels) {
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
