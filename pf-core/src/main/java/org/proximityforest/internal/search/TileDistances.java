package org.proximityforest.internal.search;

/** Measures from one point to a <em>tile</em> of others, which has a row for each coordinate. */
public interface TileDistances {

  /** The numbers in a row. */
  int TILE = 32;

  /**
   * Gives each of the first {@code count} lanes of a row its squared distance from the point that
   * starts at {@code from[start]}, summed in order. It may change the other lanes.
   */
  void squaredDistances(float[] points, int count, int depth, float[] from, int start, float[] out);
}
