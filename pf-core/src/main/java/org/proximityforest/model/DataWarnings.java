package org.proximityforest.model;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.data.internal.ChannelMoments;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.ConstantChannels;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.data.internal.WildValues;

/** What is doubtful about training data, whatever the classifier. */
final class DataWarnings {
  /** From about this many steps, PF⁺ takes minutes on a few hundred series. */
  private static final int LONG = 2000;

  /** The UCR archive has a dataset with one series in each of the classes 1 to 18. */
  private static final int FEWEST_TO_TELL = 20;

  private static final double NEARLY_ALL = 0.7;

  /** As where each specimen is measured several times. */
  private static final long MOST_REPEATS = 10;

  private DataWarnings() {}

  static List<String> of(Dataset data, Preprocessing preprocessing) {
    List<String> warnings = new ArrayList<>();
    WildValues.warning(
            data.series().stream().map(SeriesArrays::of).toList(),
            data.channelNames(),
            row -> name(data, row))
        .ifPresent(warnings::add);
    if (preprocessing.normalization() == Preprocessing.Normalization.RECORDING) {
      ofRecordings(data).ifPresent(warnings::add);
    }
    for (int c = 0; c < data.series(0).channels(); c++) {
      if (preprocessing.spectrogram().isPresent()
          && isErased(data, c, Preprocessing.Normalization.CENTER)) {
        warnings.add(
            ChannelNames.describe(data.channelNames(), c)
                + " is constant in each series, so `spectrogram` erases it");
      } else if (isErased(data, c, preprocessing.normalization())) {
        warnings.add(
            ChannelNames.describe(data.channelNames(), c)
                + " is constant in each "
                + (preprocessing.normalization() == Preprocessing.Normalization.RECORDING
                    ? "recording"
                    : "series")
                + ", so `normalize="
                + preprocessing.normalization().name().toLowerCase(Locale.ROOT)
                + "` erases it. If it tells something, such as an age, train without that and scale the other channels yourself");
      }
    }
    double length = data.series().stream().mapToInt(Series::length).average().orElseThrow();
    if (length >= LONG && preprocessing.spectrogram().isEmpty()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "the series have %,.0f steps on average, and comparing them step by step is slow. For sound or vibration, try `spectrogram=256`; for long recordings, cut them with `windowSize`; on long series pf-hybrid2 is the fastest classifier",
              length));
    }
    if (looksLikeTargets(data)) {
      warnings.add(
          data.size()
              + " series have "
              + data.classes().size()
              + " different numbers as labels, and each is taken for a class. To predict a number, use `regression`");
    }
    return List.copyOf(warnings);
  }

  /** Classes that are numbers are usually few, or else counted through. */
  private static boolean looksLikeTargets(Dataset data) {
    double[] numbers = data.classes().stream().mapToDouble(Labels::value).toArray();
    if (data.size() < FEWEST_TO_TELL || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      return false;
    }
    boolean counted =
        Arrays.stream(numbers).allMatch(number -> number == Math.rint(number))
            && Doubles.max(numbers) - Doubles.min(numbers) <= numbers.length;
    return numbers.length >= NEARLY_ALL * data.size()
        || (!counted
            && numbers.length >= FEWEST_TO_TELL
            && data.size() <= MOST_REPEATS * numbers.length);
  }

  private static boolean isErased(Dataset data, int channel, Preprocessing.Normalization by) {
    return by != Preprocessing.Normalization.NONE
        && ConstantChannels.differBetweenSeries(
            Lists.transform(data.series(), one -> SeriesArrays.of(one)[channel]))
        && (by != Preprocessing.Normalization.RECORDING
            || data.series().stream()
                .allMatch(
                    one ->
                        Objects.requireNonNull(SeriesArrays.moments(one))[channel].isConstant()));
  }

  private static String name(Dataset data, int row) {
    Origin origin = data.origin(row);
    String recording = origin.id().isEmpty() ? "" : " of " + quote(origin.id());
    if (data.windowing().isPresent()) {
      return "series " + row + ", the window from step " + origin.start() + recording + ",";
    }
    return "series " + row + recording;
  }

  private static Optional<String> ofRecordings(Dataset data) {
    // The series of a recording share their moments.
    IdentityHashMap<ChannelMoments, Integer> classOfRecording = new IdentityHashMap<>();
    int mixed = -1;
    for (int row = 0; row < data.size(); row++) {
      ChannelMoments recording = Objects.requireNonNull(SeriesArrays.moments(data.series(row)))[0];
      classOfRecording.merge(recording, data.classIndex(row), (a, b) -> a.equals(b) ? a : mixed);
    }
    long pure = classOfRecording.values().stream().filter(c -> c != mixed).count();
    return 2 * pure <= classOfRecording.size() || data.classes().size() == 1
        ? Optional.empty()
        : Optional.of(
            pure
                + " of the "
                + classOfRecording.size()
                + " files or groups hold one class each, so `normalize=recording` removes any difference in level or size between the classes. Give groups that hold a mix of classes, such as people, or leave it out");
  }
}
