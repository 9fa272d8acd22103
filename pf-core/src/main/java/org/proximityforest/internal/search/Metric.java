package org.proximityforest.internal.search;

import org.proximityforest.distances.CustomDistance;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.internal.preprocessing.Signal;

/** How two signals are compared. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and metrics are never compared.
public sealed interface Metric {
  /**
   * Returns the channels whose distances are summed, in order, or none if it takes them together.
   */
  int[] channels();

  /** A built-in distance, on the signals or on their derivatives. */
  record Elastic(Measure measure, boolean onDerivative, int[] channels) implements Metric {}

  /** A built-in distance on the means of runs of so many steps. */
  record Averaged(Elastic elastic, int run) implements Metric {
    @Override
    public int[] channels() {
      return elastic.channels();
    }
  }

  /** The squared distance between the scores of one view, which gives so many. */
  record Scores(int view, int places) implements Metric {
    @Override
    public int[] channels() {
      return new int[0];
    }

    /** Returns the distance of each pair, at {@code query · references + reference}. */
    public double[] between(Signal[] queries, Signal[] references) {
      float[][] byPlace = new float[places][references.length];
      for (int r = 0; r < references.length; r++) {
        for (int place = 0; place < places; place++) {
          byPlace[place][r] = references[r].scores()[view * places + place];
        }
      }
      double[] distances = new double[queries.length * references.length];
      float[] sums = new float[references.length];
      for (int q = 0; q < queries.length; q++) {
        for (int place = 0; place < places; place++) {
          addSquares(queries[q].scores()[view * places + place], byPlace[place], sums);
        }
        for (int r = 0; r < sums.length; r++) {
          distances[q * sums.length + r] = sums[r];
          sums[r] = 0;
        }
      }
      return distances;
    }

    /** So simple that the JIT turns it into vector code. */
    private static void addSquares(float score, float[] others, float[] sums) {
      for (int r = 0; r < sums.length; r++) {
        float difference = score - others[r];
        sums[r] += difference * difference;
      }
    }
  }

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
