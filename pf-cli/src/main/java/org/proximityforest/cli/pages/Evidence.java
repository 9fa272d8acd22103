package org.proximityforest.cli.pages;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Series;
import org.proximityforest.forest.Explanation;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.TrainingSeries;

/** Where a series matters to its prediction, and what it resembles in the two leading classes. */
public final class Evidence {
  private static final int MOST_STRETCHES = 3;

  /** A stretch reaches as far as the importance stays at this or above. */
  private static final double IMPORTANT = 0.5;

  /** The steps from {@code first} to {@code last} of a channel, and their highest importance. */
  public record Stretch(int channel, int first, int last, double peak) {}

  private final double[][] importance;
  private final List<String> channelNames;
  private final Series shaded;
  private final List<String> comparedChannelNames;
  private final Optional<String> runnerUp;
  private final OptionalDouble familiarity;
  private final List<TrainingSeries> nearest = new ArrayList<>();

  /** Works it out for the explanation of a series. */
  public Evidence(
      ProximityForest forest, Series series, Explanation explanation, Execution execution) {
    importance = explanation.importance(execution);
    channelNames = forest.channelNames();
    comparedChannelNames = Preparer.forDisplay(forest).channelNames();
    shaded =
        forest.preprocessing().spectrogram().isEmpty()
            ? explanation.series()
            : new Preparer(
                    Preprocessing.defaults(), DataForm.of(forest.trainingShape(), channelNames), 0)
                .prepareUnchecked(series)
                .toSeries();
    runnerUp = explanation.runnerUp();
    familiarity =
        forest.hasFamiliarity()
            ? OptionalDouble.of(forest.familiarity(List.of(series), Execution.onThreads(1))[0])
            : OptionalDouble.empty();
    forest.nearest(series, explanation.prediction().label()).ifPresent(nearest::add);
    runnerUp.flatMap(label -> forest.nearest(series, label)).ifPresent(nearest::add);
  }

  /** Returns a number from 0 to 1 for each time step of a channel. */
  public double[] importance(int channel) {
    return importance[channel];
  }

  public int channels() {
    return importance.length;
  }

  List<String> channelNames() {
    return channelNames;
  }

  /** Returns the values that the importance goes with: before any spectrogram, or as compared. */
  Series series() {
    return shaded;
  }

  /** Returns the names of the channels as they were compared. */
  List<String> comparedChannelNames() {
    return comparedChannelNames;
  }

  public OptionalDouble familiarity() {
    return familiarity;
  }

  public Optional<String> runnerUp() {
    return runnerUp;
  }

  /** Returns the nearest training series of the predicted class, then that of the runner-up. */
  public List<TrainingSeries> nearest() {
    return nearest;
  }

  /** Returns the stretches that matter most, from the most important down. */
  public List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (int channel = 0; channel < importance.length; channel++) {
      double[] values = importance[channel];
      for (int step = 0; step < values.length; step++) {
        int first = step;
        double peak = 0;
        for (; step < values.length && values[step] >= IMPORTANT; step++) {
          peak = Math.max(peak, values[step]);
        }
        if (step > first) {
          stretches.add(new Stretch(channel, first, step - 1, peak));
        }
      }
    }
    return stretches.stream()
        .sorted(comparingDouble(Stretch::peak).reversed())
        .limit(MOST_STRETCHES)
        .toList();
  }

  /** Returns the channels, from the one with the highest peak down. */
  List<Integer> channelsByImportance() {
    double[] peaks =
        Arrays.stream(importance).mapToDouble(one -> Arrays.stream(one).max().orElse(0)).toArray();
    return IntStream.range(0, peaks.length)
        .boxed()
        .sorted(comparingDouble(c -> -peaks[c]))
        .toList();
  }

  /** Returns words such as "steps 40 to 52 of channel 1". */
  public String describe(Stretch stretch) {
    String channel = ChartPage.channelName(channelNames, channels(), stretch.channel());
    return (stretch.first() == stretch.last() ? "step " : "steps ")
        + Formats.range(stretch.first(), stretch.last())
        + (channel.isEmpty() ? "" : " of " + Formats.shortened(channel));
  }
}
