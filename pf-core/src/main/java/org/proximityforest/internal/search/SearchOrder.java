package org.proximityforest.internal.search;

import static org.proximityforest.internal.preprocessing.Signal.SKETCH_STEPS;

import java.util.Arrays;
import org.proximityforest.internal.preprocessing.Signal;

/** Guesses, from a few time steps, the order in which pairs are cheapest to measure. */
final class SearchOrder {
  /**
   * Queries taken together, so that they can stay in their lanes from one reference to the next.
   */
  private static final int BLOCK = 16;

  private SearchOrder() {}

  /**
   * Returns all pairs, numbered as in {@link PairBounds}. Each block of queries meets its likeliest
   * references first, then its second likeliest, and so on.
   */
  static int[] of(Signal[] queries, Signal[] references, int channel) {
    int k = references.length;
    float[][] sketches = new float[k][];
    for (int r = 0; r < k; r++) {
      sketches[r] = references[r].sketch();
    }
    long[] rankings = new long[queries.length * k];
    long[] byNearness = new long[queries.length];
    for (int q = 0; q < queries.length; q++) {
      float[] sketch = queries[q].sketch();
      for (int r = 0; r < k; r++) {
        rankings[q * k + r] = keyed(gap(sketch, sketches[r], channel), q * k + r);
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

  /** Packs an index with a number, not negative, by which it is to be sorted. */
  private static long keyed(float key, int index) {
    return (long) Float.floatToRawIntBits(key) << Integer.SIZE | index;
  }

  private static float key(long keyed) {
    return Float.intBitsToFloat((int) (keyed >> Integer.SIZE));
  }

  private static float gap(float[] query, float[] reference, int channel) {
    float sum = 0;
    for (int i = channel * SKETCH_STEPS, end = i + SKETCH_STEPS; i < end; i += 2) {
      sum += Math.abs(query[i] - reference[i]) + Math.abs(query[i + 1] - reference[i + 1]);
    }
    return sum;
  }
}
