package org.proximityforest.internal.preprocessing;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.distances.internal.jobs.JobControl;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.TrainedModel;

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

  public Preparer {
    int frame = preprocessing.spectrogram().orElse(0);
    if (frame > form.shape().maxLength()) {
      throw new DataException(
          "`spectrogram="
              + frame
              + "` needs series of at least that many steps, but the longest has "
              + form.shape().maxLength()
              + "; give a shorter frame");
    }
  }

  /** Returns one that shows series as a model compares them, but for what it has learned. */
  public static Preparer forDisplay(TrainedModel model) {
    return new Preparer(
        model.preprocessing(),
        DataForm.of(model.trainingShape(), model.channelNames()),
        /* maxGamma= */ 2);
  }

  public Preparer with(Adjustment adjustment) {
    return new Preparer(preprocessing, form, maxGamma, adjustment);
  }

  /**
   * Returns the shape of the training signals, which a spectrogram makes differ from the form's.
   */
  public Shape shape() {
    Spectrogram spectrogram = Spectrogram.of(preprocessing);
    return spectrogram == null ? form.shape() : spectrogram.shape(form.shape());
  }

  /** Returns the names of a signal's channels, or none if they go by position. */
  public List<String> channelNames() {
    Spectrogram spectrogram = Spectrogram.of(preprocessing);
    return spectrogram == null
        ? form.channelNames()
        : spectrogram.names(form.channelNames(), form.shape().channels());
  }

  /** Returns the channel of a series from which that of its signal comes. */
  public int sourceOf(int channel) {
    return channel / (shape().channels() / form.shape().channels());
  }

  /**
   * Moves numbers for each value of a spectrogram, if signals are such, to its series' own steps.
   */
  public double[][] toSteps(double[][] ofSignal, int seriesLength) {
    Spectrogram spectrogram = Spectrogram.of(preprocessing);
    return spectrogram == null
        ? ofSignal
        : spectrogram.toSteps(
            ofSignal, seriesLength, preprocessing.lengths() == Preprocessing.Lengths.RESAMPLE);
  }

  /** Returns whether a signal has its series' own level. That of a band is no offset to remove. */
  public boolean keepsLevel() {
    return preprocessing.spectrogram().isEmpty()
        && (preprocessing.normalization() == Preprocessing.Normalization.NONE
            || preprocessing.normalization() == Preprocessing.Normalization.RECORDING);
  }

  /** Returns the oldest format version that can hold it. */
  public int oldestVersion() {
    if (preprocessing.spectrogram().isPresent()) {
      return 5;
    }
    int ofNormalization =
        switch (preprocessing.normalization()) {
          case NONE, Z -> 1;
          case CENTER, RECORDING -> 3;
        };
    return adjustment.uncentred().isEmpty() ? Math.max(form.oldestVersion(), ofNormalization) : 4;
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
    if (series.channels() != form.shape().channels()) {
      throw refusal(
          index,
          "has "
              + series.channels()
              + " channel(s), but the model was trained on "
              + form.shape().channels());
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
    Signal signal = prepareUnchecked(series);
    if (!isSafe(signal)) {
      throw refusal(
          index,
          "reaches "
              + signal.magnitude()
              + ", so large that costs would overflow; scale the values down, or train with `normalize=z`");
    }
    return signal;
  }

  /** Takes a series that is known to suit the model. */
  public Signal prepareUnchecked(Series series) {
    boolean hasGaps = series.missingValues() > 0;
    double[][] original =
        ChannelNames.inOrder(form.channelNames(), series.channelNames(), values(series));
    double[][] channels = original;
    for (int c = 0; c < channels.length; c++) {
      double[] values = transform(hasGaps ? Transforms.interpolate(original[c]) : original[c]);
      if (values != original[c]) {
        channels = channels == original ? original.clone() : channels;
        channels[c] = values;
      }
    }
    Spectrogram spectrogram = Spectrogram.of(preprocessing);
    return adjustment.apply(
        new Signal(spectrogram == null ? channels : bands(channels, spectrogram)));
  }

  private double[][] bands(double[][] channels, Spectrogram spectrogram) {
    return Arrays.stream(channels)
        .flatMap(values -> Arrays.stream(spectrogram.apply(values)))
        .map(
            band ->
                preprocessing.lengths() == Preprocessing.Lengths.RESAMPLE
                    ? Transforms.resample(band, shape().maxLength())
                    : band)
        .toArray(double[][]::new);
  }

  /** Returns whether no cost can overflow. Derivatives differ by less than 4 magnitudes. */
  public boolean isSafe(Signal signal) {
    return Math.max(2, maxGamma) * (Math.getExponent(signal.magnitude()) + 3) <= MAX_COST_EXPONENT;
  }

  private double[][] values(Series series) {
    if (preprocessing.normalization() != Preprocessing.Normalization.RECORDING) {
      return SeriesArrays.of(series);
    }
    return Objects.requireNonNull(
        SeriesArrays.standardized(withRecordings(List.of(series)).get(0)));
  }

  /**
   * Takes the series of no known recording for one, if that matters. As that may be wrong, and not
   * every caller can be told, it is logged.
   */
  public List<Series> withRecordings(List<Series> series) {
    if (preprocessing.normalization() != Preprocessing.Normalization.RECORDING) {
      return series;
    }
    List<Series> unknown =
        series.stream().filter(one -> SeriesArrays.moments(one) == null).toList();
    if (unknown.isEmpty()) {
      return series;
    }
    System.getLogger("org.proximityforest")
        .log(System.Logger.Level.WARNING, takenForOneRecording(unknown.size()));
    Iterator<Series> placed = Series.ofOneRecording(unknown).iterator();
    return series.stream()
        .map(one -> SeriesArrays.moments(one) == null ? placed.next() : one)
        .toList();
  }

  public static String takenForOneRecording(long count) {
    return "the model normalises by recording, and takes "
        + count
        + " series of no known recording for a whole one. Pass each recording through Series.ofOneRecording, or single windows through Series.calibrated";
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
      // Stretching a sound would change its pitch, so its bands are stretched instead.
      case RESAMPLE ->
          preprocessing.spectrogram().isPresent()
              ? scaled
              : Transforms.resample(scaled, form.shape().maxLength());
      case PAD -> Transforms.pad(scaled, form.shape().maxLength());
    };
  }

  private static DataException refusal(int index, String problem) {
    return new DataException("series " + index + " (counting from 0) " + problem);
  }
}
