package org.proximityforest.internal.search;

import java.util.Arrays;

/** Guesses, from a few time steps, the order in which pairs are cheapest to measure. */
final class SearchOrder {

  /**
   * Queries taken together, so that they can stay in their lanes from one reference to the next.
   */
  private static final int BLOCK = 16;

  private static final int SKETCH_STEPS = 8;

  private SearchOrder() {}

  /**
   * Returns all pairs, numbered as in {@link PairBounds}. Each block of queries meets its likeliest
   * references first, then its second likeliest. The rest seldom lower a cutoff, and keep their
   * order so that many lanes share one.
   */
  static int[] of(double[][] queries, double[][] references) {
    int k = references.length;
    float[] ofQueries = sketches(queries);
    float[] ofReferences = sketches(references);
    int[] likeliest = new int[queries.length];
    int[] second = new int[queries.length];
    int[] byNearness = new int[queries.length];
    int referenceBits = bitsFor(k);
    int queryBits = bitsFor(queries.length);
    for (int q = 0; q != queries.length; q++) {
      int least = Integer.MAX_VALUE;
      int next = Integer.MAX_VALUE;
      for (int r = 0; r != k; r++) {
        int key = (gap(ofQueries, q, ofReferences, r) & ~referenceBits) | r;
        next = Math.min(next, Math.max(least, key));
        least = Math.min(least, key);
      }
      likeliest[q] = least & referenceBits;
      second[q] = next & referenceBits;
      byNearness[q] = (least & ~queryBits) | q;
    }
    // A batch lasts as long as its slowest lane, so queries with like cutoffs go together.
    Arrays.sort(byNearness);
    int[] pairs = new int[queries.length * k];
    for (int i = 0; i != queries.length; i++) {
      int q = byNearness[i] & queryBits;
      int block = i - i % BLOCK;
      int stride = Math.min(BLOCK, queries.length - block);
      list(q * k, k, likeliest[q], second[q], pairs, block * k + i % BLOCK, stride);
    }
    return pairs;
  }

  /** Writes the pairs of one query, a stride apart. */
  private static void list(
      int firstPair, int k, int likeliest, int second, int[] pairs, int at, int stride) {
    pairs[at] = firstPair + likeliest;
    if (k == 1) {
      return;
    }
    pairs[at + stride] = firstPair + second;
    int earlier = Math.min(likeliest, second);
    int later = Math.max(likeliest, second);
    for (int i = 0; i != k - 2; i++) {
      // Steps over those two, by signs since a branch would be taken at random.
      int r = i + ((earlier - 1 - i) >>> 31) + ((later - 2 - i) >>> 31);
      pairs[at + (i + 2) * stride] = firstPair + r;
    }
  }

  /**
   * Returns a mask of the low bits that hold an index, below those of a gap that it is sorted by.
   */
  private static int bitsFor(int count) {
    return 2 * Integer.highestOneBit(count) - 1;
  }

  /** Returns some evenly spaced values of each series in turn. */
  private static float[] sketches(double[][] series) {
    float[] sketches = new float[series.length * SKETCH_STEPS];
    // With the series innermost, the waits for those outside the cache overlap.
    for (int i = 0; i != SKETCH_STEPS; i++) {
      for (int s = 0; s != series.length; s++) {
        double[] values = series[s];
        sketches[s * SKETCH_STEPS + i] =
            (float) values[(2 * i + 1) * values.length / (2 * SKETCH_STEPS)];
      }
    }
    return sketches;
  }

  /** Returns the bits of the distance between two sketches, which have its order. */
  private static int gap(float[] ofQueries, int query, float[] ofReferences, int reference) {
    float sum = 0;
    for (int i = 0; i < SKETCH_STEPS; i += 2) {
      int q = query * SKETCH_STEPS + i;
      int r = reference * SKETCH_STEPS + i;
      sum +=
          Math.abs(ofQueries[q] - ofReferences[r])
              + Math.abs(ofQueries[q + 1] - ofReferences[r + 1]);
    }
    // Values beyond 32 bits can give a NaN, whose sign is anything.
    return Float.floatToRawIntBits(sum) & Integer.MAX_VALUE;
  }
}
