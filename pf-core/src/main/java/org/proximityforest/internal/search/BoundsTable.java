package org.proximityforest.internal.search;

import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Bounds on a symmetric distance between each two of some series, rounded outwards to 32 bits.
 * Threads may overwrite one another's bounds, since all are true.
 */
final class BoundsTable {
  private static final int INFINITY_BITS = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

  /** The lower bound's bits, then the upper one's against those of ∞, so that 0 says nothing. */
  private final AtomicLongArray cells;

  BoundsTable(int series) {
    cells = new AtomicLongArray(cell(series, 0));
  }

  private static int cell(int one, int other) {
    int greater = Math.max(one, other);
    return greater * (greater + 1) / 2 + Math.min(one, other);
  }

  /** Starts the bounds of a search from what is known. */
  void recall(int[] queries, int[] references, PairBounds bounds) {
    for (int pair = 0; pair != bounds.lower.length; pair++) {
      int q = pair / references.length;
      long known = cells.getOpaque(cell(queries[q], references[pair % references.length]));
      bounds.lower[pair] = lower(known);
      bounds.upper[pair] = upper(known);
      bounds.best[q] = Math.min(bounds.best[q], bounds.upper[pair]);
    }
  }

  /** Takes in the bounds of a finished search. */
  void remember(int[] queries, int[] references, PairBounds bounds) {
    for (int pair = 0; pair != bounds.lower.length; pair++) {
      int q = pair / references.length;
      int cell = cell(queries[q], references[pair % references.length]);
      long known = cells.getOpaque(cell);
      // Of an abandoned pair, it is known only that it lies beyond the nearest.
      double least = Double.isInfinite(bounds.lower[pair]) ? bounds.best[q] : bounds.lower[pair];
      float lower = Math.max(lower(known), roundDown(least));
      float upper = Math.min(upper(known), -roundDown(-bounds.upper[pair]));
      cells.setOpaque(
          cell,
          (long) Float.floatToRawIntBits(lower) << Integer.SIZE
              | (Float.floatToRawIntBits(upper) ^ INFINITY_BITS));
    }
  }

  private static float lower(long cell) {
    return Float.intBitsToFloat((int) (cell >> Integer.SIZE));
  }

  private static float upper(long cell) {
    return Float.intBitsToFloat((int) cell ^ INFINITY_BITS);
  }

  private static float roundDown(double value) {
    float nearest = (float) value;
    return nearest > value ? Math.nextDown(nearest) : nearest;
  }
}
