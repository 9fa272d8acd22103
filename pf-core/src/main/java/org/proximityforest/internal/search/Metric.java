package org.proximityforest.internal.search;

import org.proximityforest.distances.CustomDistance;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.internal.preprocessing.Signal;

/** How two signals are compared: by the sum of a distance over some channels, in their order. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and metrics are never compared.
public sealed interface Metric {
  int[] channels();

  /** A built-in distance, on the signals or on their derivatives. */
  record Elastic(Measure measure, boolean onDerivative, int[] channels) implements Metric {}

  /** A user's distance, with the number drawn for it. */
  record Custom(CustomDistance distance, double draw, int[] channels) implements Metric {
    public double between(Signal x, Signal y) {
      try {
        return sumOverChannels(x, y);
      } catch (RuntimeException | Error failure) {
        failure.addSuppressed(new CustomDistanceFailure(distance.name()));
        throw failure;
      }
    }

    private double sumOverChannels(Signal x, Signal y) {
      double sum = 0;
      for (int c : channels) {
        // Copies, since the model's arrays must not change.
        double value = distance.between(x.channel(c).clone(), y.channel(c).clone(), draw);
        if (!(value >= 0 && Double.isFinite(value))) {
          throw new IllegalStateException(
              "the distance "
                  + distance.name()
                  + " must be finite and 0 or more, but gave "
                  + value);
        }
        sum += value;
      }
      return sum;
    }
  }
}
