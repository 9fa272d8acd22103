package org.proximityforest.forest;

import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.Families;
import org.proximityforest.forest.internal.ForestSettings;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.Trainer;
import org.proximityforest.model.internal.Gammas;
import org.proximityforest.model.internal.Specification;

/**
 * The settings of a forest. Start from a preset such as {@link ProximityForest#plus()}. A trainer
 * is immutable: each setting returns a copy, or throws {@link IllegalArgumentException} naming what
 * is out of range.
 */
public final class ForestTrainer implements Trainer<ProximityForest> {
  private final ForestSettings settings;

  private ForestTrainer(ForestSettings settings) {
    this.settings = settings;
  }

  /** Returns the trainer that a specification describes, such as {@code pf+:trees=50:gammas=b}. */
  public static ForestTrainer of(String specification) {
    return new ForestTrainer(ForestSettings.parse(specification));
  }

  /** Sets the number of trees. The default is 100. */
  public ForestTrainer trees(int trees) {
    return with("trees", trees);
  }

  /** Sets how many splits each node tries. The default is 5. */
  public ForestTrainer candidates(int candidates) {
    return with("candidates", candidates);
  }

  /**
   * Replaces the preset's pool. The names are {@code sqed}, {@code dtw}, {@code dtw-full}, {@code
   * ddtw}, {@code ddtw-full}, {@code wdtw}, {@code dwdtw}, {@code lcss}, {@code dlcss}, {@code
   * erp}, {@code msm}, {@code twe}, {@code adtw}, {@code dadtw}, and that of any installed {@link
   * org.proximityforest.distances.CustomDistance}.
   */
  public ForestTrainer measures(String... names) {
    return with("measures", Families.format(Families.named(names)));
  }

  /** Replaces the preset's exponents, from which SQED and the forms of DTW draw. */
  public ForestTrainer gammas(double... gammas) {
    return with("gammas", Gammas.format(Gammas.of(gammas)));
  }

  /** Grows each tree on this share of each class, rounded up. The default is 1. */
  public ForestTrainer sampleFraction(double fraction) {
    return with("sample-fraction", fraction);
  }

  /** Sets the seed of every random draw. The default is 0. */
  public ForestTrainer seed(long seed) {
    return with("seed", seed);
  }

  /** Sets what is done to each series first. The default is {@link Preprocessing#defaults()}. */
  public ForestTrainer preprocessing(Preprocessing preprocessing) {
    return of(specification() + Specification.format(preprocessing));
  }

  /**
   * Returns a run on the data that can be given a time limit, checkpoints or a forest to resume.
   */
  public Training training(Dataset train) {
    return new Training(settings, train);
  }

  @Override
  public ProximityForest fit(Dataset train, Execution execution) {
    return training(train).run(execution);
  }

  @Override
  public String specification() {
    return settings.specification();
  }

  private ForestTrainer with(String key, Object value) {
    return new ForestTrainer(settings.with(key, value));
  }

  @Override
  public String toString() {
    return specification();
  }
}
