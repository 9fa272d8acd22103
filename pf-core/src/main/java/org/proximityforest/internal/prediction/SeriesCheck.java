package org.proximityforest.internal.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.ChannelMoments;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.OrdinaryRange;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.data.internal.WildValues;
import org.proximityforest.data.internal.plan.PlanText;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Preprocessing;

/**
 * Holds new series, batch after batch, against the training data and against one another. It warns
 * once of each kind of doubt.
 */
public final class SeriesCheck {
  /** A length is far from the training lengths if it lies outside them by more than this factor. */
  private static final double FAR = 1.25;

  /**
   * A recording that is shorter than so many series for each class can hardly hold a mix of them.
   */
  private static final int LEAST_SERIES_PER_CLASS = 2;

  private enum Doubt {
    LENGTH,
    EMPTY_CHANNEL,
    RANGE,
    WILD_VALUES,
    UNKNOWN_RECORDING,
    SHORT_RECORDING
  }

  private final Consumer<String> warnings;
  private final Set<Doubt> told = EnumSet.noneOf(Doubt.class);
  private long index;

  public SeriesCheck(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Skips the series before this one. */
  public SeriesCheck startingAt(long first) {
    index = first;
    return this;
  }

  /** Refuses data whose channels are not those of the training data, before any work is done. */
  public static void requireChannels(
      Shape training, List<String> channelNames, List<Series> data, String dataName) {
    for (Series series : data) {
      Optional<String> mismatch = ChannelNames.mismatch(channelNames, series.channelNames());
      if (mismatch.isPresent()) {
        throw new DataException("unlike the training data, " + dataName + " " + mismatch.get());
      }
      if (series.channels() != training.channels()) {
        throw new DataException(
            dataName
                + " has "
                + series.channels()
                + (series.channels() == 1 ? " channel" : " channels")
                + ", but the training data has "
                + training.channels()
                + ". Train and test on the same channels.");
      }
    }
  }

  /**
   * Warns if some {@linkplain org.proximityforest.data.Dataset#reading readings} of files tell
   * different sample rates.
   */
  public static Optional<String> differentRates(List<String> readings) {
    Map<String, Integer> bySensor = new HashMap<>();
    for (String reading : readings) {
      for (Map.Entry<String, Integer> rate : PlanText.read(reading).sampleRates().entrySet()) {
        Integer usual = bySensor.putIfAbsent(rate.getKey(), rate.getValue());
        if (usual != null && !usual.equals(rate.getValue())) {
          return Optional.of(
              "some files have a rate of "
                  + rate.getValue()
                  + " Hz, but the training data has "
                  + usual
                  + " Hz, so their predictions may be no better than chance; resample them");
        }
      }
    }
    return Optional.empty();
  }

  /** The same, against the training data of the model that gave some answers. */
  public static Optional<String> differentRates(Answers answers, List<String> readings) {
    String trained = ((BatchAnswers) answers).predictor().preparer.form().reading();
    return differentRates(Stream.concat(Stream.of(trained), readings.stream()).toList());
  }

  /** Takes the answers for the next batch. */
  public void add(Answers answers) {
    BatchAnswers batch = (BatchAnswers) answers;
    List<String> names = batch.model().channelNames();
    Predictor predictor = batch.predictor();
    // Limited values would all be in range.
    Preparer unlimited = predictor.preparer.with(predictor.preparer.adjustment().unlimited());
    boolean isSound = batch.model().preprocessing().spectrogram().isPresent();
    long first = index;
    List<double[][]> all = new ArrayList<>();
    for (Series series : batch.series()) {
      double[][] channels =
          ChannelNames.inOrder(names, series.channelNames(), SeriesArrays.of(series));
      all.add(channels);
      check(Doubt.LENGTH, () -> farLength(series, batch.model().trainingShape(), isSound));
      check(Doubt.EMPTY_CHANNEL, () -> emptyChannel(channels, names));
      check(Doubt.RANGE, () -> outOfRange(series, channels, unlimited, predictor.ranges()));
      index++;
    }
    if (all.isEmpty()) {
      return;
    }
    check(Doubt.WILD_VALUES, () -> WildValues.warning(all, names, i -> "series " + (first + i)));
    if (batch.model().preprocessing().normalization() == Preprocessing.Normalization.RECORDING) {
      check(Doubt.UNKNOWN_RECORDING, () -> unknownRecording(batch.given()));
      check(Doubt.SHORT_RECORDING, () -> shortRecording(batch, first));
    }
  }

  private void check(Doubt doubt, Supplier<Optional<String>> warning) {
    if (!told.contains(doubt)) {
      warning
          .get()
          .ifPresent(
              text -> {
                told.add(doubt);
                warnings.accept(text);
              });
    }
  }

  private Optional<String> farLength(Series series, Shape training, boolean isSound) {
    int length = series.length();
    if (length * FAR >= training.minLength() && length <= training.maxLength() * FAR) {
      return Optional.empty();
    }
    return Optional.of(
        "series "
            + index
            + " has length "
            + count(length)
            + ", far from the training data's "
            + (training.minLength() == training.maxLength()
                ? ""
                : count(training.minLength()) + " to ")
            + count(training.maxLength())
            + ". Predictions for such series may be poor; if they are sampled at another rate,"
            + (isSound
                ? " convert them to that of the training data."
                : " train with `lengths=resample`."));
  }

  private Optional<String> emptyChannel(double[][] channels, List<String> names) {
    for (int c = 0; c < channels.length; c++) {
      if (isEmpty(channels[c])) {
        return Optional.of(
            "series "
                + index
                + " has no value in "
                + ChannelNames.describe(names, c)
                + ", which is taken for zeros. Predictions for such series may be poor; if the sensor is gone, train without it");
      }
    }
    return Optional.empty();
  }

  private static boolean isEmpty(double[] values) {
    return Double.isNaN(values[0]) && Arrays.stream(values).allMatch(Double::isNaN);
  }

  private Optional<String> outOfRange(
      Series series, double[][] channels, Preparer unlimited, List<OrdinaryRange> ranges) {
    Signal signal = unlimited.prepareUnchecked(series);
    for (int c = 0; c < ranges.size(); c++) {
      OrdinaryRange range = ranges.get(c);
      int beyond = 0;
      for (double value : signal.channel(c)) {
        beyond += range.isBeyond(value) ? 1 : 0;
      }
      if (2 * beyond > signal.length() && !isEmpty(channels[unlimited.sourceOf(c)])) {
        return Optional.of(
            "series "
                + index
                + " lies far outside the training data's range"
                + (ranges.size() == 1
                    ? ""
                    : " in " + ChannelNames.describe(unlimited.channelNames(), c))
                + ". Predictions for such series may be poor; check the units"
                + (unlimited.preprocessing().spectrogram().isPresent()
                    ? " and the sample rate"
                    : " or, if level and size do not matter, train with `normalize=z`"));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> unknownRecording(List<Series> series) {
    long unknown = series.stream().filter(one -> SeriesArrays.moments(one) == null).count();
    return unknown == 0 ? Optional.empty() : Optional.of(Preparer.takenForOneRecording(unknown));
  }

  private static Optional<String> shortRecording(BatchAnswers batch, long first) {
    int classes = batch.classes();
    for (int i = 0; i < batch.series().size(); i++) {
      Series series = batch.series().get(i);
      long steps = 0;
      for (ChannelMoments channel : Objects.requireNonNull(SeriesArrays.moments(series))) {
        steps = Math.max(steps, channel.count());
      }
      if (steps < (long) LEAST_SERIES_PER_CLASS * classes * series.length()) {
        return Optional.of(
            "series "
                + (first + i)
                + " is normalised by a recording of only "
                + count(steps)
                + " steps, too few to hold a mix of the classes, so its prediction may be no better than chance. Give whole recordings, or a `calibration`");
      }
    }
    return Optional.empty();
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
