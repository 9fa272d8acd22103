package org.proximityforest.data.internal;

import org.jspecify.annotations.Nullable;

/** The base of {@code Series}, through which {@link SeriesArrays} reaches its values. */
public abstract class ArrayBacked {
  final double[][] arrays;

  /** Null unless its recording is known. */
  final ChannelMoments @Nullable [] moments;

  protected ArrayBacked(double[][] arrays, ChannelMoments @Nullable [] moments) {
    this.arrays = arrays;
    this.moments = moments;
  }
}
