package org.proximityforest.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.hybrid.LevelSpread;
import org.proximityforest.forest.internal.pool.ClassWeights;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.pool.Pools;
import org.proximityforest.forest.internal.shards.PartWarnings;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.Trainer;

/**
 * The settings of a forest. Start from a preset such as {@link ProximityForest#plus()}. A trainer
 * is immutable: each setting returns a copy, or throws {@link IllegalArgumentException} naming what
 * is out of range.
 *
 * @since 1.0
 */
public final class ForestTrainer implements Trainer<ProximityForest> {
  private final ForestSettings settings;

  ForestTrainer(ForestSettings settings) {
    Specification.requireReadable(settings.specification().text());
    this.settings = settings;
  }

  /**
   * {@return the trainer that a specification describes, such as {@code pf+:trees=50:gammas=b}}
   *
   * @param specification a classifier's name, with any settings after it
   */
  public static ForestTrainer of(String specification) {
    return new ForestTrainer(ForestSettings.parse(specification));
  }

  /**
   * Sets the number of trees. The default is 100.
   *
   * @param trees from 1 to 1,000,000
   * @return a changed copy
   */
  public ForestTrainer trees(int trees) {
    return new ForestTrainer(settings.withTrees(trees));
  }

  /**
   * Sets how many splits each node tries. The default is 5.
   *
   * @param candidates from 1 to 10,000
   * @return a changed copy
   */
  public ForestTrainer candidates(int candidates) {
    return new ForestTrainer(settings.withCandidates(candidates));
  }

  /**
   * Replaces the preset's pool. The names are {@code sqed}, {@code dtw}, {@code dtw-full}, {@code
   * ddtw}, {@code ddtw-full}, {@code wdtw}, {@code dwdtw}, {@code lcss}, {@code dlcss}, {@code
   * erp}, {@code msm}, {@code twe}, {@code adtw}, {@code dadtw}; those of the {@linkplain
   * ProximityForest#hybrid2 hybrid forest}, which start with {@code pf-}; and that of any installed
   * {@link org.proximityforest.distances.CustomDistance}.
   *
   * @param names at least one; a name given twice is drawn twice as often
   * @return a changed copy
   */
  public ForestTrainer measures(String... names) {
    return new ForestTrainer(settings.withPool(Pools.named(names)));
  }

  /**
   * Replaces the preset's exponents, from which SQED and the forms of DTW draw.
   *
   * @param gammas at least one, each above 0 and at most 100
   * @return a changed copy
   */
  public ForestTrainer gammas(double... gammas) {
    return new ForestTrainer(settings.withGammas(Gammas.of(gammas)));
  }

  /**
   * Grows each tree on this share of each class, rounded up. The default is 1.
   *
   * @param fraction above 0 and at most 1
   * @return a changed copy
   */
  public ForestTrainer sampleFraction(double fraction) {
    return new ForestTrainer(settings.withSampleFraction(fraction));
  }

  /**
   * Sets the seed of every random draw. The default is 0.
   *
   * @param seed any number; the same one gives the same draws
   * @return a changed copy
   */
  public ForestTrainer seed(long seed) {
    return new ForestTrainer(settings.withSeed(seed));
  }

  /**
   * Sets what is done to each series first. The default is {@link Preprocessing#defaults()}.
   *
   * @param preprocessing the treatment of missing values, scale and length
   * @return a changed copy
   */
  public ForestTrainer preprocessing(Preprocessing preprocessing) {
    return new ForestTrainer(settings.withPreprocessing(preprocessing));
  }

  /**
   * Weighs the votes for each class in inverse proportion to its share of the training data. Rare
   * classes are then predicted more often, which tends to raise the balanced accuracy and lower the
   * plain one.
   *
   * @return a changed copy
   * @since 1.1
   */
  public ForestTrainer balancedClassWeights() {
    return new ForestTrainer(settings.withClassWeights(ClassWeights.BALANCED));
  }

  /**
   * Multiplies the votes for each class by a weight. The trees stay the same.
   *
   * @param weights by label, from 1e-12 to 1e12. A class that is not listed weighs 1, as all do by
   *     default
   * @return a changed copy
   * @since 1.1
   */
  public ForestTrainer classWeights(Map<String, Double> weights) {
    return new ForestTrainer(settings.withClassWeights(ClassWeights.of(weights)));
  }

