package org.proximityforest.forest.internal.hybrid.features;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;

/** One thread's working memory for features, so that computing them allocates nothing. */
public final class Scratch {
  /** Channels with zeros on either side. */
  final float[][] padded;

  /** A tile with a row for each time step. */
  final float[] tile;

  /** For each value of a shapelet, what it meets in each window. */
  final float[][] windows;

  final float[] means;
  final int[] pooled = new int[4 * TILE];
  final float[] totals = new float[2 * FeatureKernels.RIVALS * TILE];
  final RadixSort sort;
  final int[] partOfStep;
  final int[] filled = new int[QuantileFeatures.MAX_PARTS + 1];

  private float[] values = {};

  public Scratch(InputScale scale) {
    int room = FeatureKernels.roomFor(scale.length);
    int channels = Math.min(scale.channels(), Taps.MAX_CHANNELS);
    padded = new float[channels][2 * room + FeatureKernels.ROW_GROUP];
    tile = new float[Math.max(room, FeatureKernels.RIVALS * HydraFeatures.STEPS_AT_ONCE) * TILE];
    windows = new float[ShapeletFeatures.LENGTH * channels][room + TILE];
    means = new float[room];
    sort = new RadixSort(Math.max(room, WordFeatures.SAMPLES));
    partOfStep = new int[room];
  }

  /** Returns an array with room for so many features. */
  public float[] values(int count) {
    if (values.length < count) {
      values = new float[count];
    }
    return values;
  }
}
