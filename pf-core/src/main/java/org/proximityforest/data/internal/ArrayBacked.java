package org.proximityforest.data.internal;

/** The base of {@code Series}, through which {@link SeriesArrays} reaches its values. */
public abstract class ArrayBacked {
  final double[][] arrays;

  protected ArrayBacked(double[][] arrays) {
    this.arrays = arrays;
  }
}
