package org.proximityforest.forest.internal.hybrid.views;

/** What a view looks at. Model files hold these positions. */
public enum ViewKind {
  /** Ridge regression on a part of every family of features. */
  MIXED,
  /** Ridge regression on all of one family. */
  ROCKET,
  HYDRA,
  SHAPELETS,
  /** Extra trees on quantiles. */
  QUANTILES
}
