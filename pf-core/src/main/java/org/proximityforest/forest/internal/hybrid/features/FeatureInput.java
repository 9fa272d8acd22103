package org.proximityforest.forest.internal.hybrid.features;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.proximityforest.internal.preprocessing.Transforms;

/** A series as features see it: scaled, of the common length, and in every representation. */
public final class FeatureInput {
  private static final int SMOOTHED_STEPS = 5;
  private static final int REPRESENTATIONS = Representation.values().length;

  private final float[][] channels;
  private final Spectrum spectrum;

  /** By representation, then channel. Of many channels, most forms are never asked for. */
  private final AtomicReferenceArray<float @Nullable []> forms;

  FeatureInput(float[][] channels, Spectrum spectrum) {
    this.channels = channels;
    this.spectrum = spectrum;
    forms = new AtomicReferenceArray<>(REPRESENTATIONS * channels.length);
  }

  /** Returns its own array. A race at worst computes it twice. */
  @SuppressWarnings("EnumOrdinal") // An array is the quickest map.
  float[] get(Representation representation, int channel) {
    int at = representation.ordinal() * channels.length + channel;
    float[] form = forms.get(at);
    if (form == null) {
      form = compute(representation, channel);
      forms.set(at, form);
    }
    return form;
  }

  int length(Representation representation) {
    return representation.length(channels[0].length);
  }

  private float[] compute(Representation representation, int channel) {
    float[] values = channels[channel];
    return switch (representation) {
      case VALUES -> values;
      case STANDARDISED ->
          Floats.toArray(
              Doubles.asList(Transforms.standardize(Doubles.toArray(Floats.asList(values)))));
      case SMOOTH -> smooth(values);
      case DIFFERENCE -> difference(values);
      case SMOOTH_DIFFERENCE -> smooth(get(Representation.DIFFERENCE, channel));
      case ABSOLUTE_DIFFERENCE -> absolute(get(Representation.DIFFERENCE, channel));
      case SECOND_DIFFERENCE -> difference(get(Representation.DIFFERENCE, channel));
      case SPECTRUM -> roots(spectrum.of(values));
    };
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
