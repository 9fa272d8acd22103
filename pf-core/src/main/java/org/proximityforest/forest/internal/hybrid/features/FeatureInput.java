package org.proximityforest.forest.internal.hybrid.features;

/** A series as features see it: scaled, of the common length, and in every representation. */
public final class FeatureInput {
  private static final int SMOOTHED_STEPS = 5;

  /** By representation, then channel. */
  private final float[][][] forms;

  FeatureInput(float[][] channels, Spectrum spectrum) {
    forms = new float[Representation.values().length][channels.length][];
    for (int c = 0; c < channels.length; c++) {
      float[] difference = difference(channels[c]);
      put(Representation.VALUES, c, channels[c]);
      put(Representation.DIFFERENCE, c, difference);
      put(Representation.SMOOTH_DIFFERENCE, c, smooth(difference));
      put(Representation.SECOND_DIFFERENCE, c, difference(difference));
      put(Representation.SMOOTH, c, smooth(channels[c]));
      put(Representation.ABSOLUTE_DIFFERENCE, c, absolute(difference));
      put(Representation.SPECTRUM, c, roots(spectrum.of(channels[c])));
    }
  }

  @SuppressWarnings("EnumOrdinal") // An array is the quickest map.
  private void put(Representation representation, int channel, float[] values) {
    forms[representation.ordinal()][channel] = values;
  }

  /** Returns its own array. */
  @SuppressWarnings("EnumOrdinal")
  float[] get(Representation representation, int channel) {
    return forms[representation.ordinal()][channel];
  }

  private static float[] difference(float[] values) {
    float[] difference = new float[values.length - 1];
    for (int t = 0; t < difference.length; t++) {
      difference[t] = values[t + 1] - values[t];
    }
    return difference;
  }

  private static float[] absolute(float[] values) {
    float[] magnitudes = new float[values.length];
    for (int t = 0; t < values.length; t++) {
      magnitudes[t] = Math.abs(values[t]);
    }
    return magnitudes;
  }

  private static float[] roots(float[] magnitudes) {
    for (int k = 0; k < magnitudes.length; k++) {
      magnitudes[k] = (float) Math.sqrt(magnitudes[k]);
    }
    return magnitudes;
  }

  private static float[] smooth(float[] values) {
    float[] smooth = new float[values.length];
    for (int t = 0; t < values.length; t++) {
      float sum = 0;
      for (int i = t - SMOOTHED_STEPS / 2; i <= t + SMOOTHED_STEPS / 2; i++) {
        sum += values[Math.max(0, Math.min(values.length - 1, i))];
      }
      smooth[t] = sum / SMOOTHED_STEPS;
    }
    return smooth;
  }
}
