package org.proximityforest.model.internal;

import java.util.Arrays;

/** Guesses, from a few time steps, the order in which pairs are cheapest to measure. */
final class SearchOrder {
  /**
   * Queries taken together, so that they can stay in their lanes from one reference to the next.
   */
  private static final int BLOCK = 16;

  private static final int SAMPLES = 16;

  private SearchOrder() {}

  /**
   * Returns all pairs, numbered as in {@link PairBounds}. Each block of queries meets its likeliest
   * references first, then its second likeliest, and so on.
   */
  static int[] of(Signal[] queries, Signal[] references, int channel) {
    int k = references.length;
    float[][] sketches = new float[k][SAMPLES];
    for (int r = 0; r < k; r++) {
      sketch(references[r].channel(channel), sketches[r]);
    }
    float[] sketch = new float[SAMPLES];
    long[] rankings = new long[queries.length * k];
    long[] byNearness = new long[queries.length];
    for (int q = 0; q < queries.length; q++) {
      sketch(queries[q].channel(channel), sketch);
      for (int r = 0; r < k; r++) {
        rankings[q * k + r] = keyed(gap(sketch, sketches[r]), q * k + r);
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

  private static void sketch(double[] values, float[] samples) {
    for (int i = 0; i < SAMPLES; i++) {
      samples[i] = (float) values[(2 * i + 1) * values.length / (2 * SAMPLES)];
    }
  }

  private static float gap(float[] a, float[] b) {
    float even = 0;
    float odd = 0;
    for (int i = 0; i < SAMPLES; i += 2) {
      even += Math.abs(a[i] - b[i]);
      odd += Math.abs(a[i + 1] - b[i + 1]);
    }
    return even + odd;
  }
}
