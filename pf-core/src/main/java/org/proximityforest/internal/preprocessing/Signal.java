package org.proximityforest.internal.preprocessing;

import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.Derivative;

/** A series ready to be compared: preprocessed, finite, and never changed. */
public final class Signal {
  private final double[][] channels;
  private final double magnitude;

  // All other fields are final, so a race at worst computes this twice.
  private @Nullable Signal derivative;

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