  /**
   * Sets the most series that the views of a hybrid forest learn from. By default they take samples
   * of up to 4,096, so that on large data they stop learning. Memory grows with the sample.
   *
   * @param series at least 16, or {@link Integer#MAX_VALUE} for all
   * @return a changed copy
   * @since 1.3
   */
  public ForestTrainer viewSample(int series) {
    return new ForestTrainer(settings.withLimits(settings.limits().withViewSample(series)));
  }

  /**
   * Deals the series at random into shards, and grows each tree on one. Only one shard at a time is
   * in memory, and the rest in a temporary file. That costs some accuracy. There must be a tree for
   * each shard.
   *
   * @param series about how many a shard holds, at least 16
   * @return a changed copy
   * @see #training(Iterable)
   * @since 1.3
   */
  public ForestTrainer shardSize(int series) {
    return new ForestTrainer(settings.withLimits(settings.limits().withShardSize(series)));
  }

  /**
   * {@return the class weights as a specification has them: {@code none}, {@code balanced} or a
   * list}
   *
   * @since 1.1
   */
  public String getClassWeights() {
    return settings.classWeights().text();
  }

  /**
   * {@return the preset's name, such as {@code pf+}}
   *
   * @since 1.1
   */
  public String getName() {
    return settings.name();
  }

  /**
   * {@return the number of trees}
   *
   * @since 1.1
   */
  public int getTrees() {
    return settings.trees();
  }

  /**
   * {@return how many splits each node tries}
   *
   * @since 1.1
   */
  public int getCandidates() {
    return settings.candidates();
  }

  /**
   * {@return the names of the measures in the pool, in order}
   *
   * @since 1.1
   */
  public List<String> getMeasures() {
    return Pools.ids(settings.pool());
  }

  /**
   * {@return the exponents, in rising order}
   *
   * @since 1.1
   */
  public List<Double> getGammas() {
    return settings.gammas();
  }

  /**
   * {@return the share of each class that a tree is grown on}
   *
   * @since 1.1
   */
  public double getSampleFraction() {
    return settings.sampleFraction();
  }

  /**
   * {@return the seed of every random draw}
   *
   * @since 1.1
   */
  public long getSeed() {
    return settings.seed();
  }

  /**
   * {@return what is done to each series first}
   *
   * @since 1.1
   */
  @Override
  public Preprocessing getPreprocessing() {
    return settings.preprocessing();
  }

  /**
   * {@return a run on the data that can be given a time limit, checkpoints or a forest to resume}
   *
   * @param train the labelled series to learn from
   */
  public Training training(Dataset train) {
    return new Training(settings, List.of(train));
  }

  /**
   * {@return a run on data that need not fit in memory} It gives the forest that all the series in
   * one dataset would.
   *
   * @param parts such as a {@link org.proximityforest.data.DiskDataset}. They are gone through up
   *     to three times, and must be the same each time
   * @throws IllegalStateException unless a {@linkplain #shardSize shard size} is set
   * @since 1.3
   */
  public Training training(Iterable<Dataset> parts) {
    if (!settings.isSharded()) {
      throw new IllegalStateException("training on data in parts needs a shard size");
    }
    return new Training(settings, parts);
  }

  @Override
  public List<String> warnings(Dataset train) {
    return withWarningOfSamples(warningsOfValues(train), train.size());
  }

  /**
   * {@return the {@linkplain #warnings(Dataset) warnings} of data in parts} Most go by a sample.
   *
   * @param parts the labelled series to learn from
   * @since 1.3
   */
  public List<String> warnings(Iterable<Dataset> parts) {
    PartWarnings found = new PartWarnings(parts.iterator(), 0);
    return withWarningOfSamples(found.by(this::warningsOfValues), found.size());
  }

  private List<String> warningsOfValues(Dataset train) {
    List<String> warnings = new ArrayList<>(Trainer.super.warnings(train));
    if (settings.hasViews()
        && getPreprocessing().spectrogram().isEmpty()
        && getPreprocessing().normalization() == Preprocessing.Normalization.NONE) {
      LevelSpread.warning(train).ifPresent(warnings::add);
    }
    return warnings;
  }

  private List<String> withWarningOfSamples(List<String> others, int series) {
    return Stream.concat(others.stream(), settings.warningOfSamples(series).stream()).toList();
  }

  @Override
  public ProximityForest fit(Dataset train, Execution execution) {
    return training(train).run(execution);
  }

  @Override
  public String specification() {
    return settings.specification().text();
  }

  @Override
  public String toString() {
    return specification();
  }
}
