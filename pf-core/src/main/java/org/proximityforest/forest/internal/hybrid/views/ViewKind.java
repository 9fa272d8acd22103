package org.proximityforest.forest.internal.hybrid.views;

/** What a view looks at, and how it learns. Model files hold these positions. */
public enum ViewKind {
  /** A part of several families of features. */
  MIXED(new RidgeLearner()),
  ROCKET(new RidgeLearner()),
  HYDRA(new RidgeLearner()),
  SHAPELETS(new RidgeLearner()),
  QUANTILES(new ExtraTreesLearner()),
  WORDS(new RidgeLearner());

  @SuppressWarnings("ImmutableEnumChecker") // A learner has no state.
  public final Learner learner;

  ViewKind(Learner learner) {
    this.learner = learner;
  }
}
