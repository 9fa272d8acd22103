package org.proximityforest.regression;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.internal.Quotes;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.training.Growth;
import org.proximityforest.forest.internal.training.PreparedData;
import org.proximityforest.forest.internal.training.TrainingSet;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;

/**
 * The settings of a regression forest. Start from a preset such as {@link
 * RegressionForest#hybrid2()}. A trainer is immutable, and the same settings and data give the same
 * model, byte for byte.
 *
 * @since 1.3
 */
public final class RegressionTrainer {

  /** Among fewer series, one can lie far from the rest by chance. */
  private static final int FEWEST_TO_DOUBT = 10;

  /** A target is wild if it has this share of all targets' squared deviations. */
  private static final double WILD_SHARE = 0.8;

  private final ForestSettings settings;

  RegressionTrainer(ForestSettings settings) {
    Specification.requireReadable(settings.specification().text());
    this.settings = settings;
  }

  /**
   * {@return the trainer that a specification describes, such as {@code pf+:trees=50:normalize=z}}
   *
   * @param specification a forest's name, with any of the settings that it has as a classifier but
   *     class weights and shards
   * @throws IllegalArgumentException naming what is unknown, out of range or for classes only
   */
  public static RegressionTrainer of(String specification) {
    return new RegressionTrainer(ForestSettings.forRegression(Specification.parse(specification)));
  }

  /**
   * Sets the number of trees. The default is 100.
   *
   * @param trees from 1 to 1,000,000
   * @return a changed copy
   */
  public RegressionTrainer trees(int trees) {
    return new RegressionTrainer(settings.withTrees(trees));
  }

  /**
   * Sets the seed of every random draw. The default is 0.
   *
   * @param seed any number; the same one gives the same draws
   * @return a changed copy
   */
  public RegressionTrainer seed(long seed) {
    return new RegressionTrainer(settings.withSeed(seed));
  }

  /**
   * Sets what is done to each series first.
   *
   * @param preprocessing the treatment of missing values, scale and length
   * @return a changed copy
   */
  public RegressionTrainer preprocessing(Preprocessing preprocessing) {
    return new RegressionTrainer(settings.withPreprocessing(preprocessing));
  }

  /** {@return what is done to each series first} */
  public Preprocessing getPreprocessing() {
    return settings.preprocessing();
  }

  /** {@return the forest's name and every setting, in the form that {@link #of} reads} */
  public String specification() {
    return settings.specification().text();
  }

  /**
   * Looks for what would harm the model without stopping its training. Later releases may word the
   * warnings differently, and add others.
   *
   * @param train series whose labels are their {@link Targets}
   * @return sentences for people to read, or none
   */
  public List<String> warnings(Dataset train) {
    double[] targets = Targets.of(train);
    Dataset series = Folds.asOneClass(train);
    // What is doubtful about the series themselves is so for a classifier too.
    ForestTrainer classifier =
        settings.hasViews() ? ProximityForest.hybrid2() : ProximityForest.plus();
    if (settings.limits().viewSample() > 0) {
      classifier = classifier.viewSample(settings.limits().viewSample());
    }
    List<String> warnings =
        new ArrayList<>(classifier.preprocessing(getPreprocessing()).warnings(series));
    if (Doubles.min(targets) == Doubles.max(targets)) {
      warnings.add(
          "every target is "
              + Quotes.quote(train.label(0))
              + ", so that is all that the model will predict");
    }
    double[] numbers = new TargetScale(targets).standardized(targets);
    for (int row = 0; numbers.length >= FEWEST_TO_DOUBT && row < numbers.length; row++) {
      if (numbers[row] * numbers[row] > WILD_SHARE * numbers.length) {
        warnings.add(
            "the target of series "
                + row
                + ", "
                + Quotes.quote(train.label(row))
                + ", is so far from the rest that it will sway every prediction. If it marks a missing value, leave it out with `ignoreLabels`; if the targets span orders of magnitude, predict their logarithm");
      }
    }
    long groups =
        IntStream.range(0, train.size())
            .mapToObj(row -> train.origin(row).group())
            .distinct()
            .count();
    if (groups == 1 && train.windowing().isEmpty() && comeInRuns(targets)) {
      warnings.add(
          "most targets come in runs of equal ones. If those are repeats of one specimen, say so with `groupColumn` or `groups`, or the scores and intervals will be too good");
    }
    if (groups == 2) {
      warnings.add(
          "two groups are too few to hold out whole, so the held-out error and the intervals will be too small for a new group");
    }
    return List.copyOf(warnings);
  }

  /** Data that is merely sorted by its target has runs too, but never both rises and falls. */
  private static boolean comeInRuns(double[] targets) {
    int rises = 0;
    int falls = 0;
    for (int row = 1; row < targets.length; row++) {
      rises += targets[row] > targets[row - 1] ? 1 : 0;
      falls += targets[row] < targets[row - 1] ? 1 : 0;
    }
    int runs = 1 + rises + falls;
    // Where one value such as 0 is common, runs of it arise by chance.
    return rises > 0
        && falls > 0
        && runs >= FEWEST_TO_DOUBT
        && 3L * runs <= 2L * targets.length
        && 3 * Arrays.stream(targets).distinct().count() >= 2L * runs;
  }

  /**
   * Trains on all cores.
   *
   * @param train series whose labels are their {@link Targets}
   * @return the forest
   */
  public RegressionForest fit(Dataset train) {
    return fit(train, Execution.onAllCores());
  }

  /**
   * Trains.
   *
   * @param train series whose labels are their {@link Targets}
   * @param execution the threads to use, and who hears of the progress
   * @return the forest
   * @throws org.proximityforest.data.DataException if the data cannot be used
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public RegressionForest fit(Dataset train, Execution execution) {
    double[] targets = Targets.of(train);
    double[] numbers = new TargetScale(targets).standardized(targets);
    PreparedData prepared = new PreparedData(Folds.asOneClass(train), settings, numbers);
    TrainingSet training = prepared.fitViews(execution);
    Forest forest = new Growth(training, List.of(), prepared.treeStage(execution)).run();
    return new RegressionForest(
        forest,
        targets,
        HeldOutErrors.of(forest, training, numbers, prepared.heldOut(), Workers.of(execution)));
  }

  @Override
  public String toString() {
    return specification();
  }
}
