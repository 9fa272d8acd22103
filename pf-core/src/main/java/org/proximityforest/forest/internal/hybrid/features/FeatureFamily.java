package org.proximityforest.forest.internal.hybrid.features;

import java.util.List;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/** The kinds of feature. Model files hold their positions. */
public enum FeatureFamily {
  ROCKET,
  HYDRA,
  SHAPELETS,
  QUANTILES,
  SHORT_WORDS,
  LONG_WORDS,
  STEPS,
  COARSE_STEPS;

  /**
   * About the most steps that {@link #COARSE_STEPS} leave a channel, which smooths away its noise.
   */
  private static final int COARSE_LENGTH = 100;

  /** Returns whether each feature is scaled to deviation 1. A rare word would drown the rest. */
  public boolean isStandardised() {
    return this != SHORT_WORDS && this != LONG_WORDS;
  }

  /**
   * Draws one tile.
   *
   * @param spread from 0 for the finest time scale to 1 for the coarsest
   */
  List<? extends Features> draw(
      Representation representation, double spread, Examples examples, RandomStream random) {
    return switch (this) {
      case ROCKET -> List.of(RocketFeatures.draw(representation, spread, examples, random));
      case HYDRA -> List.of(HydraFeatures.draw(representation, spread, examples, random));
      case SHAPELETS -> List.of(ShapeletFeatures.draw(representation, spread, examples, random));
      case STEPS -> StepFeatures.draw(representation, Integer.MAX_VALUE, examples);
      case COARSE_STEPS -> StepFeatures.draw(representation, COARSE_LENGTH, examples);
      case QUANTILES -> QuantileFeatures.draw(representation, examples, random);
      case SHORT_WORDS -> List.of(WordFeatures.drawShort(representation, spread, examples, random));
      case LONG_WORDS -> List.of(WordFeatures.drawLong(representation, spread, examples, random));
    };
  }

  public Features read(ModelInput in, InputScale scale) throws ModelFileException {
    return switch (this) {
      case ROCKET -> RocketFeatures.read(in, scale);
      case HYDRA -> HydraFeatures.read(in, scale);
      case SHAPELETS -> ShapeletFeatures.read(in, scale);
      case STEPS, COARSE_STEPS -> StepFeatures.read(in, scale);
      case QUANTILES -> QuantileFeatures.read(in, scale);
      case SHORT_WORDS, LONG_WORDS -> WordFeatures.read(in, scale);
    };
  }
}
