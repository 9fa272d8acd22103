package org.proximityforest.regression;

import java.util.Arrays;
import java.util.List;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.prediction.ChannelShuffles;
import org.proximityforest.model.Execution;

/**
 * How much a forest's root mean squared error rises when one channel is shuffled among the test
 * series. Channels that repeat one another hide each other. It is immutable.
 *
 * @since 1.3
 */
public final class RegressionImportance {
  private final ChannelShuffles.Outcome errors;
  private final int series;

  private RegressionImportance(ChannelShuffles.Outcome errors, int series) {
    this.errors = errors;
    this.series = series;
  }

  /**
   * Shuffles each channel five times, and predicts all the test series after each.
   *
   * @param forest the model
   * @param test series that it was not trained on, whose labels are their {@link Targets}
   * @param seed any number; the same one gives the same shuffles
   * @param execution the threads to use, and who hears of the progress
   * @return one for each channel of the test series, in order
   * @throws org.proximityforest.data.DataException if a series does not suit the model
   */
  public static List<RegressionImportance> of(
      RegressionForest forest, Dataset test, long seed, Execution execution) {
    double[] actual = Targets.of(test);
    return ChannelShuffles.of(
            forest,
            test,
            seed,
            execution,
            (series, on) -> RegressionScores.of(actual, forest.predict(series, on).values()).rmse())
        .stream()
        .map(errors -> new RegressionImportance(errors, test.size()))
        .toList();
  }

  /**
   * {@return the importance over this test set and another, such as two folds}
   *
   * @param other that of the same channel in the other set
   */
  public RegressionImportance plus(RegressionImportance other) {
    double[] shuffled = new double[ChannelShuffles.SHUFFLES];
    Arrays.setAll(
        shuffled, i -> pooled(errors.shuffled()[i], other.errors.shuffled()[i], other.series));
    return new RegressionImportance(
        new ChannelShuffles.Outcome(
            channel(),
            name(),
            pooled(errors.intact(), other.errors.intact(), other.series),
            shuffled),
        series + other.series);
  }

  private double pooled(double own, double other, int others) {
    double share = series / ((double) series + others);
    return StrictMath.hypot(Math.sqrt(share) * own, Math.sqrt(1 - share) * other);
  }

  /** {@return the channel's position, counted from 0} */
  public int channel() {
    return errors.channel();
  }

  /** {@return the channel's name, or "" if it has none} */
  public String name() {
    return errors.name();
  }

  /**
   * {@return the mean rise of the error, in the targets' unit, which is below 0 if shuffling
   * helped}
   */
  public double loss() {
    return new TargetScale(errors.shuffled()).target(0) - errors.intact();
  }

  /** {@return the standard deviation of the rise from one shuffle to another} */
  public double spread() {
    return new TargetScale(errors.shuffled())
        .difference(Math.sqrt(ChannelShuffles.SHUFFLES / (ChannelShuffles.SHUFFLES - 1.0)));
  }

  @Override
  public String toString() {
    return "RegressionImportance["
        + (name().isEmpty() ? Integer.toString(channel()) : name())
        + ": "
        + loss()
        + "]";
  }
}
