package org.proximityforest.internal.preprocessing;

import java.util.List;
import java.util.Optional;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.distances.internal.jobs.JobControl;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.model.Preprocessing;

/**
 * Turns series into signals in the same way when training and when predicting.
 *
 * @param form that of the training data
 * @param maxGamma the largest exponent that the model may use
 */
public record Preparer(
    Preprocessing preprocessing, DataForm form, double maxGamma, Adjustment adjustment) {
  /** A cost below 2 to this power leaves room for any sum of costs. */
  private static final double MAX_COST_EXPONENT = 960;

  public Preparer(Preprocessing preprocessing, DataForm form, double maxGamma) {
    this(preprocessing, form, maxGamma, Adjustment.NONE);
  }

  public Preparer with(Adjustment adjustment) {
    return new Preparer(preprocessing, form, maxGamma, adjustment);
  }

  public Shape shape() {
    return form.shape();
  }

  /** Returns whether a series keeps its own level. */
  public boolean keepsLevel() {
    return preprocessing.normalization() == Preprocessing.Normalization.NONE
        || preprocessing.normalization() == Preprocessing.Normalization.RECORDING;
  }

  /** Returns the oldest format version that can hold it. */
  public int oldestVersion() {
    return switch (preprocessing.normalization()) {
      case NONE, Z -> form.oldestVersion();
      case CENTER, RECORDING -> 3;
    };
  }

  /** Prepares each series; errors count them from {@code firstIndex}. */
  public Signal[] prepare(List<Series> series, int firstIndex) {
    Signal[] signals = new Signal[series.size()];
    int i = 0;
    for (Series one : series) {
      JobControl.OF_CALLER.checkCancelled();
      signals[i] = prepare(one, firstIndex + i);
      i++;
    }
    return signals;
  }

  public Signal prepare(Series series, int index) {
    Optional<String> mismatch = ChannelNames.mismatch(form.channelNames(), series.channelNames());
    if (mismatch.isPresent()) {
      throw refusal(index, mismatch.get());
    }
    if (series.channels() != shape().channels()) {
      throw refusal(
          index,
          "has "
              + series.channels()
              + " channel(s), but the model was trained on "
              + shape().channels());
    }
    if (series.length() > Measure.MAX_LENGTH) {
      throw refusal(
          index, "has " + series.length() + " values; the limit is " + Measure.MAX_LENGTH);
    }
    int missing = series.missingValues();
    if (missing > 0 && preprocessing.missing() == Preprocessing.Missing.REFUSE) {
      throw refusal(
          index,
          "has " + missing + " missing value(s); fill them, or train with `missing=interpolate`");
    }
    if (missing == (long) series.channels() * series.length()) {
      throw refusal(index, "has nothing but missing values");
    }
    double[][] original =
        ChannelNames.inOrder(form.channelNames(), series.channelNames(), values(series, index));
    double[][] channels = original;
    for (int c = 0; c < channels.length; c++) {
      double[] values = transform(missing > 0 ? Transforms.interpolate(original[c]) : original[c]);
      if (values != original[c]) {
        channels = channels == original ? original.clone() : channels;
        channels[c] = values;
      }
    }
    Signal signal = adjustment.apply(new Signal(channels));
    if (!isSafe(signal)) {
      throw refusal(
          index,
          "reaches "
              + signal.magnitude()
              + ", so large that costs would overflow; scale the values down, or train with `normalize=z`");
    }
    return signal;
  }

  /** Returns whether no cost can overflow. Derivatives differ by less than 4 magnitudes. */
  public boolean isSafe(Signal signal) {
    return Math.max(2, maxGamma) * (Math.getExponent(signal.magnitude()) + 3) <= MAX_COST_EXPONENT;
  }

  private double[][] values(Series series, int index) {
    if (preprocessing.normalization() != Preprocessing.Normalization.RECORDING) {
      return SeriesArrays.of(series);
    }
    double[][] standardized = SeriesArrays.standardized(series);
    if (standardized == null) {
      throw refusal(
          index,
          "is of no known recording, by which the model normalises; read it with the model's readOptions(), or pass its whole recording through Series.ofOneRecording");
    }
    return standardized;
  }

  private double[] transform(double[] values) {
    double[] scaled =
        switch (preprocessing.normalization()) {
          case NONE, RECORDING -> values;
          case Z -> Transforms.standardize(values);
          case CENTER -> Transforms.centre(values);
        };
    return switch (preprocessing.lengths()) {
      case KEEP -> scaled;
      case RESAMPLE -> Transforms.resample(scaled, shape().maxLength());
      case PAD -> Transforms.pad(scaled, shape().maxLength());
    };
  }

  private static DataException refusal(int index, String problem) {
    return new DataException("series " + index + " (counting from 0) " + problem);
  }
}
