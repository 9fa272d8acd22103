package org.proximityforest.forest.internal.hybrid.views;

/** What a view looks at, and how it learns. Model files hold these positions. */
public enum ViewKind {
  /** A part of several families of features. */
  MIXED(RidgeLearner.USUAL),
  ROCKET(RidgeLearner.USUAL),
  HYDRA(RidgeLearner.USUAL),
  SHAPELETS(RidgeLearner.USUAL),
  QUANTILES(new ExtraTreesLearner()),
  WORDS(RidgeLearner.USUAL),
  /** The values themselves, or their slope. It and the next serve regression alone. */
  LINEAR(RidgeLearner.PRECISE),
  LINEAR_QUANTILES(RidgeLearner.USUAL);

  @SuppressWarnings("ImmutableEnumChecker") // A learner has no state.
  public final Learner learner;

  ViewKind(Learner learner) {
    this.learner = learner;
  }
}
