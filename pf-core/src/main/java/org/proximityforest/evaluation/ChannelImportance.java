package org.proximityforest.evaluation;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.math.Stats;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.prediction.ChannelShuffles;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;

/**
 * The accuracy that a model loses when one channel is shuffled among the test series. Channels that
 * repeat one another hide each other: either can be shuffled at little loss. It is immutable.
 *
 * @since 1.2
 */
public final class ChannelImportance {
  private static final int SHUFFLES = ChannelShuffles.SHUFFLES;

  private final int channel;
  private final String name;
  private final int series;

  /** For each shuffle, how many fewer series were right. */
  private final int[] lost;

  private ChannelImportance(int channel, String name, int series, int[] lost) {
    this.channel = channel;
    this.name = name;
    this.series = series;
    this.lost = lost;
  }

  /**
   * Shuffles each channel five times, and classifies all the test series after each.
   *
   * @param model the classifier
   * @param test labelled series that it was not trained on
   * @param seed any number; the same one gives the same shuffles
   * @param execution the threads to use, and who hears of the progress
   * @return one for each channel of the test series, in order
   * @throws org.proximityforest.data.DataException if a series does not suit the model, or the
   *     model knows none of the labels
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static List<ChannelImportance> of(
      Classifier model, Dataset test, long seed, Execution execution) {
    if (Collections.disjoint(model.classes(), test.classes())) {
      throw new DataException(
          "the model knows none of the labels "
              + quote(test.classes())
              + ", so no channel could matter; its own are "
              + quote(model.classes()));
    }
    return ChannelShuffles.of(
            model, test, seed, execution, (series, on) -> correct(model, test, series, on))
        .stream()
        .map(
            one ->
                new ChannelImportance(
                    one.channel(),
                    one.name(),
                    test.size(),
                    Arrays.stream(one.shuffled())
                        .mapToInt(right -> (int) (one.intact() - right))
                        .toArray()))
        .toList();
  }

  private static int correct(
      Classifier model, Dataset test, List<Series> series, Execution execution) {
    return Evaluation.ofLabels(model.classes(), test, model.labels(series, execution)).correct();
  }

  /**
   * {@return the importance over this test set and another, such as two folds}
   *
   * @param other that of the same channel in the other set
   */
  public ChannelImportance plus(ChannelImportance other) {
    return new ChannelImportance(
        channel,
        name,
        series + other.series,
        IntStream.range(0, SHUFFLES).map(i -> lost[i] + other.lost[i]).toArray());
  }

  /** {@return the channel's position, counted from 0} */
  public int channel() {
    return channel;
  }

  /** {@return the channel's name, or "" if it has none} */
  public String name() {
    return name;
  }

  /** {@return the mean loss of accuracy, which is below 0 if shuffling helped} */
  public double loss() {
    return (double) IntStream.of(lost).sum() / SHUFFLES / series;
  }

  /** {@return the standard deviation of the loss from one shuffle to another} */
  public double spread() {
    return Stats.of(lost).sampleStandardDeviation() / series;
  }

  @Override
  public String toString() {
    return "ChannelImportance["
        + (name.isEmpty() ? Integer.toString(channel) : name)
        + ": "
        + loss()
        + "]";
  }
}
