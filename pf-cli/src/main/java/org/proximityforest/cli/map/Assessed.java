package org.proximityforest.cli.map;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.Proximities;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;
import org.proximityforest.regression.Estimates;

/** What forests say of some series: how alike they are, and the label of each. */
public final class Assessed {
  final Similarity similarity;

  /** Each is empty if there were no labels to learn. */
  final List<String> predicted;

  /** Whether labels and predictions are the numbers of a regression. */
  final boolean areNumbers;

  Assessed(Similarity similarity, List<String> predicted) {
    this(similarity, predicted, false);
  }

  private Assessed(Similarity similarity, List<String> predicted, boolean areNumbers) {
    this.areNumbers = areNumbers;
    this.similarity = similarity;
    this.predicted = predicted;
  }

  /** Returns whether its forests have an embedding, which is then what a map goes by. */
  public static boolean embeds(ForestTrainer trainer) {
    return ForestSettings.parse(trainer.specification()).hasViews();
  }

  /** Asks a forest for what {@link #of} takes. */
  public static Answers ask(ProximityForest forest, Sample sample, Execution execution) {
    Answers.Kind kind = embeds(forest.trainer()) ? Answers.Kind.EMBEDDING : Answers.Kind.LEAVES;
    return forest.answer(sample.series(), Set.of(Answers.Kind.LABELS, kind), execution);
  }

  public static Assessed of(ProximityForest forest, Answers answers) {
    return new Assessed(
        embeds(forest.trainer())
            ? new EuclideanSimilarity(answers.embedding())
            : Similarity.ofProximities(Proximities.among(answers)::row),
        answers.labels());
  }

  /** Takes the leaves of a regression forest, and its predictions. */
  public static Assessed of(Answers leaves, Estimates estimates) {
    return ofNumbers(Similarity.ofProximities(Proximities.among(leaves)::row), estimates.values());
  }

  static Assessed ofNumbers(Similarity similarity, double[] predicted) {
    return new Assessed(
        similarity, Arrays.stream(predicted).mapToObj(Formats::exact).toList(), true);
  }

  /** Goes by a hybrid's features alone. It is fitted to made-up labels, since it needs some. */
  public static Assessed withoutLabels(ForestTrainer hybrid, Sample sample, Execution execution) {
    List<String> labels = IntStream.range(0, sample.size()).mapToObj(i -> "" + i % 2).toList();
    ProximityForest forest = hybrid.trees(1).fit(Dataset.of(sample.series(), labels), execution);
    return new Assessed(
        new EuclideanSimilarity(features(forest, sample, execution)),
        Collections.nCopies(sample.size(), ""));
  }

  /** Returns each series' embedding without the scores of the classes. */
  static float[][] features(ProximityForest forest, Sample sample, Execution execution) {
    Answers answers = forest.answer(sample.series(), Set.of(Answers.Kind.EMBEDDING), execution);
    return Arrays.stream(answers.embedding())
        .map(vector -> Arrays.copyOf(vector, vector.length - forest.classes().size()))
        .toArray(float[][]::new);
  }
}
