package org.proximityforest.data.internal;

/** Lets models read a series without a copy, which would double the memory that training needs. */
public final class SeriesArrays {
  private SeriesArrays() {}

  /** Returns the series' own arrays, one for each channel, which must not be changed. */
  public static double[][] of(ArrayBacked series) {
    return series.arrays;
  }
}
