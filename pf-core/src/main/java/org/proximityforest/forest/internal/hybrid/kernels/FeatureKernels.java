package org.proximityforest.forest.internal.hybrid.kernels;

import org.proximityforest.internal.search.TileDistances;

/**
 * Loops over <em>tiles</em>: arrays whose rows hold {@link #TILE} numbers side by side, one for
 * each convolution kernel, shapelet or series. No sum crosses a row, and each is taken in order
 * without fused operations, so every implementation gives the same bits at any vector width.
 */
public interface FeatureKernels extends TileDistances {
  /** A window with no more variance than this is flat, and becomes zeros. */
  float FLAT = 1e-8f;

  /** Rows are computed this many at a time, so arrays need room for a multiple of it. */
  int ROW_GROUP = 4;

  /** The convolution kernels that compete in a group. */
  int RIVALS = 8;

  /**
   * A matrix product: row r of {@code out} gets the sum over k of {@code a[start + r + k ·
   * depthStep]} times row k of the tile that starts at {@code b[bStart]}.
   *
   * @param add whether each sum goes on from what {@code out} holds, and not from 0
   */
  void multiply(
      float[] a,
      int start,
      int depthStep,
      int rows,
      int depth,
      float[] b,
      int bStart,
      float[] out,
      int outStart,
      boolean add);

  /**
   * Row r of {@code out} gets the sum over k of |{@code windows[k][r]} − row k of the shapelets|.
   */
  void manhattan(float[][] windows, int rows, int depth, float[] shapelets, float[] out);

  /**
   * Gives mean 0 and deviation 1 to each of {@code count} windows, whose values are in {@code
   * depth} arrays from {@code windows[first]} on. It may change up to {@link #TILE} more windows.
   */
  void normalise(float[][] windows, int first, int depth, int count);

  /**
   * Sums up the responses above a row of biases, in four rows of {@code out}: their count; their
   * longest run; the sum of their distances from the end, counting the last row as 1; and the bits
   * of the sum of the bias minus each.
   */
  void poolAbove(float[] responses, int rows, float[] biases, int biasStart, int[] out);

  /**
   * Sums up distances in three rows of {@code out}: the bits of the least, the first row that has
   * it, and how many are below the threshold.
   */
  void poolNearest(float[] distances, int rows, float[] thresholds, int[] out);

  /**
   * Lets {@link #RIVALS} tiles of responses, {@code stride} apart, compete in each row. Row 2k of
   * {@code totals} gains tile k's response where no rival has a greater one, and row 2k + 1 gains 1
   * where none has a lesser.
   */
  void compete(float[] responses, int stride, int rows, float[] totals);

  /** Returns the count rounded up to whole groups of rows. */
  static int roomFor(int rows) {
    return (rows + ROW_GROUP - 1) / ROW_GROUP * ROW_GROUP;
  }

  /** Returns the factor that gives deviation 1 to so many centred values, or 0 if they are flat. */
  static float scale(float squares, int count) {
    return squares > FLAT * count ? (float) Math.sqrt(count / squares) : 0;
  }
}
