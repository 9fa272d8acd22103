package org.proximityforest.internal.search;

import java.util.Arrays;
import org.proximityforest.internal.preprocessing.Signal;

/** Guesses, from a few time steps, the order in which pairs are cheapest to measure. */
final class SearchOrder {
  /**
   * Queries taken together, so that they can stay in their lanes from one reference to the next.
   */
  private static final int BLOCK = 16;

  private static final int SKETCH_STEPS = 16;

  private SearchOrder() {}

  /**
   * Returns all pairs, numbered as in {@link PairBounds}. Each block of queries meets its likeliest
   * references first, then its second likeliest, and so on.
   */
  static int[] of(Signal[] queries, Signal[] references, int channel) {
    int k = references.length;
    float[] ofQueries = sketches(queries, channel);
    float[] ofReferences = sketches(references, channel);
    long[] rankings = new long[queries.length * k];
    long[] byNearness = new long[queries.length];
    for (int q = 0; q < queries.length; q++) {
      for (int r = 0; r < k; r++) {
        rankings[q * k + r] = keyed(gap(ofQueries, q, ofReferences, r), q * k + r);
      }
      Arrays.sort(rankings, q * k, (q + 1) * k);
      // A batch lasts as long as its slowest lane, so queries with like cutoffs go together.
      byNearness[q] = keyed(key(rankings[q * k]), q);
    }
    Arrays.sort(byNearness);
    int[] pairs = new int[rankings.length];
    int count = 0;
    for (int block = 0; block < queries.length; block += BLOCK) {
      for (int rank = 0; rank < k; rank++) {
        for (int i = block; i < Math.min(queries.length, block + BLOCK); i++) {
          pairs[count++] = (int) rankings[(int) byNearness[i] * k + rank];
        }
      }
    }
    return pairs;
  }

  /** Returns some evenly spaced values of each signal in turn. */
  private static float[] sketches(Signal[] signals, int channel) {
    float[] sketches = new float[signals.length * SKETCH_STEPS];
    // With the signals innermost, the waits for those outside the cache overlap.
    for (int i = 0; i < SKETCH_STEPS; i++) {
      for (int s = 0; s < signals.length; s++) {
        double[] values = signals[s].channel(channel);
        sketches[s * SKETCH_STEPS + i] =
            (float) values[(2 * i + 1) * values.length / (2 * SKETCH_STEPS)];
      }
    }
    return sketches;
  }

  /** Packs an index with a number, not negative, by which it is to be sorted. */
  private static long keyed(float key, int index) {
    return (long) Float.floatToRawIntBits(key) << Integer.SIZE | index;
  }

  private static float key(long keyed) {
    return Float.intBitsToFloat((int) (keyed >> Integer.SIZE));
  }

  private static float gap(float[] ofQueries, int query, float[] ofReferences, int reference) {
    float sum = 0;
    for (int i = 0; i < SKETCH_STEPS; i += 2) {
      int q = query * SKETCH_STEPS + i;
      int r = reference * SKETCH_STEPS + i;
      sum +=
          Math.abs(ofQueries[q] - ofReferences[r])
              + Math.abs(ofQueries[q + 1] - ofReferences[r + 1]);
    }
    return sum;
  }
}
